package dev.understory.procedural.texture;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one material, found by the words that texture libraries put in their names.
 *
 * @param id what their names share, as a material's name
 * @param maps by what each holds; there is always a colour
 */
public record TextureSet(String id, Map<Role, Part> maps) {
    private static final Pattern WORD = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final List<String> EXTENSIONS = List.of("png", "jpg", "jpeg", "tif", "tiff", "bmp");

    enum Role {
        COLOUR("alb", "albedo", "color", "colour", "col", "basecolor", "diff", "diffuse"),
        NORMAL("nrm", "nor", "norm", "normal", "normalgl", "normaldx"),
        HEIGHT("ht", "height", "disp", "displacement"),
        ROUGHNESS("rgh", "rough", "roughness"),
        OCCLUSION("ao", "ambientocclusion", "occlusion");

        private final String words;

        Role(String... words) {
            this.words = " " + String.join(" ", words) + " ";
        }

        static Optional<Role> of(String word) {
            return Arrays.stream(values())
                    .filter(role -> role.words.contains(" " + word + " "))
                    .findFirst();
        }
    }

    /**
     * @param isInAlpha a name with two roles, such as "alb_ht", has the second in its alpha
     * @param pointsDown whether a normal map's green points down, as DirectX has it
     */
    record Part(Path file, boolean isInAlpha, boolean pointsDown) {}

    /** Whether a file is surely meant as a texture, and not as a heightmap. */
    public static boolean looksLikeOne(Path file) {
        return isImage(file)
                && (extension(file).startsWith("jp") || roles(file).stream().anyMatch(role -> role != Role.HEIGHT));
    }

    /** The set that a file belongs to. A file whose name says nothing is a colour on its own. */
    public static TextureSet around(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    file, Files.exists(file) ? "it is a folder; choose one of its images" : "no such file");
        }
        if (!isImage(file)) {
            throw new InputException(
                    file, "it is not an image that can be a texture: use " + String.join(", ", EXTENSIONS));
        }
        Map<Role, Part> maps = new EnumMap<>(Role.class);
        Stream.concat(Stream.of(file), siblings(file)).forEach(each -> add(each, maps));
        if (roles(file).isEmpty()) {
            maps.put(Role.COLOUR, new Part(file, false, false));
        }
        if (!maps.containsKey(Role.COLOUR)) {
            throw new InputException(
                    file, "its name says that it is no colour map, and none of the same name lies beside it");
        }
        String plain = String.join("_", stem(file))
                .replaceAll("[^a-z0-9_]", "")
                .replaceAll("_+", "_")
                .replaceAll("^_|_$", "");
        String id = plain.matches("[a-z].*") ? plain : ("texture_" + plain).replaceAll("_$", "");
        return new TextureSet(
                id.substring(0, Math.min(40, id.length())) + Names.tagOf(String.join("_", stem(file))), maps);
    }

    private static void add(Path file, Map<Role, Part> maps) {
        List<Role> roles = roles(file);
        boolean pointsDown = words(file).stream().anyMatch(List.of("dx", "normaldx", "directx")::contains);
        for (int index = 0; index < Math.min(2, roles.size()); index++) {
            maps.putIfAbsent(roles.get(index), new Part(file, index > 0, pointsDown));
        }
    }

    private static Stream<Path> siblings(Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(other -> isImage(other) && stem(other).equals(stem(file))).sorted().toList().stream();
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }

    /** The first word is the material's own, even if it is "rough". */
    private static List<Role> roles(Path file) {
        List<String> words = words(file);
        return words.stream()
                .skip(words.size() > 1 ? 1 : 0)
                .flatMap(word -> Role.of(word).stream())
                .toList();
    }

    private static List<String> stem(Path file) {
        List<String> words = words(file);
        return IntStream.range(0, words.size())
                .filter(at ->
                        (at == 0 && words.size() > 1) || Role.of(words.get(at)).isEmpty())
                .mapToObj(words::get)
                .filter(word -> !word.matches("gl|dx|opengl|directx|base|\\d+k|png|jpg"))
                .toList();
    }

    private static List<String> words(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return WORD.splitAsStream(name.replaceFirst("\\.[^.]*$", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static boolean isImage(Path file) {
        return EXTENSIONS.contains(extension(file));
    }

    private static String extension(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst(".*\\.", "");
    }

    /** Reads the files. A missing height comes from the brightness, and a missing normal from the height. */
    public GroundTexture read() {
        Map<Path, float[][]> images = new HashMap<>();
        maps.values().forEach(part -> images.computeIfAbsent(part.file(), Images::readChannels));
        Function<Role, float @Nullable [][]> channels = role -> {
            Part part = maps.get(role);
            float[][] all = part == null ? null : images.get(part.file());
            return part != null && all != null && part.isInAlpha() ? new float[][] {all[3], all[3], all[3]} : all;
        };
        Part normal = maps.get(Role.NORMAL);
        return new TextureParts(
                        Objects.requireNonNull(channels.apply(Role.COLOUR)),
                        channels.apply(Role.NORMAL),
                        normal != null && normal.pointsDown(),
                        channels.apply(Role.HEIGHT),
                        channels.apply(Role.ROUGHNESS),
                        channels.apply(Role.OCCLUSION))
                .joined();
    }

    /** The names of the files that it reads. */
    public List<String> fileNames() {
        return maps.values().stream()
                .map(part -> String.valueOf(part.file().getFileName()))
                .distinct()
                .toList();
    }
}
