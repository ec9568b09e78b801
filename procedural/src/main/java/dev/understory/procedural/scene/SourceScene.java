package dev.understory.procedural.scene;

import dev.understory.procedural.image.ImageDecoder;
import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.image.TextureRecipe;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** What a reader has found in a model's file, and what it could not honour. */
public final class SourceScene {
    /** One mesh, where one node puts it. {@code names} are those of the mesh and then of the nodes above it, nearest first. */
    public record Part(
            List<String> names, Geometry geometry, SourceMaterial material, SourceRig.@Nullable Deformer deformer) {
        public Part(List<String> names, Geometry geometry, SourceMaterial material) {
            this(names, geometry, material, null);
        }
    }

    /** A point light. Its colour is linear, and a range of 0 is endless. */
    public record Light(Vector3dc position, Vector3dc colour, double candela, double range) {}

    public final List<Part> parts = new ArrayList<>();
    public final List<Light> lights = new ArrayList<>();
    public final SourceRig rig = new SourceRig();
    public final Set<String> warnings = new LinkedHashSet<>();
    /** Whether the format says how long its units are, so that these are metres. */
    public final boolean hasUnits;

    private final SourceFolder folder;
    private final String file;
    private final Map<List<Object>, Optional<SourceImage>> images = new HashMap<>();

    public SourceScene(SourceFolder folder, String file, boolean hasUnits) {
        this.folder = folder;
        this.file = file;
        this.hasUnits = hasUnits;
    }

    public Optional<SourceFile> find(String name) {
        return folder.find(file, name).map(folder::get);
    }

    /** An image that the file names. One that cannot be had becomes a warning. */
    public Optional<SourceImage> image(String name, boolean isColour) {
        return image(name, isColour, () -> {
            Optional<SourceFile> found = find(name).or(() -> inAnotherFormat(name));
            if (found.isEmpty()) {
                warnings.add("the texture '" + name + "' is missing from its folder and those below");
            }
            return found.map(own -> new SourceImage(own, isColour));
        });
    }

    /** Artists work in one format, and ship another. */
    private Optional<SourceFile> inAnotherFormat(String name) {
        Optional<String> path = ImageDecoder.EXTENSIONS.stream()
                .flatMap(extension -> folder.find(file, name.replaceFirst("\\.\\w+$", "") + "." + extension).stream())
                .findFirst();
        path.ifPresent(own -> warnings.add("'" + own + "' stands in for the missing texture '" + name + "'"));
        return path.map(folder::get);
    }

    /** One that lies within the file. */
    public Optional<SourceImage> embedded(String name, byte[] bytes, boolean isColour) {
        return image(
                name, isColour, () -> Optional.of(new SourceImage(SourceFile.hashOf(bytes), () -> bytes, isColour)));
    }

    private Optional<SourceImage> image(String name, boolean isColour, Supplier<Optional<SourceImage>> reader) {
        return images.computeIfAbsent(List.of(name, isColour), absent -> {
            try {
                Optional<SourceImage> image = reader.get();
                image.filter(own -> own.longestSide() > TextureRecipe.LARGEST_SIDE)
                        .ifPresent(own -> warnings.add("the texture '" + name + "' is reduced to "
                                + TextureRecipe.LARGEST_SIDE + " pixels a side"));
                return image;
            } catch (InputException e) {
                warnings.add("the texture '" + name + "' is left out: " + e.getMessage());
                return Optional.empty();
            }
        });
    }
}
