package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Half an hour of play among patrolling NPCs: what it takes to keep, and to seek in at its start and at its end. */
record HistoryBench(BenchSize size) {
    private static final int NPCS = 20;

    /** {@code minutesInBudget} is how long such a game can be before its start is forgotten. */
    record Result(
            int npcs,
            long bytes,
            double minutesInBudget,
            double tickMicros,
            double seekMicrosAtMinute1,
            double seekMicrosAtMinute30,
            double ratio) {}

    Result run(Gpu gpu) {
        try (Document document =
                Timing.world(gpu, 200, new Base.Flat(20), "{\"ground\": [{\"material\": \"dirt\"}], \"layers\": []}")) {
            document.execute(new EntityEdits.Put(
                    "Place",
                    IntStream.range(0, NPCS).mapToObj(HistoryBench::patroller).toList()));
            Take take = new Take(
                    new Game(document.live(), Environment.AFTERNOON, List.of()),
                    Opening.at(new Vector3d(100, 20, 100), 0));
            double millis = Timing.millis(() -> IntStream.range(0, 30 * minuteTicks())
                    .forEach(tick -> take.step(Input.walking(Math.cos(tick / 300.0), Math.sin(tick / 300.0)))));
            double[][] times = new double[2][9];
            for (int round = 0; round < 18; round++) {
                times[round % 2][round / 2] = seeks(take, round % 2 * 29L * minuteTicks());
            }
            double early = Timing.median(times[0]);
            double late = Timing.median(times[1]);
            return new Result(
                    NPCS,
                    take.bytes(),
                    FrameTimer.ratio(30.0 * Take.BUDGET_BYTES, (double) take.bytes()),
                    FrameTimer.ratio(1000 * millis, 30.0 * minuteTicks()),
                    FrameTimer.ratio(1000 * early, seekCount()),
                    FrameTimer.ratio(1000 * late, seekCount()),
                    FrameTimer.ratio(late, early));
        }
    }

    private static Entity patroller(int index) {
        WorldPoint home = new WorldPoint(70 + 3 * index, 80);
        return EntityJson.fresh("npc_" + index, "npc", home)
                .with(new Entity.Npc(Entity.Habit.PATROL, List.of(home.moved(5, 30), home.moved(-7, 21)), 30, false));
    }

    private int minuteTicks() {
        return size.pick(60 * Game.TICKS_PER_SECOND, 10);
    }

    private int seekCount() {
        return size.pick(500, 5);
    }

    private double seeks(Take take, long first) {
        return Timing.millis(
                () -> new Random(1).ints(seekCount(), 0, minuteTicks()).forEach(tick -> take.scrub(first + tick)));
    }
}
