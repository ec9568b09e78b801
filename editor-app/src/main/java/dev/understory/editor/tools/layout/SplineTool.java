package dev.understory.editor.tools.layout;

import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Draws and edits roads, rivers or lakes. */
record SplineTool(Info info, String noun, Maker maker) implements Tool {
    /** Makes a new way of the first points. It is asked on the GL thread. */
    interface Maker {
        Way make(ToolSettings settings, LiveWorld live, List<WorldPoint> places);
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        Focus focus = context.focus();
        WayPicker picker = new WayPicker(pointer);
        OptionalInt knot = selected(context).map(picker::knot).orElse(OptionalInt.empty());
        if (knot.isPresent()) {
            return pressKnot(context, pointer, Focus.on(focus.id(), knot.getAsInt()));
        }
        Optional<WayPicker.Hit> own = picker.curve(context.layout(), (id, way) -> id.equals(focus.id()) && isOwn(way));
        if (own.isPresent() && !pointer.isShiftDown()) {
            return Optional.of(insert(context, pointer, own.get()));
        }
        Optional<WayPicker.Hit> other = picker.curve(context.layout(), (id, way) -> isOwn(way));
        boolean isDrawing = isDrawing(context) && own.isEmpty();
        if (other.isPresent() && !isDrawing && focus.sketch().isEmpty() && !pointer.isShiftDown()) {
            context.findings().focused(Focus.on(other.get().id(), Focus.LAST));
            return Optional.empty();
        }
        // A point on another way goes to its middle, which makes a clean fork.
        return other.filter(hit -> !noun.equals("lake"))
                .map(WayPicker.Hit::place)
                .or(pointer::place)
                .flatMap(place ->
                        isDrawing ? Optional.of(extend(context, pointer, place)) : begin(context, pointer, place));
    }

    private boolean isOwn(Way way) {
        return way.noun().equals(noun);
    }

    private Optional<Way> selected(ToolContext context) {
        return Optional.ofNullable(context.layout().ways().get(context.focus().id()))
                .filter(this::isOwn);
    }

    /** A way that has only just been made may not have reached the window yet. */
    private boolean isDrawing(ToolContext context) {
        String id = context.focus().id();
        return selected(context).isPresent()
                || (!id.isEmpty() && !context.layout().has(id));
    }

    private static Optional<Gesture> pressKnot(ToolContext context, Pointer pointer, Focus focus) {
        context.findings().focused(focus);
        if (pointer.isCtrlDown()) {
            context.session().issue(LayoutRequests.deletePoint(focus.id(), context.layout(), focus::knotIn));
            return Optional.empty();
        }
        boolean widens =
                pointer.isShiftDown() && !context.layout().way(focus.id()).isClosed();
        return Optional.of(RequestDrag.overGround(
                context.session(),
                pointer,
                changing(focus.id(), widens ? "Set a width of" : "Move a point of", (knots, place) -> {
                    Way.Knot old = knots.get(focus.knot());
                    double width = Math.max(
                            Way.NARROWEST, Math.min(Way.WIDEST, 2 * old.place().distance(place)));
                    knots.set(
                            focus.knot(),
                            (widens ? new Way.Knot(old.place(), width) : new Way.Knot(place, old.widthMetres()))
                                    .rounded());
                })));
    }

    private static Gesture insert(ToolContext context, Pointer pointer, WayPicker.Hit hit) {
        context.findings().focused(Focus.on(hit.id(), hit.span() + 1));
        return RequestDrag.overGround(
                context.session(),
                pointer,
                hit.place(),
                changing(
                        hit.id(),
                        "Insert a point in",
                        (knots, place) -> knots.add(hit.span() + 1, new Way.Knot(place, hit.widthMetres()).rounded())));
    }

    /** From the start if that is the selected point, and otherwise from the end. */
    private static Gesture extend(ToolContext context, Pointer pointer, WorldPoint first) {
        Focus focus = context.focus();
        boolean isAtStart = focus.knot() == 0;
        context.findings().focused(Focus.on(focus.id(), isAtStart ? 0 : Focus.LAST));
        return RequestDrag.overGround(
                context.session(), pointer, first, changing(focus.id(), "Extend", (knots, place) -> {
                    double width = knots.get(isAtStart ? 0 : knots.size() - 1).widthMetres();
                    knots.add(isAtStart ? 0 : knots.size(), new Way.Knot(place, width).rounded());
                }));
    }

    private static Function<WorldPoint, Request> changing(
            String id, String verb, BiConsumer<List<Way.Knot>, WorldPoint> change) {
        return place -> LayoutRequests.change(id, verb, way -> way.changing(knots -> change.accept(knots, place)));
    }

    private Optional<Gesture> begin(ToolContext context, Pointer pointer, WorldPoint first) {
        List<WorldPoint> sketch = context.focus().sketch();
        Function<WorldPoint, List<WorldPoint>> with =
                place -> Stream.concat(sketch.stream(), Stream.of(place)).toList();
        if (!sketch.isEmpty() && sketch.get(sketch.size() - 1).distance(first) < 0.5) {
            return Optional.empty();
        }
        if (sketch.size() < (noun.equals("lake") ? 2 : 1)) {
            context.findings().focused(new Focus("", Focus.LAST, with.apply(first)));
            return Optional.empty();
        }
        String id = LayoutEdits.freshId(context.layout(), noun, sketch.get(0));
        context.findings().focused(Focus.on(id, Focus.LAST));
        return Optional.of(RequestDrag.overGround(
                context.session(),
                pointer,
                first,
                place -> LayoutRequests.put(id, live -> maker.make(context.settings(), live, with.apply(place)))
                        .labelled("Draw " + id)));
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        return selected(context).map(way -> WayMarks.selected(context, way)).orElseGet(() -> WayMarks.sketch(context));
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        WayPicker picker = new WayPicker(pointer);
        Optional<Way> way = selected(context);
        OptionalInt knot = way.map(picker::knot).orElse(OptionalInt.empty());
        if (knot.isPresent()) {
            return WayMarks.overKnot(context, way.orElseThrow().knots().get(knot.getAsInt()), pointer);
        }
        Optional<WayPicker.Hit> hit = picker.curve(context.layout(), (id, other) -> isOwn(other));
        Optional<WorldPoint> from = way.map(each -> each.knots()
                        .get(context.focus().knot() == 0 ? 0 : each.knots().size() - 1)
                        .place())
                .or(() -> context.focus().sketch().stream().reduce((first, second) -> second));
        if (hit.isPresent()
                && (from.isEmpty() || hit.get().id().equals(context.focus().id()))) {
            return WayMarks.overCurve(context, hit.get());
        }
        return pointer.place().map(place -> WayMarks.next(context, from, place)).orElse(List.of());
    }
}
