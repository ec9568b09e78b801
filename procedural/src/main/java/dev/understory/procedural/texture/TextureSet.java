package dev.understory.procedural.texture;

import dev.understory.procedural.image.ImageDecoder;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The files of one material, found by the words that texture libraries put in their names.
 *
 * @param id what their names share, as a material's name
 * @param maps by what each holds; there is always a colour
 * @param unused the names of the set's other files, which the ground has no use for
 */
public record TextureSet(String id, Map<Role, Part> maps, List<String> unused) {
    enum Role {
        COLOUR,
        NORMAL,
        HEIGHT,
        ROUGHNESS,
        OCCLUSION;

        /** Whether it takes red, green and blue. */
        boolean isWide() {
            return this == COLOUR || this == NORMAL;
        }
    }

    /** As {@link MapName.Held} describes. */
    record Part(Path file, int channel, boolean isInverted) {}

    public TextureSet(String id, Map<Role, Part> maps) {
        this(id, maps, List.of());
    }

    /** Whether a file is surely meant as a texture, and not as a heightmap. */
    public static boolean looksLikeOne(Path file) {
        return isImage(file)
                && (extension(file).matches("jpe?g|tga|webp|ktx2|psd")
                        || MapName.of(name(file), false).maps().stream().anyMatch(held -> held.role() != Role.HEIGHT));
    }

    /** The set that a file belongs to. A file whose name says nothing is a colour on its own. */
    public static TextureSet around(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file, Files.exists(file) ? "it is a folder; choose one of its images" : "no such file");
        }
        if (!isImage(file)) {
            throw new InputException(
                    file,
                    "it is not an image that can be a texture: use " + String.join(", ", ImageDecoder.EXTENSIONS));
        }
        List<Path> images = imagesBeside(file);
        // "Rock_D" is a colour only beside a "Rock_N".
        String normals = name(file).replaceFirst("(?i)[_-](d|bc|c|n|r|h|ao|orm|arm)\\.[^.]*$", "") + "_n.";
        boolean takesLetters = images.stream()
                .anyMatch(other -> name(other)
                        .replace('-', '_')
                        .regionMatches(true, 0, normals.replace('-', '_'), 0, normals.length()));
        Function<Path, MapName> nameOf = each -> MapName.of(name(each), takesLetters);
        MapName own = nameOf.apply(file);
        // The chosen file comes first, then those of its size, and a map of its own before a packed one.
        List<Path> members = images.stream()
                .filter(other -> nameOf.apply(other).stem().equals(own.stem()))
                .sorted(Comparator.comparing((Path other) -> !name(other).equals(name(file)))
                        .thenComparing(
                                other -> !nameOf.apply(other).resolution().equals(own.resolution()))
                        .thenComparing(other -> nameOf.apply(other).maps().size())
                        .thenComparing(
                                other -> nameOf.apply(other).maps().stream().anyMatch(MapName.Held::isInverted)))
                .toList();
        Map<Role, Part> maps = new EnumMap<>(Role.class);
        members.forEach(member -> nameOf.apply(member)
                .maps()
                .forEach(held -> maps.putIfAbsent(held.role(), new Part(member, held.channel(), held.isInverted()))));
        members.stream()
                .filter(member -> nameOf.apply(member).maps().isEmpty()
                        && !nameOf.apply(member).isUnused())
                .findFirst()
                .ifPresent(plain -> maps.putIfAbsent(Role.COLOUR, new Part(plain, 0, false)));
        if (own.isUnused() && !maps.containsKey(Role.COLOUR)) {
            // It is a material's own name, such as "rusty_metal".
            return new TextureSet(
                    idOf(name(file)
                            .replaceFirst("\\.[^.]*$", "")
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[ -]", "_")),
                    Map.of(Role.COLOUR, new Part(file, 0, false)));
        }
        if (!maps.containsKey(Role.COLOUR)) {
            throw new InputException(
                    file, "its name says that it is no colour map, and none of the same name lies beside it");
        }
        return new TextureSet(
                idOf(own.stem()),
                maps,
                members.stream()
                        .filter(member -> nameOf.apply(member).isUnused())
                        .map(TextureSet::name)
                        .toList());
    }

    private static String idOf(String stem) {
        String plain = stem.replaceAll("[^a-z0-9_]", "").replaceAll("_+", "_").replaceAll("^_|_$", "");
        String id = plain.matches("[a-z].*") ? plain : ("texture_" + plain).replaceAll("_$", "");
        return id.substring(0, Math.min(40, id.length())) + Names.tagOf(stem);
    }

    private static List<Path> imagesBeside(Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(other -> isImage(other)
                            && (!name(other).startsWith(".") || name(other).equals(name(file))))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }

    static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    @Internal
    public static boolean isImage(Path file) {
        return ImageDecoder.EXTENSIONS.contains(extension(file));
    }

    private static String extension(Path file) {
        return SourceFolder.extensionOf(name(file));
    }

    /** Reads the files. A missing height comes from the brightness, and a missing normal from the height. */
    public GroundTexture read() {
        return ImportedTexture.read(this).texture();
    }

    /** The names of the files that it reads. */
    public List<String> fileNames() {
        return maps.values().stream().map(part -> name(part.file())).distinct().toList();
    }
}
