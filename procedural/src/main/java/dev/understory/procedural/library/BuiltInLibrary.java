package dev.understory.procedural.library;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Model;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.asset.Swatch;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.ShaderSources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The models of all {@link Flora} and then of the {@link Kit}. They take seconds to generate, so they are kept in the user's cache folder. */
public final class BuiltInLibrary {
    /** What the result depends on. The cache file is named by a hash of these, so it can never be out of date. */
    private static final List<Class<?>> GENERATORS = List.of(
            Flora.class,
            Kit.class,
            BoxMeshBuilder.class,
            Pieces.class,
            Prefabs.class,
            BuiltPainter.class,
            MeshWriter.class,
            Swatch.class,
            Shapes.class,
            SeededRandom.class,
            ModelTexture.class,
            MeshBuilder.class,
            Limb.class,
            CrownLighting.class,
            Broadleaf.class,
            Conifer.class,
            Clumps.class,
            Debris.class,
            LeafPainter.class,
            SolidPainter.class,
            Mips.class,
            ImpostorBaker.class,
            LibraryFile.class);

    private static @Nullable ModelLibrary loaded;

    private BuiltInLibrary() {}

    public static synchronized ModelLibrary load(Gpu gpu) {
        if (loaded == null) {
            loaded = load(gpu, DiskCache.named("models", 400));
        }
        return loaded;
    }

    static ModelLibrary load(Gpu gpu, DiskCache cache) {
        long key = fingerprint(gpu);
        return cache.read(key).map(LibraryFile::decode).orElseGet(() -> {
            ModelLibrary library = generate(gpu);
            cache.write(key, LibraryFile.encode(library));
            return library;
        });
    }

    private static ModelLibrary generate(Gpu gpu) {
        List<Image> skins = Arrays.stream(ModelTexture.values())
                .parallel()
                .map(ModelTexture::paint)
                .toList();
        List<Model> models = new ArrayList<>();
        try (ImpostorBaker baker = new ImpostorBaker(gpu, skins)) {
            for (Flora species : Flora.values()) {
                for (int variant = 0; variant < species.variants(); variant++) {
                    models.add(
                            baker.bake(List.of(Shapes.of(species, variant, true), Shapes.of(species, variant, false))));
                }
            }
            Arrays.stream(Kit.values()).forEach(piece -> models.add(baker.bake(piece.meshes())));
        }
        return new ModelLibrary(List.copyOf(models), skins);
    }

    private static long fingerprint(Gpu gpu) {
        CRC32C sum = new CRC32C();
        // The impostors are drawn, and go into packs.
        sum.update(gpu.device().identity().getBytes(StandardCharsets.UTF_8));
        GENERATORS.stream()
                .flatMap(type -> Arrays.stream(type.getNestMembers()))
                .map(Class::getName)
                .sorted()
                .forEach(name -> sum.update(bytesOf(name)));
        for (String shader : List.of("models/bake.vert", "models/bake.frag")) {
            sum.update(ShaderSources.locate().expand(shader, "").getBytes(StandardCharsets.UTF_8));
        }
        return sum.getValue();
    }

    private static byte[] bytesOf(String className) {
        try (InputStream in = BuiltInLibrary.class.getResourceAsStream("/" + className.replace('.', '/') + ".class")) {
            return Objects.requireNonNull(in).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
