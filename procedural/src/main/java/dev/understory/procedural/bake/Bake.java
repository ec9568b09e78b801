package dev.understory.procedural.bake;

import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.derive.Habitats;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.export.SlowWork;
import dev.understory.procedural.library.Species;
import dev.understory.runtime.cast.CharacterSpec;
import dev.understory.runtime.pack.PackDraft;
import dev.understory.runtime.pack.PackFolder;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.plugin.GamePlugins;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.TileKey;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One bake of a world as it was when this began. It works in short steps, so that the GL thread can draw between them, and
 * holds one pack at a time. If it is left unfinished, the next one takes over the packs that it wrote.
 */
public final class Bake implements SlowWork<Bake.Result> {
    /**
     * What this shard's packs hold.
     *
     * @param tiles of the finest level, whose instances {@code instances} counts
     * @param bytes of all its files, of which {@code tileBytes} are tile packs
     * @param nodes tiles of every level, of which {@code rebuilt} were made anew
     */
    public record Result(long tiles, long instances, long bytes, long tileBytes, long nodes, long rebuilt) {
        Result plus(Result more) {
            return new Result(
                    tiles + more.tiles,
                    instances + more.instances,
                    bytes + more.bytes,
                    tileBytes + more.tileBytes,
                    nodes + more.nodes,
                    rebuilt + more.rebuilt);
        }
    }

    /** The pack that is being made, and the tiles that it still lacks. */
    private record Open(PackFolder.Block block, PackDraft draft, Iterator<TileKey> left) {}

    private final LiveWorld live;
    private final PackFolder folder;
    private final Inputs inputs;
    private final Deque<PackFolder.Block> blocks;
    private final long nodes;
    private Result result = new Result(0, 0, 0, 0, 0, 0);
    private @Nullable Open open;
    private long done;

    /** The first shard also writes the packs that hold no tiles. */
    public Bake(LiveWorld world, Function<Ground, Camera> startView, Path out, Shard shard) {
        folder = new PackFolder(out);
        blocks = new ArrayDeque<>(shard.shareOf(PackFolder.Block.allOf(world.shape())));
        nodes = blocks.stream()
                .mapToLong(block -> block.keys(world.shape()).size())
                .sum();
        live = world.snapshot();
        try {
            inputs = new Inputs(live);
            if (shard.index() == 1) {
                writeShared(startView);
            }
        } catch (RuntimeException e) {
            live.close();
            throw e;
        }
    }

    private void writeShared(Function<Ground, Camera> startView) {
        TileKey root = new TileKey(live.shape().rootLevel(), 0, 0);
        Camera camera = startView.apply(new Ground(live.shape(), Map.of(root, live.derive(root))));
        Set<Species> used = usedSpecies();
        long bytes = folder.writeWorld(
                        inputs.everywhere,
                        new PackedWorld.Settings(
                                live.shape(), camera, live.design().climate().environment(), live.ambience()),
                        live,
                        live.design().campaign().missions().values())
                .bytes();
        bytes += folder.writeAssets(
                        inputs.everywhere,
                        inputs.ofAssets(used),
                        live.assets(),
                        model -> used.contains(live.ecology().catalog().ofModel(model)),
                        UsedPalette.of(live))
                .bytes();
        bytes += GamePlugins.bakeInto(folder.path());
        folder.dropOthers(live.shape());
        result = new Result(0, 0, bytes, 0, 0, 0);
    }

    private Set<Species> usedSpecies() {
        Stream<Species> grown = live.biomesInUse().stream()
                .flatMap(biome -> biome.layers().stream())
                .flatMap(layer -> layer.choices().stream())
                .map(GrowthLayer.Choice::species);
        Stream<Species> pinned = live.design().overrides().pins().values().stream()
                .map(pin -> live.ecology()
                        .catalog()
                        .ofModel(pin.traitsIn(live.ecology().catalog()).model()));
        Stream<String> props = live.entities()
                .all()
                .flatMap(
                        entity -> entity.kind() instanceof Entity.Prop prop ? Stream.of(prop.asset()) : Stream.empty());
        Stream<String> cast = live.ecology().fauna().own().values().stream()
                .flatMap(CharacterSpec::models)
                .filter(live.ecology().catalog().assetIds()::contains);
        Stream<Species> placed = Stream.concat(props, cast)
                .distinct()
                .map(asset -> live.ecology()
                        .catalog()
                        .ofModel(live.assets().manifest().indexOf(asset)));
        return Stream.of(grown, pinned, placed).flatMap(Function.identity()).collect(Collectors.toSet());
    }

    /** Does one tile, or writes one pack. */
    @Override
    public boolean step() {
        if (open == null && !blocks.isEmpty()) {
            PackFolder.Block block = blocks.remove();
            open = new Open(
                    block,
                    folder.draft(block, inputs.everywhere),
                    block.keys(live.shape()).iterator());
        }
        if (open != null && open.left.hasNext()) {
            TileKey key = open.left.next();
            open.draft.addTile(
                    key,
                    inputs.ofTile(key),
                    () -> live.derive(key),
                    () -> key.level() == 0 ? Habitats.derive(live, key) : Habitat.NONE);
            done++;
        } else if (open != null) {
            PackDraft.Totals totals = open.draft.finish();
            int count = open.block.keys(live.shape()).size();
            boolean isFinest = open.block.level() == 0;
            result = result.plus(new Result(
                    isFinest ? count : 0,
                    isFinest ? totals.instances() : 0,
                    totals.bytes(),
                    totals.bytes(),
                    count,
                    totals.rebuilt()));
            open = null;
        }
        return open != null || !blocks.isEmpty();
    }

    @Override
    public double share() {
        return (double) done / Math.max(1, nodes);
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public void close() {
        live.close();
    }
}
