package dev.understory.editor.tools.layout;

import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Set;

/** The tools of the Layout mode. */
public final class LayoutTools {
    private static final String EDITING = " Drag a point or the line. Ctrl deletes, Shift widens, Esc finishes.";

    private LayoutTools() {}

    public static List<Tool> all() {
        return List.of(
                spline(
                        "road",
                        "mdi2r-road-variant",
                        "Click to add points." + EDITING,
                        Set.of(Tool.Setting.ROAD_STYLE),
                        LayoutTools::road,
                        Parameter.ROAD_WIDTH),
                new RouteTool(),
                spline(
                        "river",
                        "mdi2w-waves",
                        "Click along its course." + EDITING,
                        Set.of(),
                        LayoutTools::river,
                        Parameter.RIVER_WIDTH,
                        Parameter.RIVER_DEPTH),
                spline(
                        "lake",
                        "mdi2w-water",
                        "Click around the shore. Drag a point or the line. Ctrl deletes, Esc finishes.",
                        Set.of(),
                        LayoutTools::lake,
                        Parameter.LAKE_DEPTH),
                new DecalTool());
    }

    private static Tool spline(
            String noun,
            String icon,
            String hint,
            Set<Tool.Setting> settings,
            SplineTool.Maker maker,
            Parameter... parameters) {
        return new SplineTool(
                new Tool.Info(Tool.Mode.LAYOUT, Names.title(noun), icon, hint, settings, List.of(parameters)),
                noun,
                maker);
    }

    private static Way road(ToolSettings settings, LiveWorld live, List<WorldPoint> places) {
        return new Way(
                knots(places, settings.get(Parameter.ROAD_WIDTH)),
                new Way.Road(settings.roadStyle(), Way.Road.USUAL_SMOOTHING, 0));
    }

    private static Way river(ToolSettings settings, LiveWorld live, List<WorldPoint> places) {
        return new Way(
                knots(places, settings.get(Parameter.RIVER_WIDTH)), new Way.River(settings.get(Parameter.RIVER_DEPTH)));
    }

    private static Way lake(ToolSettings settings, LiveWorld live, List<WorldPoint> places) {
        List<Way.Knot> shore = knots(places, 1);
        return new Way(shore, new Way.Lake(LayoutEdits.levelFor(live, shore), settings.get(Parameter.LAKE_DEPTH)));
    }

    private static List<Way.Knot> knots(List<WorldPoint> places, double widthMetres) {
        return places.stream()
                .map(place -> new Way.Knot(place, widthMetres).rounded())
                .toList();
    }
}
