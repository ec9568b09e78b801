package dev.understory.runtime.figure;

import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Swatch;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Person;
import dev.understory.runtime.game.Puff;
import dev.understory.runtime.game.Vitals;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Figure;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pusher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
        Manifest manifest = land.manifest();

        List<Figure> figures = new ArrayList<>(List.of(
                CharacterPoser.of(manifest, state.player(), state.vitals(), Swatch.INDIGO, null, state.tick())));
        List<Pusher> pushers = new ArrayList<>(List.of(new Pusher(state.player().place(), 0.55)));
        ToDoubleFunction<Person> away =
                person -> person.body().position().distance(frame.camera().position());
        for (Person person : state.people().stream()
                .filter(each -> away.applyAsDouble(each) < FARTHEST_METRES)
                .sorted(Comparator.comparingDouble(away))
                .toList()) {
            boolean isHostile = land.entities()
                    .find(person.id())
                    .map(Entity::kind)
                    .filter(kind -> kind instanceof Entity.Npc npc && npc.isHostile())
                    .isPresent();
            Swatch sign =
                    switch (person.mood()) {
                        case CHASING -> Swatch.ALARM;
                        case NOTICING, SEARCHING -> Swatch.PORTAL;
                        default -> null;
                    };
            figures.add(
                    CharacterPoser.of(manifest, person.body(), person.vitals(), coatOf(isHostile), sign, state.tick()));
            pushers.add(new Pusher(person.body().place(), 0.5));
        }
        state.puffs().forEach(puff -> figures.add(figureOf(puff, state.tick())));
        return frame.at(frame.seconds(), pushers.subList(0, Math.min(8, pushers.size())))
                .with(figures);
    }

    private static Swatch coatOf(boolean isHostile) {
        return isHostile ? Swatch.MADDER : Swatch.OLIVE;
    }

    /** An NPC as it stands before the game has begun. */
    public static Figure standing(Manifest manifest, Entity.Npc npc, Vector3dc feet, double yawDegrees) {
        return CharacterPoser.of(
                manifest,
                new Body(feet, new Vector3d(), Math.toRadians(yawDegrees), Body.Stance.STANDING, 0),
                Vitals.FRESH,
                coatOf(npc.isHostile()),
                null,
                0);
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
        Vector3d head = player.position().add(0, player.heightMetres() - 0.15, 0, new Vector3d());
        Camera looking = new Camera(head, yaw, pitch);
        Vector3d wanted = new Vector3d(head)
                .fma(-BOOM_METRES, looking.forward())
                .fma(0.3, looking.up())
                .fma(SHOULDER_METRES, looking.right());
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
}
