package dev.understory.editor.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.SavedView;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Lens;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3d;

/** A smooth move through some cameras. */
public record CameraPath(List<Key> keys) {
    public record Key(Camera camera, Lens lens, double hour) {}

    public CameraPath {
        keys = List.copyOf(keys);
        InputException.requireRange("the number of a camera path's keys", keys.size(), 2, 1000);
    }

    /** docs/light.md describes the file. A key takes what it leaves out from {@code usual}. */
    public static CameraPath read(Path file, Frame usual) {
        String text = TextFiles.read(file);
        try {
            return new CameraPath(new Fields(Json.parse(text))
                    .objects("keys").stream().map(key -> key(key, usual)).toList());
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    private static Key key(Fields fields, Frame usual) {
        Vector3d eye = new Vector3d(fields.numbers("camera", 3, "[x, y, z]"));
        InputException.requireRange(
                "the camera's distance from the world's corner", eye.length(), 0, Camera.FARTHEST_METRES);
        Lens lens = usual.lens();
        Key key = new Key(
                Camera.lookingAt(eye, new Vector3d(fields.numbers("lookAt", 3, "[x, y, z]"))),
                new Lens(
                        fields.number("lens", 12, 300, lens.focalMillimetres()),
                        fields.number("focus", 0.4, 100_000, lens.focusMetres()),
                        fields.number("fStop", 0.5, Lens.PINHOLE, lens.fStop()),
                        fields.number("exposure", -4, 4, lens.exposureStops())),
                fields.number("hour", 0, 24, usual.environment().hour()));
        fields.refuseMisspelt();
        return key;
    }

    public String toJson() {
        ObjectNode json = Json.object();
        for (Key key : keys) {
            ObjectNode entry = json.withArrayProperty("keys").addObject().setAll(SavedView.json(key.camera));
            entry.put("lens", key.lens.focalMillimetres())
                    .put("focus", key.lens.focusMetres())
                    .put("fStop", key.lens.fStop())
                    .put("exposure", key.lens.exposureStops())
                    .put("hour", key.hour);
        }
        return Json.pretty(json);
    }

    /** {@code usual} as seen at a share of the way, from 0 to 1. The keys lie evenly in time. */
    public Frame at(double share, Frame usual) {
        int from = Math.min((int) (share * (keys.size() - 1)), keys.size() - 2);
        double part = share * (keys.size() - 1) - from;
        Key first = keys.get(from);
        Key second = keys.get(from + 1);
        ToDoubleFunction<ToDoubleFunction<Key>> curved =
                value -> curve(from, part, index -> value.applyAsDouble(keys.get(index)));
        // These have limits, which a curve could overshoot.
        ToDoubleFunction<ToDoubleFunction<Key>> straight =
                value -> value.applyAsDouble(first) + part * (value.applyAsDouble(second) - value.applyAsDouble(first));
        Camera camera = new Camera(
                new Vector3d(
                        curved.applyAsDouble(key -> key.camera.position().x()),
                        curved.applyAsDouble(key -> key.camera.position().y()),
                        curved.applyAsDouble(key -> key.camera.position().z())),
                curve(from, part, this::unwoundYaw),
                curved.applyAsDouble(key -> key.camera.pitch()));
        Lens lens = new Lens(
                straight.applyAsDouble(key -> key.lens.focalMillimetres()),
                straight.applyAsDouble(key -> key.lens.focusMetres()),
                straight.applyAsDouble(key -> key.lens.fStop()),
                straight.applyAsDouble(key -> key.lens.exposureStops()));
        return usual.from(camera, lens).in(usual.environment().at(straight.applyAsDouble(Key::hour)));
    }

    /** Each key is reached by the shorter turn. */
    private double unwoundYaw(int index) {
        double yaw = keys.get(0).camera.yaw();
        for (Key key : keys.subList(1, index + 1)) {
            yaw += Math.IEEEremainder(key.camera.yaw() - yaw, 2 * Math.PI);
        }
        return yaw;
    }

    /** Catmull and Rom's spline. */
    private double curve(int from, double part, IntToDoubleFunction valueAt) {
        double start = valueAt.applyAsDouble(from);
        double end = valueAt.applyAsDouble(from + 1);
        double leaving = from == 0 ? end - start : (end - valueAt.applyAsDouble(from - 1)) / 2;
        double arriving = from + 2 == keys.size() ? end - start : (valueAt.applyAsDouble(from + 2) - start) / 2;
        return start
                + (end - start) * part * part * (3 - 2 * part)
                + part * (1 - part) * (leaving * (1 - part) - arriving * part);
    }
}
