package dev.understory.editor.tools.layout;

import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.ToolContext;
import dev.understory.procedural.way.Station;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.gizmo.GroundLine;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the spline tools draw over the ground. */
final class WayMarks {
    private static final int PLAIN = 0xFFFFFF;
    private static final int CHOSEN = 0xFFC94D;
    private static final int ADDING = 0x8BE08B;
    private static final int DELETING = 0xFF8A70;
    private static final int WIDENING = 0x7CC4FF;

    /** A straight line is cut into this many pieces, to lie on the ground. */
    private static final int PIECES = 48;

    private WayMarks() {}

    static List<Overlay> selected(ToolContext context, Way way) {
        Way.Knot chosen = way.knots().get(context.focus().knotIn(way));
        return List.of(
                curve(context, way, CHOSEN),
                context.ring(chosen.place(), way.isClosed() ? 0 : chosen.widthMetres() / 2, CHOSEN, 1),
                context.handles(way.knots().stream().map(Way.Knot::place).toList(), PLAIN, 9),
                context.handles(List.of(chosen.place()), CHOSEN, 12));
    }

    static List<Overlay> sketch(ToolContext context) {
        List<WorldPoint> sketch = context.focus().sketch();
        return sketch.isEmpty()
                ? List.of()
                : List.of(
                        straight(context, sketch.get(0), sketch.get(sketch.size() - 1)),
                        context.handles(sketch, CHOSEN, 12));
    }

    static List<Overlay> overKnot(ToolContext context, Way.Knot knot, Pointer pointer) {
        int colour = pointer.isCtrlDown() ? DELETING : pointer.isShiftDown() ? WIDENING : CHOSEN;
        return List.of(context.handles(List.of(knot.place()), colour, 15));
    }

    /** A click inserts a point in the selected way, and selects any other. */
    static List<Overlay> overCurve(ToolContext context, WayPicker.Hit hit) {
        return List.of(
                hit.id().equals(context.focus().id())
                        ? context.handles(List.of(hit.place()), ADDING, 9)
                        : curve(context, context.layout().way(hit.id()), PLAIN));
    }

    /** Where a click would put the next point. */
    static List<Overlay> next(ToolContext context, Optional<WorldPoint> from, WorldPoint place) {
        return Stream.concat(
                        from.map(last -> straight(context, last, place)).stream(),
                        Stream.of(context.handles(List.of(place), ADDING, 7)))
                .toList();
    }

    private static Overlay curve(ToolContext context, Way way, int colour) {
        return new GroundLine(
                way.stations().stream().map(Station::place).toList(), colour, 0.7 * context.outputScale());
    }

    private static Overlay straight(ToolContext context, WorldPoint from, WorldPoint to) {
        List<WorldPoint> places = IntStream.rangeClosed(0, PIECES)
                .mapToObj(piece -> from.towards(to, (double) piece / PIECES))
                .toList();
        return new GroundLine(places, ADDING, 0.8 * context.outputScale());
    }
}
