package dev.understory.procedural.texture;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.image.MipChain;
import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.image.TextureRecipe;
import dev.understory.procedural.image.TextureStore;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.texture.TextureSet.Role;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A ground texture's source, as a project keeps it: the artist's images, and which map lies where in them. The rest is made into the cache. */
@Internal
public final class ImportedTexture implements GroundTexture.Detail {
    private static final String TAG = "USGT";
    private static final List<String> CHANNELS = List.of("red", "green", "blue", "alpha");
    private static final long BUILD =
            Digest.ofResources(ImportedTexture.class, "dev/understory/procedural/texture", "ImportedTexture.class");

    private record Place(String file, int channel, boolean isInverted) {}

    private final Map<Role, Place> places;
    private final SortedMap<String, SourceFile> files;
    private final List<String> warnings;
    private final GroundMaps maps;
    private final long key;
    private final GroundTexture texture;

    private ImportedTexture(Map<Role, Place> places, SortedMap<String, SourceFile> files, List<String> warnings) {
        this.places = places;
        this.files = files;
        this.warnings = warnings;
        Map<Role, TextureRecipe.Channel> channels = new EnumMap<>(Role.class);
        places.forEach((role, place) ->
                channels.put(role, new TextureRecipe.Channel(imageOf(role, place), place.channel, place.isInverted)));
        maps = new GroundMaps(channels);
        Digest digest = new Digest().addBits(BUILD).addBits(TextureStore.BUILD).add(json().toString());
        files.values().forEach(file -> digest.addBits(file.hash()));
        key = digest.value();
        GroundTexture small = TextureStore.CACHE
                .readBytes(key)
                .map(bytes ->
                        ChunkFile.decode(Path.of("cache"), bytes, TAG, in -> GroundTexture.of(in.ints(), in.ints())))
                .orElseGet(this::makeSmall);
        texture = new GroundTexture(small.colour(), small.surface(), this);
    }

    private SourceImage imageOf(Role role, Place place) {
        try {
            return new SourceImage(SourceFolder.of(files).get(place.file), role == Role.COLOUR);
        } catch (InputException e) {
            throw new InputException(place.file + ": " + e.getMessage());
        }
    }

    private GroundTexture makeSmall() {
        GroundTexture small = maps.small();
        TextureStore.CACHE.write(key, ChunkFile.encode(TAG, out -> {
            out.ints(small.colour().levels().get(0));
            out.ints(small.surface().levels().get(0));
        }));
        return small;
    }

    /** A map other than the colour that cannot be read becomes a warning. */
    static ImportedTexture read(TextureSet set) {
        Map<Role, Place> places = new EnumMap<>(Role.class);
        SortedMap<String, SourceFile> files = new TreeMap<>();
        Set<String> warnings = new LinkedHashSet<>();
        set.maps().forEach((role, part) -> {
            // A project leaves hidden files out.
            String name = TextureSet.name(part.file()).replaceAll("^\\.|[\\\\:\\p{Cntrl}]", "_");
            SourceFile file = SourceFile.at(part.file());
            try {
                SourceImage image = new SourceImage(file, role == Role.COLOUR);
                if (image.longestSide() > TextureRecipe.LARGEST_SIDE) {
                    warnings.add("'" + name + "' is reduced to " + TextureRecipe.LARGEST_SIDE + " pixels a side");
                }
                if (role == Role.COLOUR && image.facts.width() != image.facts.height()) {
                    warnings.add("it is " + image.facts.width() + " by " + image.facts.height()
                            + " pixels, and is laid as a square");
                }
                places.put(role, new Place(name, part.channel(), part.isInverted()));
                files.put(name, file.keep());
            } catch (InputException e) {
                if (role == Role.COLOUR) {
                    throw new InputException(part.file(), String.valueOf(e.getMessage()));
                }
                warnings.add("'" + name + "' is left out: " + e.getMessage());
            }
        });
        set.unused().forEach(name -> warnings.add("'" + name + "' is left out, since the ground has no such map"));
        ImportedTexture imported = new ImportedTexture(places, files, List.copyOf(warnings));
        // Now, while its images are decoded, and not when the view first comes near.
        if (imported.side() > GroundTexture.SIDE) {
            Stream.of(false, true).forEach(isSurface -> imported.read(isSurface, Manifest.TAIL_SIDE));
        }
        return imported;
    }

    /** As {@link #json} writes it. */
    public static ImportedTexture read(Fields settings, SortedMap<String, SourceFile> files) {
        Map<Role, Place> places = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            if (role == Role.COLOUR || settings.has(Names.of(role))) {
                Fields own = settings.object(Names.of(role));
                String channel = own.text("channel", CHANNELS.get(0));
                if (!CHANNELS.contains(channel)) {
                    throw Names.unknown("channel", channel, CHANNELS);
                }
                places.put(role, new Place(own.text("file"), CHANNELS.indexOf(channel), own.flag("inverted", false)));
                own.refuseMisspelt();
            }
        }
        return new ImportedTexture(places, files, List.of());
    }

    /** Empty for a built-in texture, and for one that an earlier version stored with no source. */
    public static Optional<ImportedTexture> of(GroundTexture texture) {
        return texture.detail() instanceof ImportedTexture source ? Optional.of(source) : Optional.empty();
    }

    public ObjectNode json() {
        ObjectNode json = Json.object();
        places.forEach((role, place) -> {
            ObjectNode own = json.putObject(Names.of(role)).put("file", place.file);
            if (!role.isWide()) {
                own.put("channel", CHANNELS.get(place.channel));
            }
            if (role != Role.COLOUR) {
                own.put("inverted", place.isInverted);
            }
        });
        return json;
    }

    public GroundTexture texture() {
        return texture;
    }

    public SortedMap<String, SourceFile> files() {
        return files;
    }

    /** Those of its import; none once it has been stored. */
    public List<String> warnings() {
        return warnings;
    }

    /** Equal for equal sources. */
    public long key() {
        return key;
    }

    /** The longest side that it keeps of its images. */
    public int sourceSide() {
        return Math.min(maps.sourceSide(), TextureRecipe.LARGEST_SIDE);
    }

    @Override
    public int side() {
        return Integer.highestOneBit(2 * sourceSide() - 1);
    }

    @Override
    public Image read(boolean isSurface, int wanted) {
        return TextureStore.read(
                isSurface ? ~key : key,
                wanted,
                () -> MipChain.ofData(
                        side(), isSurface ? maps.largeSurface(texture, side()) : maps.largeColour(texture, side())));
    }
}
