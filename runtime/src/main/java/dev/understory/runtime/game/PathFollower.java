package dev.understory.runtime.game;

import dev.understory.runtime.cast.Speeds;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.nav.Waypoint;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Takes an NPC along paths. Those keep clear of all that is solid, so it needs no collision of its own. */
record PathFollower(Land land, Navigation navigation) {
    /** It looks for a path this often at most, and again this often in case the world has changed. */
    private static final int QUICKEST_TICKS = 30;

    private static final int SLOWEST_TICKS = 180;

    /** {@code usualSpeed} is what a character with the usual speeds would go at. */
    Person go(Person person, Vector3dc goal, double usualSpeed, long tick) {
        Speeds speeds = land.characters().speedsOf(Casting.characterOf(land.entities(), person.id()));
        return goAt(person, goal, speeds.inPlaceOf(usualSpeed), tick);
    }

    Person goAt(Person person, Vector3dc goal, double speed, long tick) {
        List<Waypoint> path = person.path();
        boolean isOld = path.isEmpty() || path.get(path.size() - 1).position().distance(goal) > 2;
        // Each has its own ticks for this, so that they do not all search at once.
        boolean isDue = Math.floorMod(tick + person.id().hashCode(), isOld ? QUICKEST_TICKS : SLOWEST_TICKS) == 0;
        if (isDue && person.body().isGrounded()) {
            Vector3dc from = person.body().position();
            path = navigation
                    .find(from, goal, 2.5 * from.distance(goal) + 60)
                    .map(found -> found.subList(Math.min(1, found.size() - 1), found.size()))
                    .orElse(List.of());
            return advance(person.moved(person.body(), path, from), speed);
        }
        return advance(person, speed);
    }

    /** Stands, and turns towards a direction on the map. One on a ladder or in the air first gets to its end. */
    Person stand(Person person, double east, double south) {
        Body body = person.body();
        if (!body.isGrounded() && !person.path().isEmpty()) {
            return advance(person, 3);
        }
        return person.moved(
                new Body(
                        settled(body.position()),
                        new Vector3d(),
                        body.turnedTo(east, south),
                        Body.Stance.STANDING,
                        body.stride()),
                List.of(),
                body.position());
    }

    private Vector3d settled(Vector3dc point) {
        double floor = land.chunkAt(point.x(), point.z()).floorAt(point.x(), point.z(), point.y() + 0.6);
        return new Vector3d(
                point.x(), Double.isFinite(floor) ? Math.max(floor, point.y() - 0.3) : point.y(), point.z());
    }

    private Person advance(Person person, double speed) {
        if (person.path().isEmpty()) {
            return stand(person, 0, 0);
        }
        Body body = person.body();
        Waypoint next = person.path().get(0);
        Vector3d left = next.position().sub(body.position(), new Vector3d());
        double across = Vector2d.length(left.x, left.z);
        double stride = Game.TICK_SECONDS
                * (next.gait() == Waypoint.Gait.WALK ? speed : next.gait() == Waypoint.Gait.JUMP ? 4.5 : 1.6);
        if (across <= stride && (next.gait() != Waypoint.Gait.CLIMB || Math.abs(left.y) <= stride)) {
            return person.moved(
                    new Body(
                            next.position(), body.velocity(), body.yaw(), Body.Stance.STANDING, body.stride() + across),
                    person.path().subList(1, person.path().size()),
                    next.position());
        }
        Vector3d position = new Vector3d(body.position())
                .add(left.x * Math.min(1, stride / across), 0, left.z * Math.min(1, stride / across));
        double whole = Vector2d.length(
                next.position().x() - person.legStart().x(),
                next.position().z() - person.legStart().z());
        Body.Stance stance = Body.Stance.STANDING;
        // A ladder stands half way between the two ends, and is climbed from its front.
        if (next.gait() == Waypoint.Gait.CLIMB
                && Math.abs(left.y) > 1e-9
                && across <= whole * (left.y > 0 ? 0.78 : 0.22)) {
            position.set(body.position()).add(0, Math.max(-stride, Math.min(stride, left.y)), 0);
            stance = Body.Stance.CLIMBING;
        } else if (next.gait() == Waypoint.Gait.CLIMB) {
            stance = Body.Stance.CLIMBING;
        } else if (next.gait() == Waypoint.Gait.JUMP) {
            double share = 1 - (across - stride) / whole;
            position.y = person.legStart().y()
                    + share * (next.position().y() - person.legStart().y())
                    + 2.2 * share * (1 - share);
            stance = Body.Stance.FALLING;
        } else {
            position = settled(position);
        }
        double facing = next.gait() == Waypoint.Gait.CLIMB
                        && next.position().y() < person.legStart().y()
                ? -1
                : 1;
        Vector3d velocity = position.sub(body.position(), new Vector3d()).div(Game.TICK_SECONDS);
        return person.moved(
                new Body(
                        position,
                        velocity,
                        body.turnedTo(facing * left.x, facing * left.z),
                        stance,
                        body.stride() + stride),
                person.path(),
                person.legStart());
    }
}
