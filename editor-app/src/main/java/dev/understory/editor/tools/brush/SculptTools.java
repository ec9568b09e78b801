package dev.understory.editor.tools.brush;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Stamps;
import dev.understory.editor.extension.SculptBrush;
import dev.understory.editor.operations.SculptBrushes;
import dev.understory.editor.requests.StrokeLines;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The tools of the Sculpt mode. */
public final class SculptTools {
    private SculptTools() {}

    public static List<Tool> all() {
        return List.of(
                brush(
                        info("Raise", "mdi2a-arrow-up-bold", "Drag to raise. Ctrl lowers, Shift smooths."),
                        raising(true)),
                brush(
                        info("Lower", "mdi2a-arrow-down-bold", "Drag to lower. Ctrl raises, Shift smooths."),
                        raising(false)),
                brush(
                        info("Smooth", "mdi2w-waves", "Drag to even out bumps."),
                        (settings, start, now) -> new SculptBrushes.Smooth()),
                brush(
                        info(
                                "Flatten",
                                "mdi2a-arrow-collapse-vertical",
                                "Drag to level to the height where you start. Shift smooths."),
                        (settings, start, now) ->
                                new SculptBrushes.Flatten(start.hit().orElseThrow().y)),
                setHeight(),
                new PlacingTool(
                        new Tool.Info(
                                Tool.Mode.SCULPT,
                                "Ramp",
                                "mdi2s-slope-uphill",
                                "Drag from one end of the ramp to the other.",
                                Set.of(Tool.Setting.BRUSH),
                                List.of()),
                        SculptTools::ramp),
                brush(
                        info(
                                "Terrace",
                                "mdi2s-stairs",
                                "Drag over a slope to cut it into steps. Shift smooths.",
                                Parameter.STEP),
                        (settings, start, now) -> new SculptBrushes.Terrace(settings.get(Parameter.STEP))),
                brush(
                        info(
                                "Noise",
                                "mdi2c-chart-bell-curve",
                                "Drag to roughen. Ctrl takes the same bumps away.",
                                Parameter.NOISE_SIZE),
                        (settings, start, now) ->
                                new SculptBrushes.Noise(settings.get(Parameter.NOISE_SIZE), now.isCtrlDown())),
                new SamplingTool(
                        brush(
                                info(
                                        "Clone",
                                        "mdi2c-content-duplicate",
                                        "Ctrl+click the ground to copy, then drag where it should go."),
                                SculptTools::cloning),
                        (findings, hit) -> findings.pickedCloneSource(new WorldPoint(hit.x, hit.z)),
                        settings -> Optional.ofNullable(settings.cloneSource())),
                stamp(),
                brush(
                        info(
                                "Thermal erosion",
                                "mdi2l-landslide",
                                "Drag to let steep ground slide down to its resting angle.",
                                Parameter.RESTING_ANGLE),
                        (settings, start, now) -> new SculptBrushes.Thermal(settings.get(Parameter.RESTING_ANGLE))),
                brush(
                        info(
                                "Hydraulic erosion",
                                "mdi2w-weather-pouring",
                                "Drag to let rain cut gullies. A wider brush cuts wider ones."),
                        (settings, start, now) -> new SculptBrushes.Hydraulic()),
                new BrushTool(
                        info("Holes", "mdi2c-circle-off-outline", "Drag to cut a hole in the ground. Ctrl fills it."),
                        (settings, start, now) -> StrokeLines.sculpt(new SculptBrushes.Holes(now.isCtrlDown()))),
                brush(
                        info("Erase", "mdi2e-eraser", "Drag to take away what the chosen layer holds."),
                        (settings, start, now) -> new SculptBrushes.Erase()));
    }

    private static Tool.Info info(String name, String icon, String hint, Parameter... parameters) {
        return new Tool.Info(
                Tool.Mode.SCULPT,
                name,
                icon,
                hint,
                Set.of(Tool.Setting.BRUSH, Tool.Setting.STRENGTH),
                List.of(parameters));
    }

    /** Gives the record of a brush for the panel's settings and the held keys. {@code start} is on the ground. */
    interface BrushChooser {
        SculptBrush choose(ToolSettings settings, Pointer start, Pointer now);
    }

    /** With Shift, it smooths. */
    static BrushTool brush(Tool.Info info, BrushChooser chooser) {
        return new BrushTool(
                info,
                (settings, start, now) -> StrokeLines.sculpt(
                        now.isShiftDown() ? new SculptBrushes.Smooth() : chooser.choose(settings, start, now)));
    }

    private static BrushChooser raising(boolean isUp) {
        return (settings, start, now) ->
                isUp != now.isCtrlDown() ? new SculptBrushes.Raise() : new SculptBrushes.Lower();
    }

    private static Tool setHeight() {
        return new SamplingTool(
                brush(
                        info(
                                "Set height",
                                "mdi2e-eyedropper",
                                "Drag to level to the height. Ctrl+click picks a height from the ground.",
                                Parameter.HEIGHT),
                        (settings, start, now) -> new SculptBrushes.SetHeight(settings.get(Parameter.HEIGHT))),
                (findings, hit) -> findings.pickedHeight(Math.rint(hit.y * 100) / 100),
                settings -> Optional.empty());
    }

    private static SculptBrush cloning(ToolSettings settings, Pointer start, Pointer now) {
        WorldPoint source = settings.cloneSource();
        if (source == null) {
            throw new InputException("first Ctrl+click the ground that should be copied");
        }
        Sculpt.Clone fitted = Sculpt.Clone.fitted(
                source,
                start.place().orElseThrow(),
                settings.radiusMetres(),
                at -> start.ground().shape().contains(at.x(), at.z())
                        ? start.ground().heightAt(at.x(), at.z())
                        : Double.NaN);
        return new SculptBrushes.Clone(
                null, false, new double[] {fitted.eastMetres(), fitted.southMetres(), fitted.liftMetres()});
    }

    private static ObjectNode ramp(ToolSettings settings, Pointer start, Pointer now) {
        double[] heights = {start.hit().orElseThrow().y, now.hit().orElseThrow().y};
        return StrokeLines.at(
                StrokeLines.sculpt(new SculptBrushes.Ramp(heights)),
                List.of(start.place().orElseThrow(), now.place().orElseThrow()));
    }

    private static Tool stamp() {
        Tool.Info info = new Tool.Info(
                Tool.Mode.SCULPT,
                "Stamp",
                "mdi2s-stamper",
                "Press to add the image, and drag to move it. The radius scales it. Ctrl digs it in.",
                Set.of(Tool.Setting.BRUSH, Tool.Setting.STAMP),
                List.of(Parameter.STAMP_HEIGHT, Parameter.ROTATION));
        return new PlacingTool(info, (settings, start, now) -> {
            double height = settings.get(Parameter.STAMP_HEIGHT) * (now.isCtrlDown() ? -1 : 1);
            Path image = Optional.ofNullable(settings.stamp())
                    .flatMap(Stamps::fileOf)
                    .orElse(null);
            return StrokeLines.at(
                    StrokeLines.sculpt(new SculptBrushes.Stamp(height, image, settings.get(Parameter.ROTATION))),
                    List.of(now.place().orElseThrow()));
        });
    }
}
