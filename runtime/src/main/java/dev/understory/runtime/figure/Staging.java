package dev.understory.runtime.figure;

import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Swatch;
import dev.understory.runtime.bodies.Bodies;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Life;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.game.Puff;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.posing.CharacterPoses;
import dev.understory.runtime.posing.Costume;
import dev.understory.runtime.posing.Posed;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The character and camera presenter. Puts a state of the game into a frame. */
public record Staging(Land land) {
    /** People are drawn this far. */
    public static final double FARTHEST_METRES = 150;

    private static final double BOOM_METRES = 4.2;
    /** The camera is this far to the right, so that the player does not hide whoever is ahead. */
    private static final double SHOULDER_METRES = 0.7;

    private static final int SPECKS = 9;

    /** With its people and its puffs, and its feet in the grass. The camera and the clock stay. */
    public Frame dress(Frame frame, GameState state) {
        List<Figure> figures = new ArrayList<>();
        List<Actors> actors = new ArrayList<>(List.of(propClips(state)));
        List<Posed> all = new CharacterPoses(land, state).all();
        for (Posed posed : all) {
            Costume costume = new Costume(land.characters(), posed);
            actors.add(costume.actors());
            figures.addAll(costume.figures());
            state.person(posed.id())
                    .filter(Person::isAlarmed)
                    .ifPresent(person ->
                            figures.add(signOver(person, posed.character().heightMetres())));
        }
        state.puffs().forEach(puff -> figures.add(figureOf(puff, state.tick())));
        List<Pusher> pushers = all.stream()
                .filter(posed -> posed.character().heightMetres() > 0.5)
                .sorted(Comparator.comparingDouble(posed -> posed.id().equals(Life.PLAYER)
                        ? 0
                        : posed.position().distance(frame.camera().position())))
                .limit(8)
                .map(posed -> new Pusher(
                        new WorldPoint(posed.position().x(), posed.position().z()),
                        posed.character().anatomy.isFourLegged() ? 0.9 : 0.55))
                .toList();
        return frame.at(frame.seconds(), pushers).with(figures).withActors(Actors.joined(actors));
    }

    private static Actors propClips(GameState state) {
        Map<String, Actors.PropClip> clips = new HashMap<>();
        state.life().motions().forEach((id, motion) -> {
            Motion.Fade fade = motion.newest();
            if (!fade.clip().isEmpty()) {
                clips.put(
                        id,
                        new Actors.PropClip(
                                fade.clip(), fade.loops(), (state.tick() - fade.since()) * Game.TICK_SECONDS));
            }
        });
        return new Actors(List.of(), List.of(), clips);
    }

    /** An exclamation mark. */
    private Figure signOver(Person person, double heightMetres) {
        Swatch colour = person.mood() == Person.Mood.CHASING ? Swatch.ALARM : Swatch.PORTAL;
        CapsuleMeshBuilder shapes = new CapsuleMeshBuilder(land.manifest());
        shapes.ball(new Vector3d(0, heightMetres + 0.25, 0), 0.05, colour);
        shapes.tube(
                new Vector3d(0, heightMetres + 0.33, 0),
                new Vector3d(0, heightMetres + 0.68, 0),
                colour,
                0.02,
                0.05,
                0.065,
                0);
        return new Figure(shapes.mesh().build(), person.body().position());
    }

    /** A built-in person as a plain mesh, for a program that draws figures of its own. {@link #dress} draws an NPC's own character. */
    public static Figure standing(Manifest manifest, Entity.Npc npc, Vector3dc feet, double yawDegrees) {
        List<SkinnedModel.Level> levels = (npc.isHostile() ? Bodies.GUARD : Bodies.FARMER).model().levels;
        Mesh mesh = levels.get(levels.size() - 2).mesh();
        CapsuleMeshBuilder shapes = new CapsuleMeshBuilder(manifest);
        double yaw = Math.toRadians(yawDegrees);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            shapes.vertex(
                    mesh.position(vertex).rotateY(yaw),
                    new Vector3d(mesh.normal(vertex)).rotateY(yaw),
                    npc.isHostile() ? Swatch.MADDER : Swatch.OLIVE);
        }
        return new Figure(new Mesh(shapes.mesh().build().vertices(), mesh.indices()), feet, 1.75);
    }

    private Figure figureOf(Puff puff, long tick) {
        CapsuleMeshBuilder limbs = new CapsuleMeshBuilder(land.manifest());
        Random random = new Random(puff.tick() * 7919);
        double age = (tick - puff.tick() + 1.0) / (Puff.LIFE_TICKS + 1);
        for (int speck = 0; speck < SPECKS; speck++) {
            double angle = random.nextDouble(2 * Math.PI);
            double out = (0.1 + 0.5 * random.nextDouble()) * Math.sqrt(age) * puff.strength();
            double up = puff.strength()
                    * random.nextDouble(0.3, 1)
                    * (puff.isSplash() ? 1.6 * age * (1 - age) : 0.3 * Math.sqrt(age));
            limbs.ball(
                    new Vector3d(out * Math.cos(angle), up, out * Math.sin(angle)),
                    (0.012 + 0.02 * random.nextDouble()) * (1 - age * age),
                    puff.isSplash() ? Swatch.FOAM : Swatch.DUST);
        }
        return new Figure(limbs.mesh().build(), puff.position());
    }

    /** The camera of a mission's shot, if one is running. It is at eye height over one entity, and looks at another's middle. */
    Optional<Camera> shotIn(GameState state) {
        Function<String, Optional<Vector3dc>> foot = id -> state.person(id)
                .map(person -> person.body().position())
                .or(() -> land.entities()
                        .find(id)
                        .map(entity -> entity.pose().footing().on(land::groundAt)));
        return Optional.ofNullable(state.story().cues().shot())
                .flatMap(shot -> foot.apply(shot.from())
                        .flatMap(from -> foot.apply(shot.target())
                                .map(target -> Camera.lookingAt(
                                        from.add(0, 1.7, 0, new Vector3d()), target.add(0, 1.2, 0, new Vector3d())))));
    }

    /** The camera behind the player, which comes closer rather than pass through anything. Its angles are as {@link Camera} has them. */
    public Camera behind(Body player, double yaw, double pitch) {
        return behind(player, 0, yaw, pitch);
    }

    /** {@code riding} goes from 0 on foot to 1 in the saddle. */
    Camera behind(Body player, double riding, double yaw, double pitch) {
        double size = Math.max(0.4, Math.rint(10 * land.characters().player().heightMetres() / 1.77) / 10);
        Vector3d head =
                player.position().add(0, size * (player.heightMetres() - 0.15) + 0.8 * riding, 0, new Vector3d());
        Camera looking = new Camera(head, yaw, pitch);
        Vector3d wanted = new Vector3d(head)
                .fma(-BOOM_METRES * (Math.sqrt(size) + 0.35 * riding), looking.forward())
                .fma(0.3, looking.up())
                .fma(SHOULDER_METRES, looking.right());
        wanted.y = Math.max(wanted.y, Math.min(head.y + 2, overGrass(head, wanted)));
        double share = 1;
        for (int corner = 0; corner < 5; corner++) {
            double spread = corner == 4 ? 0 : 0.28;
            Vector3d end = new Vector3d(wanted)
                    .fma(spread * ((corner & 1) * 2 - 1), looking.right())
                    .fma(spread * ((corner & 2) - 1), looking.up());
            share = Math.min(share, land.cast(head, end));
        }
        Vector3d eye = head.lerp(wanted, Math.max(0, share - 0.06), new Vector3d());
        eye.y = Math.max(eye.y, Math.min(head.y + 3, land.chunkAt(eye.x, eye.z).waterLevelAt(eye.x, eye.z) + 0.25));
        return new Camera(eye, yaw, pitch);
    }

    /** The height at which no blade stands in front of the lens. It is a mean over the last metres of the boom, so that it changes smoothly. */
    private double overGrass(Vector3dc head, Vector3dc eye) {
        return DoubleStream.of(1, 0.85, 0.7, 0.55)
                .map(share -> {
                    Vector3d point = head.lerp(eye, share, new Vector3d());
                    WorldPoint place = land.shape().nearest(new WorldPoint(point.x, point.z));
                    double depth = land.grassDepthAt(place);
                    double ground = land.groundAt(place.x(), place.z());
                    // Under the ground, as in a tunnel, there is no grass to keep out of.
                    return depth == 0 || ground > head.y() + 3
                            ? eye.y()
                            : Math.max(eye.y(), ground + 1.45 * depth + 0.25);
                })
                .average()
                .orElseThrow();
    }
}
