package dev.understory.procedural.bake;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.Layer;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.library.Species;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.texture.ImportedTexture;
import dev.understory.runtime.gpu.ShaderSources;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fingerprints what baked data is made from, without making it. See {@link #stillHold}. */
final class Inputs {
    /** Another build of the program may derive other tiles. */
    static final long BUILD = new Digest()
            .addBits(Digest.ofResources(Inputs.class, "dev/understory/procedural", "bake/Inputs.class"))
            .addBits(Digest.ofResources(Tile.class, "dev/understory/runtime/world", "Tile.class"))
            .addBits(ShaderSources.locate().fingerprint())
            .value();

    /** Of all that has a say in every tile. */
    final long everywhere;

    private final LiveWorld live;
    private final Ecology ecology;
    private final Base base;

    private final Map<float[], Long> blocks = new WeakHashMap<>();

    Inputs(LiveWorld live) {
        this.live = live;
        Design design = live.design();
        ecology = design.ecology();
        base = design.terrain().base();
        Digest digest = sources()
                .addBits(live.world().seed())
                .add(Json.line(live.shape()))
                .add(Json.line(design.ecology().unpainted()));
        describe(design.terrain().base(), digest);
        everywhere = digest.value();
    }

    /** False once the world's files or its base have changed. Other edits it follows. */
    boolean stillHold() {
        return ecology.equals(live.ecology())
                && base.equals(live.design().terrain().base());
    }

    /** Heights are summed in the stack's order. A layer that is not in the stack has no say. */
    private Stream<LayerId> layers() {
        return Stream.concat(
                live.design().terrain().layers().stream().map(HeightLayer::samples),
                live.world().layers().ids().stream().filter(id -> id.kind() != LayerId.Kind.HEIGHT));
    }

    private Digest sources() {
        Sources sources = live.ecology().sources();
        // Another card, or another driver, rounds differently.
        Digest digest = new Digest().addBits(BUILD).add(live.device().identity());
        live.ecology()
                .addedFunctions()
                .forEach(function -> digest.add(function.signature()).add(function.glsl()));
        sources.own().keySet().forEach(name -> {
            if (name.kind() != SourceName.Kind.EMITTER
                    && name.kind() != SourceName.Kind.GRADE
                    && name.kind() != SourceName.Kind.CHARACTER) {
                sources.withoutSound(name)
                        .ifPresent(kept -> digest.add(name.path()).add(kept.replace("\r\n", "\n")));
            }
        });
        new TreeMap<>(sources.textures())
                .forEach((name, texture) -> digest.add(name)
                        .addBits(ImportedTexture.of(texture)
                                .map(ImportedTexture::key)
                                .orElse(0L))
                        .addAll(texture.colour().levels().get(0))
                        .addAll(texture.surface().levels().get(0)));
        new TreeMap<>(sources.models()).forEach((name, model) -> model.addTo(digest.add(name)));
        return digest;
    }

    private static void describe(Base base, Digest digest) {
        Consumer<HeightGrid> grid = each -> digest.add(each.columns(), each.rows(), each.cellX(), each.cellZ())
                .addAll(each.heights());
        if (base instanceof Base.Flat flat) {
            digest.add(flat.heightMetres());
        } else if (base instanceof Base.Imported imported) {
            grid.accept(imported.grid());
        } else if (base instanceof Base.Generated generated) {
            List.of(generated.grid(), generated.flow()).forEach(grid);
        }
    }

    long ofAssets(Set<Species> used) {
        return sources()
                .add(UsedPalette.materialsOf(live).toList().toString())
                .add(used.stream().map(Species::id).sorted().collect(Collectors.joining(" ")))
                .value();
    }

    long ofTile(TileKey key) {
        // A normal reads one sample to each side.
        WorldRect area = key.bounds()
                .widened(live.reachMetres(key.level()) + live.shape().cellMetres(key.level()));
        Digest digest = new Digest().addBits(everywhere);
        layers().forEach(id -> describe(id, area, digest));
        live.network().describe(area, digest);
        live.describeClearings(area, digest);
        Overrides overrides = live.design().overrides();
        new TreeMap<>(overrides.pins())
                .values().stream()
                        .filter(pin -> WorldRect.around(
                                        pin.place(), pin.traits().footprintMetres())
                                .touches(area))
                        .forEach(pin -> digest.add(Json.line(pin)));
        overrides.deletions().stream()
                .filter(deletion -> WorldRect.around(deletion.place(), 0).touches(area))
                .map(Json::line)
                .sorted()
                .forEach(digest::add);
        return digest.value();
    }

    private void describe(LayerId id, WorldRect area, Digest digest) {
        Layer layer = live.world().layers().get(id);
        List<BlockKey> keys = layer.keysIn(live.shape(), area)
                .sorted(Comparator.comparingInt(BlockKey::z).thenComparingInt(BlockKey::x))
                .toList();
        if (!keys.isEmpty()) {
            double factor = id.kind() == LayerId.Kind.HEIGHT
                    ? live.design().terrain().layer(id.name()).factor()
                    : 1;
            digest.add(id.kind().name()).add(id.name()).add(factor);
        }
        for (BlockKey key : keys) {
            digest.add(key.x(), key.z())
                    .addBits(blocks.computeIfAbsent(
                            layer.block(key),
                            samples -> new Digest().addAll(samples).value()));
        }
    }
}
