package dev.understory.editor.tools;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.api.Radius;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.component.EntityReferences;
import dev.understory.runtime.game.Sight;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.gizmo.GroundLine;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The lines that show entities: an outline around each selected one, and a sign for each that has no model. */
@Internal
public record EntityMarks(ToolContext context) {
    public static final int SELECTED = 0xFFC94D;
    private static final int PLUGIN = 0x6FF0D0;

    private static final int MOST_OUTLINES = 300;
    private static final int MOST_SIGNS = 120;
    private static final double SIGN_METRES = 250;

    /** One stroke that covers every edge of a box. */
    private static final int[] BOX_PATH = {0, 1, 5, 4, 0, 2, 3, 1, 3, 7, 5, 7, 6, 4, 6, 2};

    public List<Overlay> all() {
        Placings placings = context.placings();
        Vector3dc eye = placings.camera().position();
        Comparator<Entity> nearFirst =
                Comparator.comparingDouble(entity -> entity.place().distance(new WorldPoint(eye.x(), eye.z())));
        Stream<Overlay> signs = placings.near(SIGN_METRES)
                .filter(entity -> !(entity.kind() instanceof Entity.Prop)
                        || !entity.attached().isEmpty())
                .sorted(nearFirst)
                .limit(MOST_SIGNS)
                .flatMap(this::sign);
        Stream<Overlay> outlines = placings.selected().stream()
                .sorted(nearFirst)
                .limit(MOST_OUTLINES)
                .flatMap(entity -> Stream.concat(Stream.of(outline(entity, SELECTED, 1.8)), reach(entity)));
        return Stream.concat(signs, outlines).toList();
    }

    public Overlay outline(Entity entity, int colour, double width) {
        Box box = context.placings().boxOf(entity);
        return wire(entity, colour, width, Arrays.stream(BOX_PATH).mapToObj(box::corner));
    }

    private Overlay wire(Entity entity, int colour, double width, Stream<Vector3d> points) {
        Matrix4d placed = entity.pose().on(context.ground()::heightAt);
        return context.wire(points.<Vector3dc>map(placed::transformPosition).toList(), colour, width);
    }

    private Overlay wire(Entity entity, int colour, double... xyz) {
        return wire(
                entity,
                colour,
                1.5,
                IntStream.range(0, xyz.length / 3)
                        .mapToObj(at -> new Vector3d(xyz[3 * at], xyz[3 * at + 1], xyz[3 * at + 2])));
    }

    private Stream<Overlay> sign(Entity entity) {
        double[] diamond = {
            0, 0.3, 0, 0.25, 0, 0, 0, -0.3, 0, -0.25, 0, 0, 0, 0.3, 0, 0, 0, 0.25, 0, -0.3, 0, 0, 0, -0.25, 0, 0.3, 0
        };
        return entity.components().map(ComponentType::nameOf).flatMap(name -> switch (name) {
            case "light" -> Stream.of(wire(entity, 0xFFF0A0, diamond));
            case "emitter" -> Stream.of(wire(entity, 0xFF9A50, diamond));
            case "trigger" ->
                Stream.of(
                        outline(entity, 0x60D8FF, 1),
                        wire(
                                entity, 0x60D8FF, -0.4, 0.1, 0, 0, 0.8, 0, 0.4, 0.1, 0, 0, 0.1, 0.4, 0, 0.8, 0, 0, 0.1,
                                -0.4, -0.4, 0.1, 0));
            case "marker" -> Stream.of(wire(entity, 0xE090FF, 0, 0, 0, 0, 1.8, 0, 0, 1.55, 0.6, 0, 1.3, 0));
            case "respawn" ->
                Stream.of(
                        wire(entity, 0x8BE08B, 0, 0, 0, 0, 1.8, 0, 0.3, 1.3, 0, -0.3, 1.3, 0, 0, 1.8, 0),
                        context.ring(entity.place(), 0.7, 0x8BE08B, 1.5));
            case "prop", "npc", "cloth", "animation" -> Stream.empty();
            default -> Stream.of(wire(entity, PLUGIN, diamond));
        });
    }

    /** What the fields of its components stand for, and where an NPC walks and looks. */
    public Stream<Overlay> reach(Entity entity) {
        Stream<Overlay> fields = entity.components()
                .filter(component -> !(component instanceof Entity.Npc))
                .flatMap(component -> ComponentType.of(component).stream()
                        .flatMap(type -> type.record().properties().stream())
                        .flatMap(property -> gizmo(
                                entity,
                                property,
                                ComponentType.valueIn(component, property),
                                component instanceof Entity.Light ? 0xFFF0A0 : PLUGIN)));
        Stream<Overlay> links = EntityReferences.of(entity)
                .flatMap(reference -> context.placings().entities().find(reference.target()).stream())
                .map(target -> draped(List.of(entity.place(), target.place()), PLUGIN, 1.2 * context.outputScale()));
        return Stream.of(fields, links, npcMarks(entity)).flatMap(Function.identity());
    }

    private Stream<Overlay> gizmo(Entity entity, Property property, Object value, int colour) {
        if (property.annotation(Radius.class).isPresent() && value instanceof Number metres) {
            return Stream.of(context.ring(entity.place(), metres.doubleValue(), colour, 1));
        }
        List<WorldPoint> points = (value instanceof List<?> list ? list.stream() : Stream.of(value))
                .filter(WorldPoint.class::isInstance)
                .map(WorldPoint.class::cast)
                .toList();
        return points.isEmpty()
                ? Stream.empty()
                : Stream.of(
                        draped(
                                Stream.concat(Stream.of(entity.place()), points.stream())
                                        .toList(),
                                colour,
                                1.2 * context.outputScale()),
                        context.handles(points, colour, 8));
    }

    private Stream<Overlay> npcMarks(Entity entity) {
        if (!(entity.kind() instanceof Entity.Npc npc)) {
            return Stream.empty();
        }
        List<WorldPoint> loop = Stream.of(List.of(entity.place()), npc.route(), List.of(entity.place()))
                .flatMap(List::stream)
                .toList();
        List<WorldPoint> cone = npc.isHostile()
                ? cone(entity.place(), Math.toRadians(entity.pose().yawDegrees()), npc.sightMetres())
                : List.of();
        double width = 1.2 * context.outputScale();
        return Stream.of(
                draped(loop, SELECTED, width),
                context.handles(npc.route(), SELECTED, 8),
                draped(cone, 0xFF8A70, width));
    }

    /** The corners of what is seen from a place. */
    static List<WorldPoint> cone(WorldPoint eye, double yaw, double metres) {
        Stream<WorldPoint> arc = IntStream.rangeClosed(-12, 12)
                .mapToDouble(step -> yaw + step * Sight.HALF_ANGLE / 12)
                .mapToObj(angle -> eye.moved(metres * Math.sin(angle), metres * Math.cos(angle)));
        return Stream.of(Stream.of(eye), arc, Stream.of(eye))
                .flatMap(Function.identity())
                .toList();
    }

    static Overlay draped(List<WorldPoint> corners, int colour, double widthPixels) {
        List<WorldPoint> places = IntStream.range(0, Math.max(0, 12 * (corners.size() - 1) + 1))
                .mapToObj(at -> corners.get(at / 12)
                        .towards(corners.get(Math.min(corners.size() - 1, at / 12 + 1)), at % 12 / 12.0))
                .toList();
        return new GroundLine(places, colour, widthPixels);
    }
}
