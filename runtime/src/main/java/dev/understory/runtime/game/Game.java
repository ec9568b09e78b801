package dev.understory.runtime.game;

import dev.understory.runtime.cast.Speeds;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.mission.Cues;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Scenery;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The rules: from a state and an input to the next state. What it keeps is only derived from the world, so any state can be stepped. */
public final class Game {
    public static final int TICKS_PER_SECOND = 60;
    public static final double TICK_SECONDS = 1.0 / TICKS_PER_SECOND;

    private final TileSource world;
    private final Land land;
    private final Navigation navigation;
    private final NpcSystem crowd;
    private final BehaviourSystem behaviours = new BehaviourSystem();
    private final EntityArranger solids = new EntityArranger();
    private final EntityArranger sights = new EntityArranger();
    private Environment environment;
    private List<Mission> missions = List.of();
    private Set<String> spawnable = Set.of();
    private Entities placed;

    public Game(TileSource world, Environment environment, Collection<Mission> missions) {
        this.world = world;
        this.environment = environment;
        placed = world.entities();
        land = new Land(world);
        navigation = new Navigation(land);
        crowd = new NpcSystem(land);
        sync(environment, missions);
    }

    public Land land() {
        return land;
    }

    public Navigation navigation() {
        return navigation;
    }

    /** Takes in the edits since the last call. */
    public void sync(Environment newEnvironment, Collection<Mission> newMissions) {
        environment = newEnvironment;
        missions = List.copyOf(newMissions);
        spawnable = missions.stream()
                .flatMap(mission -> mission.tasksOf(Effect.Spawn.class))
                .flatMap(spawn -> spawn.entities().stream())
                .collect(Collectors.toSet());
        land.sync();
        if (!world.entities().equals(placed)) {
            placed = world.entities();
            land.show(placed);
        }
        crowd.list(placed);
        behaviours.list(placed);
    }

    /** Has the land and its paths be as a game has left them. A door is solid where it will come to rest. */
    public void arrange(Scenery scenery) {
        land.show(solids.arrange(placed, spawnable, scenery, Long.MAX_VALUE));
    }

    /** Has the land be as the editor shows it, with everything in it. */
    public void arrangeAsPlaced() {
        land.show(placed);
    }

    /** The entities to draw. */
    public Entities entitiesIn(GameState state) {
        return sights.arrange(placed, spawnable, state.story().scenery(), state.tick());
    }

    public Sight sightIn(GameState state) {
        return new Sight(land, state.story().scenery().applyTo(environment));
    }

    /** Where a game starts if nobody says: at the respawn point that is nearest to a view, or else where that view meets the ground. */
    public Vector3d usualStart(Vector3dc eye, Vector3dc forward) {
        WorldPoint place = land.shape().nearest(new WorldPoint(eye.x(), eye.z()));
        return new RespawnSystem(land).nearestRespawn(place).orElseGet(() -> {
            WorldPoint ahead = place;
            for (int metres = 0; metres < 2000; metres += 10) {
                ahead = land.shape().nearest(place.moved(metres * forward.x(), metres * forward.z()));
                if (eye.y() + metres * forward.y() < land.groundAt(ahead.x(), ahead.z())) {
                    break;
                }
            }
            return navigation.standingAt(ahead);
        });
    }

    /**
     * The opening for a mission, from one of its tasks or for an empty one from its start. If nothing before that has a place, the
     * player stands at the respawn point nearest to what the mission names, or else some way in front of that.
     */
    public Opening openingOf(String mission, String task) {
        arrangeAsPlaced();
        MissionSkipper skipper = new MissionSkipper(land, navigation, missions);
        Mission found = skipper.mission(mission);
        return skipper.opening(found, task).orElseGet(() -> {
            Optional<Entity> first = found.entrances().keySet().stream()
                    .flatMap(id -> found.node(id).task().destinations().stream())
                    .flatMap(id -> placed.find(id).stream())
                    .findFirst();
            WorldPoint place =
                    first.map(Entity::place).orElse(land.shape().bounds().centre());
            Vector3dc feet = new RespawnSystem(land)
                    .nearestRespawn(place)
                    .<Vector3dc>map(Function.identity())
                    .or(() -> first.map(entity -> skipper.beside(entity, 12)))
                    .orElseGet(() -> navigation.standingAt(place));
            return new Opening(feet, StrictMath.atan2(place.x() - feet.x(), place.z() - feet.z()), mission, task);
        });
    }

    /** The first state, with the player standing at a point. {@code yaw} is as {@link Body} has it. */
    public GameState start(Vector3dc feet, double yaw) {
        return start(Opening.at(feet, yaw));
    }

    public GameState start(Opening opening) {
        Body player = Body.at(opening.feet(), opening.yaw());
        GameState empty = new GameState(
                0,
                player,
                Vitals.FRESH,
                Set.of(),
                new GameState.Safety(List.of(player.position()), 0, 0),
                List.of(),
                List.of(),
                List.of(),
                Story.UNTOLD);
        GameState first = opening.mission().isEmpty()
                ? empty
                : empty.with(new MissionSkipper(land, navigation, missions).story(empty, opening));
        arrange(first.story().scenery());
        // Props keep the poses of the clips that were skipped.
        GameState peopled = new MotionSystem(land).posingProps(peopled(first));
        return enlivened(peopled, new MissionSystem(land, missions, behaviours).step(peopled, Set.of()));
    }

    public GameState step(GameState before, Input wanted) {
        arrange(before.story().scenery());
        Cues cues = before.story().cues();
        Input input = cues.shot() == null && cues.performanceOf(Life.PLAYER).isEmpty() ? wanted : Input.NONE;
        Input steered = NpcSystem.steeredAround(input, before.player(), before.people());
        RidingSystem riding = new RidingSystem(land, navigation);
        Speeds speeds = land.characters().speedsOf(land.characters().setup().player());
        Body player = before.isMounted()
                ? riding.ride(before, steered)
                : new CharacterController(land, speeds).step(before.player(), steered);
        GameState walked = new GameState(
                before.tick() + 1,
                player,
                before.vitals(),
                wanted.buttons(),
                before.safety(),
                before.people(),
                before.inside(),
                new FootstepEffects(land).after(before, player),
                before.story(),
                before.riding(),
                before.life());
        Set<Input.Button> presses = input.buttons().stream()
                .filter(button -> !before.held().contains(button))
                .collect(Collectors.toSet());
        RespawnSystem rescue = new RespawnSystem(land);
        GameState safe =
                presses.contains(Input.Button.RESCUE) ? rescue.asked(walked) : rescue.watch(walked, before.player());
        GameState fought = new Combat(land).step(peopled(safe), input);
        GameState told = new MissionSystem(land, missions, behaviours).step(fought, presses);
        GameState alive = told.vitals().health() > 0 ? told : rescue.revived(told);
        // Use belongs to a mission that has a use for it.
        boolean isFree = cues.prompt().isEmpty() && cues.speech() == null;
        return enlivened(before, riding.step(alive, presses, isFree));
    }

    private GameState enlivened(GameState before, GameState state) {
        List<Life.Herd> herds = new WildlifeSystem(land).step(state);
        Life life = new Life(state.life().motions(), herds, new RidingSystem(land, navigation).prompt(state));
        return new MotionSystem(land).step(before, state.with(life));
    }

    private GameState peopled(GameState state) {
        List<Entity> awake = crowd.awakeAt(state.player());
        String ridden = Optional.ofNullable(state.riding())
                .map(riding -> riding.horse().id())
                .orElse("");
        List<Person> people = crowd.after(
                state.people(),
                awake.stream().filter(entity -> !entity.id().equals(ridden)).toList(),
                new NpcAi(land, navigation, sightIn(state)),
                new NpcAi.Moment(state.player(), state.story().cues(), state.tick()));
        return new GameState(
                state.tick(),
                state.player(),
                state.vitals(),
                state.held(),
                state.safety(),
                people,
                crowd.holding(awake, state.player()),
                state.puffs(),
                state.story(),
                state.riding(),
                state.life());
    }
}
