package dev.understory.editor.tools;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.way.WayFault;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldShape;
import dev.understory.viewport.loop.RenderThread;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A live world for a thread that does not own it. Each tile is fetched from the GL thread, which is free in between. */
final class RemoteWorld implements TileSource {
    /** What is read too often to be fetched each time. */
    private record Facts(Entities entities, AssetSource assets, Palette palette, List<Water> waters) {}

    private static final int PLACES_AT_ONCE = 96;

    private final LiveWorld live;
    private final RenderThread renderThread;
    private final WorldShape shape;
    private Facts facts;

    // This belongs to the GL thread.
    private boolean isClosed;

    /** On the GL thread. */
    RemoteWorld(LiveWorld live, RenderThread renderThread) {
        this.live = live;
        this.renderThread = renderThread;
        shape = live.shape();
        facts = facts();
    }

    private Facts facts() {
        return new Facts(live.entities(), live.assets(), live.palette(), live.waters());
    }

    void refresh() {
        facts = fetch(this::facts);
    }

    /** The ground is measured a little at a time, so that no stroke has to wait for it. */
    List<WayFault> wayFaults(boolean isJoined) {
        return fetch(live::network)
                .faults(
                        isJoined,
                        places -> IntStream.range(0, (places.size() + PLACES_AT_ONCE - 1) / PLACES_AT_ONCE)
                                .mapToObj(part -> places.subList(
                                        part * PLACES_AT_ONCE, Math.min(places.size(), (part + 1) * PLACES_AT_ONCE)))
                                .flatMapToDouble(part ->
                                        Arrays.stream(fetch(() -> live.survey().graded(part))))
                                .toArray());
    }

    /** On the GL thread, before the world is closed. */
    void close() {
        isClosed = true;
    }

    /** Throws {@link CancellationException} if the thread is interrupted or the world is closed. */
    private <T> T fetch(Supplier<T> question) {
        FutureTask<T> answer = new FutureTask<>(question::get);
        renderThread.post(gpu -> {
            if (isClosed) {
                answer.cancel(false);
            }
            answer.run();
        });
        try {
            return answer.get();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        }
    }

    @Override
    public WorldShape shape() {
        return shape;
    }

    @Override
    public AssetSource assets() {
        return facts.assets;
    }

    @Override
    public Palette palette() {
        return facts.palette;
    }

    @Override
    public Entities entities() {
        return facts.entities;
    }

    @Override
    public List<Water> waters() {
        return facts.waters;
    }

    @Override
    public Tile tile(TileKey key) {
        return fetch(() -> live.peek(key));
    }

    @Override
    public Freshness freshness(Tile tile) {
        return fetch(() -> live.freshness(tile));
    }

    @Override
    public void release(TileKey key) {
        // It holds none.
    }
}
