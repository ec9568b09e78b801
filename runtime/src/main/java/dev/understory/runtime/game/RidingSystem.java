package dev.understory.runtime.game;

import dev.understory.runtime.cast.CharacterSpec;
import dev.understory.runtime.cast.Speeds;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.nav.Navigation;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Mounting, riding and calling a horse. */
record RidingSystem(Land land, Navigation navigation) {
    private static final double REACH_METRES = 2.6;
    private static final double ACCELERATION = 7;
    private static final double BRAKING = 12;

    /** A horse that is farther away is brought to {@link #ENTRANCE_METRES} when it is called. */
    private static final double EARSHOT_METRES = 60;

    private static final double ENTRANCE_METRES = 24;

    /** A horse goes the way that it faces, gathers speed slowly, and turns the wider the faster it goes. */
    Body ride(GameState state, Input input) {
        Body body = state.player();
        Speeds speeds = land.characters()
                .speedsOf(Objects.requireNonNull(state.riding()).character());
        Vector2d move = input.move();
        double turn = move.length() == 0
                ? 0
                : StrictMath.IEEEremainder(StrictMath.atan2(move.x, move.y) - body.yaw(), 2 * Math.PI);
        double most = (3.4 - 1.6 * body.speed() / speeds.run()) * Game.TICK_SECONDS;
        double yaw = body.yaw() + Math.max(-most, Math.min(most, turn));
        double top = input.holds(Input.Button.RUN)
                ? speeds.run()
                : speeds.walk() * (input.holds(Input.Button.CROUCH) ? 0.42 : 1);
        double wanted = top * move.length() * Math.max(0.15, StrictMath.cos(turn));
        // Water slows it by a share, so it must ask for more than it has even to start.
        double gain = FootstepEffects.depthAt(land, body.position()) > 0
                ? 0.5 * body.speed() + 0.2
                : ACCELERATION * Game.TICK_SECONDS;
        double speed = Math.max(body.speed() - BRAKING * Game.TICK_SECONDS, Math.min(body.speed() + gain, wanted));
        // The controller's body is a person's, so a wall must stop the horse's head before that.
        double share = isBlocked(body.position(), yaw) ? 0 : Math.min(1, speed / speeds.run());
        Set<Input.Button> buttons =
                input.holds(Input.Button.JUMP) ? Set.of(Input.Button.RUN, Input.Button.JUMP) : Set.of(Input.Button.RUN);
        Body moved = new CharacterController(land, speeds)
                .walk(body, new Input(share * StrictMath.sin(yaw), share * StrictMath.cos(yaw), buttons));
        return new Body(
                moved.position(),
                moved.velocity(),
                StrictMath.IEEEremainder(yaw, 2 * Math.PI),
                moved.stance(),
                moved.stride());
    }

    private boolean isBlocked(Vector3dc feet, double yaw) {
        return IntStream.of(-1, 1).allMatch(side -> {
            Vector3d head = feet.add(0, 1.9, 0, new Vector3d());
            return land.cast(
                            head,
                            head.add(
                                    1.2 * StrictMath.sin(yaw + 0.35 * side),
                                    0,
                                    1.2 * StrictMath.cos(yaw + 0.35 * side),
                                    new Vector3d()))
                    < 1;
        });
    }

    GameState step(GameState state, Set<Input.Button> presses, boolean mayUse) {
        boolean uses =
                mayUse && presses.contains(Input.Button.USE) && state.player().isGrounded();
        Riding riding = state.riding();
        if (riding != null && state.isMounted()) {
            Riding carried = riding.with(
                    riding.horse()
                            .moved(state.player(), List.of(), state.player().position()),
                    Riding.Status.MOUNTED);
            return uses ? dismounted(state, carried) : state.with(carried, state.people());
        }
        Optional<Person> near = uses ? mountNear(state) : Optional.empty();
        if (near.isPresent()) {
            return mounted(state, near.get());
        }
        Riding called = presses.contains(Input.Button.CALL) ? called(state).orElse(riding) : riding;
        return called == null ? state : state.with(led(called, state), state.people());
    }

    String prompt(GameState state) {
        if (state.story().cues().speech() != null) {
            return "";
        }
        return state.isMounted()
                ? (state.player().speed() < 0.2 ? "Dismount" : "")
                : mountNear(state).map(horse -> "Mount").orElse("");
    }

    private Optional<Person> mountNear(GameState state) {
        Vector3dc feet = state.player().position();
        return state.everyone()
                .filter(person -> person.body().position().distance(feet) < REACH_METRES
                        && person.mood() != Person.Mood.DEFEATED
                        && !person.isAlarmed())
                .filter(person -> !state.people().contains(person)
                        || land.characters()
                                .spec(characterOf(state, person))
                                .filter(CharacterSpec::isMount)
                                .isPresent())
                .min(Comparator.comparingDouble(
                        person -> person.body().position().distance(feet)));
    }

    private String characterOf(GameState state, Person person) {
        Riding riding = state.riding();
        return riding != null && riding.horse().equals(person)
                ? riding.character()
                : Casting.characterOf(land.entities(), person.id());
    }

    /** The horse before goes back among the people, if it is an entity, and stays where it was left. */
    private GameState mounted(GameState state, Person horse) {
        List<Person> others = state.everyone()
                .filter(person -> !person.equals(horse) && !person.id().equals(Riding.OWN))
                .sorted(Comparator.comparing(Person::id))
                .toList();
        Body body = Body.at(horse.body().position(), horse.body().yaw());
        Person adopted = horse.displaced().moved(body, List.of(), body.position());
        return state.with(new Riding(adopted, characterOf(state, horse), Riding.Status.MOUNTED), others)
                .with(body);
    }

    /** On its left, or else on its right. */
    private GameState dismounted(GameState state, Riding riding) {
        Body body = state.player();
        Vector3d chest = body.position().add(0, 1, 0, new Vector3d());
        Vector3dc feet = IntStream.of(1, -1)
                .mapToObj(side -> new Vector3d(chest)
                        .add(side * 0.9 * StrictMath.cos(body.yaw()), 0, -side * 0.9 * StrictMath.sin(body.yaw())))
                .filter(beside -> land.shape().contains(beside.x, beside.z) && land.cast(chest, beside) == 1)
                .map(beside ->
                        beside.setComponent(1, land.chunkAt(beside.x, beside.z).floorAt(beside.x, beside.z, beside.y)))
                .filter(beside -> Math.abs(beside.y - body.position().y()) < 1)
                .findFirst()
                .orElse(new Vector3d(body.position()));
        Person horse = riding.horse().moved(Body.at(body.position(), body.yaw()), List.of(), body.position());
        return state.with(riding.with(horse, Riding.Status.WAITING), state.people())
                .with(Body.at(feet, body.yaw()));
    }

    /** Empty if there is no horse, or no way for one to come. */
    private Optional<Riding> called(GameState state) {
        Riding riding = state.riding();
        String character = riding == null ? land.characters().setup().horse() : riding.character();
        Vector3dc goal = state.player().position();
        if (character.isEmpty()) {
            return Optional.empty();
        }
        if (riding != null && canCome(riding.horse().body().position(), goal)) {
            return Optional.of(riding.with(riding.horse(), Riding.Status.COMING));
        }
        // From behind if it can, so that it is not seen to appear.
        return IntStream.of(0, 1, -1, 2, -2, 3, -3, 4)
                .mapToDouble(step -> state.player().yaw() + Math.PI + step * Math.PI / 4)
                .mapToObj(way -> state.player()
                        .place()
                        .moved(ENTRANCE_METRES * StrictMath.sin(way), ENTRANCE_METRES * StrictMath.cos(way)))
                .map(place -> navigation.standingAt(land.shape().nearest(place)))
                .filter(start -> canCome(start, goal))
                .findFirst()
                .map(start -> new Riding(
                        horseAt(riding == null ? Riding.OWN : riding.horse().id(), start, state),
                        character,
                        Riding.Status.COMING));
    }

    private boolean canCome(Vector3dc from, Vector3dc goal) {
        return from.distance(goal) < EARSHOT_METRES
                && navigation.find(from, goal, 2.5 * from.distance(goal) + 60).isPresent();
    }

    private static Person horseAt(String id, Vector3dc start, GameState state) {
        return new Person(
                id,
                Body.at(start, state.player().yaw()),
                Person.Mood.STANDING,
                "the player called it",
                0,
                0,
                start,
                state.tick(),
                List.of(),
                start,
                Vitals.FRESH,
                true);
    }

    private Riding led(Riding riding, GameState state) {
        PathFollower follower = new PathFollower(land, navigation);
        Person horse = riding.horse();
        double metres = horse.body().position().distance(state.player().position());
        if (riding.status() != Riding.Status.COMING || metres < 0.85 * REACH_METRES || metres > 2 * EARSHOT_METRES) {
            return riding.with(
                    metres > 2 * EARSHOT_METRES && horse.body().speed() == 0 ? horse : follower.stand(horse, 0, 0),
                    Riding.Status.WAITING);
        }
        double speed =
                Math.min(0.8 * land.characters().speedsOf(riding.character()).run(), 0.9 * metres);
        return riding.with(follower.goAt(horse, state.player().position(), speed, state.tick()), Riding.Status.COMING);
    }
}
