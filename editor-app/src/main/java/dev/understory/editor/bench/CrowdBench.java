package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.EntityEdits;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.figure.Playthrough;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.game.Opening;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.history.Take;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A frame of play on the lowest quality, with fifty NPCs walking in view and with none. Each frame steps the game, poses everyone and draws. */
record CrowdBench(Gpu gpu, BenchSize size) {
    private static final String MEADOW = """
            {"ground": [{"material": "dirt"}], "grass": [{"type": "turf"}]}
            """;
    private static final WorldPoint PLAYER = new WorldPoint(300, 320);

    /** {@code inView} are the NPCs whose feet are in the last picture, of which {@code walking} move. */
    record Result(int inView, int walking, double emptyMs, double crowdMs, double ratio, long crowdTriangles) {}

    private record Played(Playthrough play, Renderer renderer, Frame blank) {
        private static final Controls NORTH = Controls.looking(0);

        Frame frame() {
            return play.follow(blank, NORTH);
        }

        /** Two ticks, as at 30 frames a second. */
        void showFrame() {
            play.advance(2 * Game.TICK_SECONDS, NORTH);
            FrameTimer.settled(renderer, frame()).run();
        }
    }

    Result run() {
        try (Owner owner = new Owner()) {
            Played empty = played(owner, 0);
            Played crowd = played(owner, size.pick(50, 3));
            double[] millis = new FrameTimer(gpu, size).time(empty::showFrame, crowd::showFrame);
            Frame last = crowd.frame();
            View view = View.of(last, last.camera().position());
            List<Body> seen = crowd.play.state().people().stream()
                    .map(Person::body)
                    .filter(body -> view.sees(
                            WorldRect.around(body.place(), 0),
                            new HeightRange(body.position().y(), body.position().y())))
                    .toList();
            return new Result(
                    seen.size(),
                    (int) seen.stream().filter(body -> body.speed() > 0).count(),
                    millis[0],
                    millis[1],
                    FrameTimer.ratio(millis[1], millis[0]),
                    crowd.renderer.stats().triangles() - empty.renderer.stats().triangles());
        }
    }

    /** They are from 4 to 40 m ahead of the player, and walk away from it. */
    private Played played(Owner owner, int count) {
        Document document = owner.own(Timing.world(gpu, 600, new Base.Flat(20), MEADOW));
        Random random = new Random(1);
        List<Entity> npcs = IntStream.range(0, count)
                .mapToObj(index -> {
                    double ahead = 4 + 36 * Math.sqrt((double) index / count);
                    WorldPoint place = PLAYER.moved(ahead * random.nextDouble(-0.6, 0.6), -ahead);
                    return new Entity(
                            "npc_" + index,
                            Pose.at(place),
                            "",
                            new Entity.Npc(Entity.Habit.PATROL, List.of(place.moved(0, -25)), 30, false));
                })
                .toList();
        document.execute(new EntityEdits.Put("Place", npcs));
        Game game = new Game(document.live(), Environment.AFTERNOON, List.of());
        Take take = new Take(game, Opening.at(game.navigation().standingAt(PLAYER), Math.PI));
        IntStream.range(0, 60).forEach(tick -> take.step(Input.NONE));
        Frame blank = new Frame(
                new Camera(new Vector3d(), 0, 0),
                size.pick(1280, 96),
                size.pick(720, 54),
                Environment.AFTERNOON,
                Set.of());
        Played played =
                new Played(new Playthrough(take), owner.own(new Renderer(gpu, document.live(), Quality.LOW)), blank);
        played.renderer.beginAfresh(played.frame());
        IntStream.range(0, size.pick(10, 1)).forEach(round -> played.showFrame());
        return played;
    }
}
