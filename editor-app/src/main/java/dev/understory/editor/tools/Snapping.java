package dev.understory.editor.tools;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Where an entity goes when it is put down under the pointer: on a socket, on a floor, or on the ground. */
@Internal
public record Snapping(Placings placings, double gridMetres) {
    private static final double SOCKET_REACH_METRES = 0.9;

    private record Match(Entity other, Vector3dc offset, double yawDegrees, Fittings.Socket own, double cost) {}

    public static double stepped(double value, double step) {
        return Math.rint(1000 * (step > 0 ? step * Math.rint(value / step) : value)) / 1000;
    }

    public WorldPoint onGrid(double x, double z) {
        return new WorldPoint(stepped(x, gridMetres), stepped(z, gridMetres));
    }

    private Optional<Placings.Hit> hitBeside(Entity entity, Pointer pointer) {
        return placings.pick(
                pointer.ray(),
                pointer.ground(),
                other -> other.kind() instanceof Entity.Prop && !other.id().equals(entity.id()));
    }

    /** Its own height is kept, above whatever it lands on. */
    public Optional<Entity> drop(Entity entity, Pointer pointer) {
        double lift = entity.pose().footing().heightMetres();
        Optional<Footing> onFloor = hitBeside(entity, pointer)
                .filter(Placings.Hit::isFloor)
                .map(hit -> {
                    Footing under = hit.entity().pose().footing();
                    return new Footing(
                            onGrid(hit.point().x(), hit.point().z()),
                            stepped(
                                    under.heightMetres()
                                            + hit.point().y()
                                            - under.on(pointer.ground()::heightAt).y
                                            + lift,
                                    0),
                            under.anchor());
                });
        return join(entity, pointer)
                .or(() -> onFloor.or(() ->
                                pointer.place().map(place -> Footing.above(onGrid(place.x(), place.z()), lift)))
                        .map(footing -> entity.with(entity.pose().with(footing))));
    }

    /** Joined to the socket that is nearest to the pointer, by whichever of its own takes the least turning. Ctrl leaves sockets alone. */
    public Optional<Entity> join(Entity entity, Pointer pointer) {
        List<Fittings.Socket> own = entity.modelIn(placings.manifest())
                .map(model -> model.fittings().sockets())
                .orElse(List.of());
        Optional<Vector3dc> aim = own.isEmpty() || pointer.isCtrlDown()
                ? Optional.empty()
                : hitBeside(entity, pointer).map(Placings.Hit::point).or(pointer::hit);
        return aim.flatMap(point -> placings.entities()
                        .in(WorldRect.around(new WorldPoint(point.x(), point.z()), 8))
                        .filter(other -> !other.id().equals(entity.id()))
                        .flatMap(other -> matches(entity, own, other, point, pointer.ground()))
                        .min(Comparator.comparingDouble(Match::cost)))
                .map(match -> joined(entity, match));
    }

    private Stream<Match> matches(
            Entity entity, List<Fittings.Socket> own, Entity other, Vector3dc aim, Ground ground) {
        Vector3d origin = other.pose().footing().on(ground::heightAt);
        return other.modelIn(placings.manifest()).stream()
                .flatMap(model -> model.fittings().sockets().stream())
                .flatMap(socket -> {
                    Vector3d offset = socket.position()
                            .mul(other.pose().turn(), new Vector3d())
                            .mul(other.pose().scale());
                    double metres = aim.distance(offset.add(origin, new Vector3d()));
                    return own.stream()
                            .filter(mine ->
                                    metres < SOCKET_REACH_METRES && mine.joint().fits(socket.joint()))
                            .map(mine -> {
                                double yaw = Math.IEEEremainder(
                                        other.pose().yawDegrees() + socket.yawDegrees() + 180 - mine.yawDegrees(), 360);
                                // A wall stands on a floor rather than hang from it, and prefers a floor to its
                                // neighbour's end.
                                double reluctance = (mine.joint() == Fittings.Joint.FOOT ? 0 : 0.3)
                                        + Math.abs(Math.IEEEremainder(
                                                        yaw - entity.pose().yawDegrees(), 360))
                                                / 3600;
                                return new Match(other, offset, yaw, mine, metres + reluctance);
                            });
                });
    }

    private static Entity joined(Entity entity, Match match) {
        Footing under = match.other.pose().footing();
        Pose turned = new Pose(under, match.yawDegrees, 0, 0, match.other.pose().scale());
        Vector3d offset = match.offset.sub(
                match.own.position().mul(turned.turn(), new Vector3d()).mul(turned.scale()), new Vector3d());
        WorldPoint place = new WorldPoint(
                stepped(under.place().x() + offset.x, 0), stepped(under.place().z() + offset.z, 0));
        return entity.with(
                turned.with(new Footing(place, stepped(under.heightMetres() + offset.y, 0), under.anchor())));
    }
}
