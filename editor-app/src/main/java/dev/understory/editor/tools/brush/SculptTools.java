package dev.understory.editor.tools.brush;

import dev.understory.editor.document.Stamps;
import dev.understory.editor.document.Stroke;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolSettings;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** The tools of the Sculpt mode. */
public final class SculptTools {
    private SculptTools() {}

    public static List<Tool> all() {
        return List.of(
                brush(info("Raise", "mdi2a-arrow-up-bold", "Drag to raise. Ctrl lowers, Shift smooths."), raising(1)),
                brush(
                        info("Lower", "mdi2a-arrow-down-bold", "Drag to lower. Ctrl raises, Shift smooths."),
                        raising(-1)),
                brush(
                        info("Smooth", "mdi2w-waves", "Drag to even out bumps."),
                        (settings, start, now) -> new Sculpt.Smooth()),
                brush(
                        info(
                                "Flatten",
                                "mdi2a-arrow-collapse-vertical",
                                "Drag to level to the height where you start. Shift smooths."),
                        (settings, start, now) ->
                                new Sculpt.Flatten(OptionalDouble.of(start.hit().orElseThrow().y))),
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
                        (settings, start, now) -> new Sculpt.Terrace(settings.get(Parameter.STEP))),
                brush(
                        info(
                                "Noise",
                                "mdi2c-chart-bell-curve",
                                "Drag to roughen. Ctrl takes the same bumps away.",
                                Parameter.NOISE_SIZE),
                        (settings, start, now) ->
                                new Sculpt.Noise(settings.get(Parameter.NOISE_SIZE), now.isCtrlDown() ? -1 : 1)),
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
                        (settings, start, now) -> new Sculpt.Thermal(settings.get(Parameter.RESTING_ANGLE))),
                brush(
                        info(
                                "Hydraulic erosion",
                                "mdi2w-weather-pouring",
                                "Drag to let rain cut gullies. A wider brush cuts wider ones."),
                        (settings, start, now) -> new Sculpt.Hydraulic()),
                new BrushTool(
                        info("Holes", "mdi2c-circle-off-outline", "Drag to cut a hole in the ground. Ctrl fills it."),
                        (settings, start, now) -> Effect.holes(now.isCtrlDown())),
                brush(
                        info("Erase", "mdi2e-eraser", "Drag to take away what the chosen layer holds."),
                        (settings, start, now) -> new Sculpt.Erase()));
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

    private static Tool brush(Tool.Info info, BrushTool.EffectChooser chooser) {
        return new BrushTool(
                info,
                (settings, start, now) ->
                        now.isShiftDown() ? new Sculpt.Smooth() : chooser.choose(settings, start, now));
    }

    private static BrushTool.EffectChooser raising(int direction) {
        return (settings, start, now) -> new Sculpt.Raise(now.isCtrlDown() ? -direction : direction);
    }

    private static Tool setHeight() {
        return new SamplingTool(
                brush(
                        info(
                                "Set height",
                                "mdi2e-eyedropper",
                                "Drag to level to the height. Ctrl+click picks a height from the ground.",
                                Parameter.HEIGHT),
                        (settings, start, now) ->
                                new Sculpt.Flatten(OptionalDouble.of(settings.get(Parameter.HEIGHT)))),
                (findings, hit) -> findings.pickedHeight(Math.rint(hit.y * 100) / 100),
                settings -> Optional.empty());
    }

    private static Effect cloning(ToolSettings settings, Pointer start, Pointer now) {
        WorldPoint source = settings.cloneSource();
        if (source == null) {
            throw new InputException("first Ctrl+click the ground that should be copied");
        }
        return Sculpt.Clone.fitted(
                source,
                start.place().orElseThrow(),
                settings.radiusMetres(),
                at -> start.ground().shape().contains(at.x(), at.z())
                        ? start.ground().heightAt(at.x(), at.z())
                        : Double.NaN);
    }

    private static Stroke ramp(ToolSettings settings, Pointer start, Pointer now) {
        Sculpt.Ramp ramp = new Sculpt.Ramp(
                start.hit().orElseThrow().y,
                now.place().orElseThrow(),
                now.hit().orElseThrow().y);
        return placed(settings, ramp, start);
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
            HeightGrid image = settings.stamp() == null ? Stamps.mountain() : settings.stamp();
            return placed(settings, new Sculpt.Stamp(image, height, settings.get(Parameter.ROTATION)), now);
        });
    }

    private static Stroke placed(ToolSettings settings, Effect effect, Pointer at) {
        return new Stroke(
                settings.brush(effect, 1), List.of(new PathPoint(at.place().orElseThrow(), 0)));
    }
}
