package dev.understory.editor.tools;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Footing;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Moves, turns and scales some entities as one. */
public record Moves(List<Entity> entities) {
    /** A lone piece of a building keeps its anchor, and so stays level with the rest. An NPC's route goes with it. */
    private List<Entity> mapped(UnaryOperator<WorldPoint> map, UnaryOperator<Pose> change) {
        UnaryOperator<WorldPoint> rounded = place -> new WorldPoint(
                Snapping.stepped(map.apply(place).x(), 0),
                Snapping.stepped(map.apply(place).z(), 0));
        return entities.stream()
                .map(entity -> {
                    Pose pose = change.apply(entity.pose());
                    WorldPoint anchor = pose.footing().anchor();
                    boolean anchorMoves = anchor != null && (entities.size() > 1 || anchor.equals(entity.place()));
                    Entity moved = entity.with(pose.with(new Footing(
                            rounded.apply(entity.place()),
                            Snapping.stepped(pose.footing().heightMetres(), 0),
                            anchor != null && anchorMoves ? rounded.apply(anchor) : anchor)));
                    return entities.size() > 1 && entity.kind() instanceof Entity.Npc npc
                            ? moved.with(npc.withRoute(
                                    npc.route().stream().map(rounded).toList()))
                            : moved;
                })
                .toList();
    }

    public List<Entity> by(Vector3dc way) {
        return mapped(
                place -> place.moved(way.x(), way.z()),
                pose -> pose.with(new Footing(
                        pose.place(),
                        pose.footing().heightMetres() + way.y(),
                        pose.footing().anchor())));
    }

    /** About y they swing round the pivot. About x or z each tilts where it stands. */
    @Internal
    public List<Entity> turned(Vector3dc pivot, int axis, double degrees) {
        DoubleBinaryOperator added =
                (angle, own) -> own == axis ? Snapping.stepped(Math.IEEEremainder(angle + degrees, 360), 0) : angle;
        return mapped(
                place -> {
                    Vector3d offset = new Vector3d(place.x() - pivot.x(), 0, place.z() - pivot.z())
                            .rotateY(axis == 1 ? Math.toRadians(degrees) : 0);
                    return new WorldPoint(pivot.x() + offset.x, pivot.z() + offset.z);
                },
                pose -> new Pose(
                        pose.footing(),
                        added.applyAsDouble(pose.yawDegrees(), 1),
                        added.applyAsDouble(pose.pitchDegrees(), 0),
                        added.applyAsDouble(pose.rollDegrees(), 2),
                        pose.scale()));
    }

    @Internal
    public List<Entity> scaled(Vector3dc pivot, double wanted) {
        DoubleSummaryStatistics scales =
                entities.stream().mapToDouble(entity -> entity.pose().scale()).summaryStatistics();
        double factor = Math.max(Pose.SMALLEST / scales.getMin(), Math.min(Pose.LARGEST / scales.getMax(), wanted));
        return mapped(
                place -> new WorldPoint(pivot.x(), pivot.z()).towards(place, factor),
                pose -> new Pose(
                        new Footing(
                                pose.place(),
                                pose.footing().heightMetres()
                                        * (entities.size() > 1 && pose.footing().anchor() != null ? factor : 1),
                                pose.footing().anchor()),
                        pose.yawDegrees(),
                        pose.pitchDegrees(),
                        pose.rollDegrees(),
                        Snapping.stepped(pose.scale() * factor, 0)));
    }
}
