package dev.understory.editor.tools.place;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.requests.Request;
import dev.understory.editor.requests.StrokeLines;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.RequestDrag;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A brush that strews the models which are chosen in the browser. */
public final class ScatterTool implements Tool {
    @Override
    public Info info() {
        return new Info(
                Mode.PLACE,
                "Scatter",
                "mdi2s-scatter-plot-outline",
                "Drag to scatter what is chosen under Objects, where Ctrl+click chooses several. Ctrl takes them away again.",
                Set.of(),
                List.of(Parameter.SCATTER_RADIUS, Parameter.SPACING, Parameter.VARIETY, Parameter.ALIGN));
    }

    @Override
    public Optional<Gesture> press(ToolContext context, Pointer start) {
        List<String> models = context.placings().assets().stream()
                .filter(asset -> context.placings().manifest().indexOf(asset) >= 0)
                .toList();
        if (models.isEmpty()) {
            throw new InputException("choose a model under Objects first");
        }
        ToolSettings settings = context.settings();
        double radius = settings.get(Parameter.SCATTER_RADIUS);
        ObjectNode line = Operations.line("scatter")
                .put("radius", radius)
                .put("spacing", settings.get(Parameter.SPACING))
                .put("variety", settings.get(Parameter.VARIETY))
                .put("align", settings.get(Parameter.ALIGN))
                .put("erase", start.isCtrlDown())
                .set("assets", Json.tree(models));
        return start.place().map(first -> {
            List<WorldPoint> path = new ArrayList<>(List.of(first.rounded()));
            Request dab = Request.of(StrokeLines.at(line, path));
            return RequestDrag.following(
                            context.session(),
                            start,
                            pointer -> pointer.place()
                                    .filter(place -> place.distance(path.get(path.size() - 1)) > radius / 4)
                                    .map(place -> {
                                        path.add(place.rounded());
                                        return Request.of(StrokeLines.at(line, path));
                                    }))
                    .startingWith(() -> dab);
        });
    }

    @Override
    public List<Overlay> cursor(ToolContext context, Pointer pointer) {
        return pointer
                .place()
                .map(place -> context.ring(
                        place,
                        context.settings().get(Parameter.SCATTER_RADIUS),
                        pointer.isCtrlDown() ? 0xFF8A70 : 0x8BE08B,
                        2))
                .stream()
                .toList();
    }
}
