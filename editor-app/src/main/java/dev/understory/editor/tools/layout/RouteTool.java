package dev.understory.editor.tools.layout;

import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.way.Route;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Asks for a road between two clicks. */
final class RouteTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.LAYOUT,
                "Route",
                "mdi2m-map-marker-path",
                "Click where the road starts, then where it ends. It winds to keep the gradient, and avoids water.",
                Set.of(Setting.ROAD_STYLE),
                List.of(Parameter.ROAD_WIDTH, Parameter.GRADIENT));
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer pointer) {
        new WayPicker(pointer)
                .curve(context.layout(), (id, way) -> way.kind() instanceof Way.Road)
                .map(WayPicker.Hit::place)
                .or(pointer::place)
                .ifPresent(place -> click(context, place));
        return Optional.empty();
    }

    private static void click(ToolContext context, WorldPoint place) {
        List<WorldPoint> sketch = context.focus().sketch();
        context.findings().focused(sketch.isEmpty() ? new Focus("", Focus.LAST, List.of(place)) : Focus.NONE);
        if (!sketch.isEmpty()) {
            ToolSettings settings = context.settings();
            Way.Road road =
                    new Way.Road(settings.roadStyle(), Way.Road.USUAL_SMOOTHING, settings.get(Parameter.GRADIENT));
            context.findings().wantsRoute(new Route(sketch.get(0), place, settings.get(Parameter.ROAD_WIDTH), road));
        }
    }

    @Override
    public List<Overlay> marks(ToolContext context) {
        return WayMarks.sketch(context);
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return pointer.place()
                .map(place ->
                        WayMarks.next(context, context.focus().sketch().stream().findFirst(), place))
                .orElse(List.of());
    }
}
