package dev.understory.runtime.game;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The rules: from a state and an input to the next state. What it keeps is only derived from the world, so any state can be stepped. */
public final class Game {
    public static final int TICKS_PER_SECOND = 60;
    public static final double TICK_SECONDS = 1.0 / TICKS_PER_SECOND;

    /** An NPC is awake while the player is this near to anywhere that its habit takes it. */
    private static final double WAKING_METRES = 120;

    /** Landing at this speed, which takes a fall of 8 m, is the end; as is this long falling, or under water. */
    private static final double FATAL_SPEED = 17;

    private static final int PERIL_TICKS = 150;
    private static final double STEP_METRES = 0.9;

    private final Land land;
    private final Navigation navigation;
    private Mind mind;
    private Entities listed = Entities.NONE;
    private DistanceHeap<Volume> sleepers = new DistanceHeap<>(List.of(), Volume::distance);

    public Game(TileSource world, Environment environment) {
        land = new Land(world);
        navigation = new Navigation(land);
        mind = new Mind(land, navigation, new Sight(land, environment));
        sync(environment);
    }

    public Land land() {
        return land;
    }

    public Navigation navigation() {
        return navigation;
    }

    /** Takes in the edits since the last call. */
    public void sync(Environment environment) {
        land.sync();
        mind = new Mind(land, navigation, new Sight(land, environment));
        if (!land.entities().equals(listed)) {
            listed = land.entities();
            List<Volume> reaches = listed.all()
                    .filter(entity -> entity.kind() instanceof Entity.Npc || entity.kind() instanceof Entity.Trigger)
                    .map(Game::reachOf)
                    .toList();
            sleepers = new DistanceHeap<>(reaches, Volume::distance);
        }
    }

    /** A trigger's height needs its ground, so it sleeps as a column until the player is over it. */
    private static Volume reachOf(Entity entity) {
        if (entity.kind() instanceof Entity.Trigger trigger) {
            return Volume.around(
                    entity,
                    Vector2d.length(
                                    trigger.sizeMetres().x(),
                                    trigger.sizeMetres().z())
                            * entity.pose().scale()
                            / 2);
        }
        List<WorldPoint> route = entity.kind() instanceof Entity.Npc npc ? npc.route() : List.of();
        return Volume.around(
                entity,
                WAKING_METRES
                        + route.stream()
                                .mapToDouble(entity.place()::distance)
                                .max()
                                .orElse(0));
    }

    /** Where a game starts if nobody says: at the respawn point that is nearest to a view, or else where that view meets the ground. */
    public Vector3d usualStart(Vector3dc eye, Vector3dc forward) {
        WorldPoint place = land.shape().nearest(new WorldPoint(eye.x(), eye.z()));
        return nearestRespawn(place).orElseGet(() -> {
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

    private Optional<Vector3d> nearestRespawn(WorldPoint place) {
        return listed.all()
                .filter(entity -> entity.kind() instanceof Entity.Respawn)
                .min(Comparator.<Entity>comparingDouble(entity -> entity.place().distance(place))
                        .thenComparing(Entity::id))
                .map(entity -> entity.pose().footing().on(land::groundAt));
    }

    /** The first state, with the player standing at a point. {@code yaw} is as {@link Body} has it. */
    public GameState start(Vector3dc feet, double yaw) {
        Body player = Body.at(new Vector3d(feet), yaw);
        List<Entity> awake = awakeAt(player);
        return new GameState(
                0,
                player,
                List.of(player.position()),
                0,
                0,
                people(List.of(), awake, player, 0),
                holding(awake, player),
                List.of());
    }

    public GameState step(GameState before, Input input) {
        long tick = before.tick() + 1;
        Body player = new Walker(land).step(before.player(), input);
        Chunk chunk = land.chunkAt(player.position().x(), player.position().z());
        double depth =
                chunk.waterLevelAt(player.position().x(), player.position().z())
                        - player.position().y();
        int peril = player.stance() == Body.Stance.FALLING || depth > 1.5 ? before.perilTicks() + 1 : 0;
        boolean isLost = peril > PERIL_TICKS
                || (player.isGrounded() && before.player().velocity().y() < -FATAL_SPEED);
        List<Puff> puffs = Stream.concat(
                        before.puffs().stream().filter(puff -> tick - puff.tick() < Puff.LIFE_TICKS),
                        puff(before.player(), player, depth, tick).stream())
                .toList();
        List<Vector3dc> breadcrumbs = before.breadcrumbs();
        if (isLost) {
            player = Body.at(refuge(breadcrumbs, player.position()), player.yaw());
            breadcrumbs = List.of(player.position());
        } else if (player.isGrounded()
                && player.position().distance(breadcrumbs.get(breadcrumbs.size() - 1)) > 2.5
                && isSafe(player.position())) {
            breadcrumbs = Stream.concat(
                            breadcrumbs.stream().skip(breadcrumbs.size() / 16), Stream.of(player.position()))
                    .toList();
        }
        List<Entity> awake = awakeAt(player);
        return new GameState(
                tick,
                player,
                breadcrumbs,
                isLost ? 0 : peril,
                before.respawns() + (isLost ? 1 : 0),
                people(before.people(), awake, player, tick),
                holding(awake, player),
                puffs);
    }

    private List<Entity> awakeAt(Body player) {
        return sleepers.moveTo(player.position()).stream()
                .map(Volume::entity)
                .sorted(Comparator.comparing(Entity::id))
                .toList();
    }

    private List<String> holding(List<Entity> awake, Body player) {
        Vector3d middle = player.position().add(0, 0.5, 0, new Vector3d());
        return awake.stream()
                .filter(entity -> entity.kind() instanceof Entity.Trigger trigger
                        && Volume.ofTrigger(
                                                entity,
                                                trigger,
                                                entity.pose().footing().on(land::groundAt))
                                        .distance(middle)
                                < 0)
                .map(Entity::id)
                .toList();
    }

    /** Those that sleep stay as they were. One that is after the player stays awake wherever that leads. */
    private List<Person> people(List<Person> before, List<Entity> awake, Body player, long tick) {
        SortedMap<String, Person> people = new TreeMap<>();
        before.forEach(person -> people.put(person.id(), person));
        Set<String> awakeIds = new HashSet<>();
        for (Entity entity : awake) {
            if (entity.kind() instanceof Entity.Npc npc) {
                people.computeIfAbsent(entity.id(), id -> mind.woken(entity, npc, tick));
                awakeIds.add(entity.id());
            }
        }
        List<Person> after = new ArrayList<>();
        for (Person person : people.values()) {
            Entity entity = listed.find(person.id()).orElse(null);
            if (entity != null && entity.kind() instanceof Entity.Npc npc) {
                boolean acts = tick > 0
                        && (awakeIds.contains(person.id())
                                || person.body().place().distance(player.place()) < WAKING_METRES);
                after.add(acts ? mind.step(person, entity, npc, player, tick) : person);
            }
        }
        return List.copyOf(after);
    }

    /** A step or a landing throws up water, or dust from ground on which no grass grows. */
    private Optional<Puff> puff(Body before, Body after, double depth, long tick) {
        boolean lands = before.stance() == Body.Stance.FALLING && after.isGrounded();
        if (!lands
                && (after.stance() != Body.Stance.STANDING
                        || Math.floor(before.stride() / STEP_METRES) == Math.floor(after.stride() / STEP_METRES))) {
            return Optional.empty();
        }
        double strength = lands ? 1.4 : after.speed() / 6;
        boolean isOnGround = after.position().y()
                < land.groundAt(after.position().x(), after.position().z()) + 0.05;
        GroundMaterial underfoot = land.materialAt(after.place());
        if (depth > 0.02 || (isOnGround && underfoot.roughness() < 0.4)) {
            return Optional.of(new Puff(
                    after.position().add(0, Math.max(0, depth), 0, new Vector3d()), tick, true, strength + 0.4));
        }
        return isOnGround && underfoot.grass() == null && underfoot.crags() < 0.5
                ? Optional.of(new Puff(after.position(), tick, false, strength))
                : Optional.empty();
    }

    /** Dry, with something to stand on for a stride all round. */
    private boolean isSafe(Vector3dc point) {
        Chunk chunk = land.chunkAt(point.x(), point.z());
        return IntStream.range(0, 9).allMatch(near -> {
            double x = point.x() + 0.7 * (near % 3 - 1);
            double z = point.z() + 0.7 * (Math.floorDiv(near, 3) - 1);
            double floor = chunk.floorAt(x, z, point.y() + 0.8);
            return Math.abs(floor - point.y()) < 0.8 && floor > chunk.waterLevelAt(x, z) - 0.2;
        });
    }

    /** The last breadcrumb that is still safe, unless a respawn point is nearer. */
    private Vector3dc refuge(List<Vector3dc> breadcrumbs, Vector3dc mishap) {
        Optional<Vector3d> respawn = nearestRespawn(new WorldPoint(mishap.x(), mishap.z()));
        Optional<Vector3dc> crumb = breadcrumbs.stream().filter(this::isSafe).reduce((older, newer) -> newer);
        return Stream.concat(crumb.stream(), respawn.stream())
                .min(Comparator.comparingDouble(mishap::distance))
                .orElse(breadcrumbs.get(0));
    }
}
