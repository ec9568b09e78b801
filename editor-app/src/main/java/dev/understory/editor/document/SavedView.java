package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import java.nio.file.Path;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Where a user last had the camera in a project. It is personal, so it lies in the folder that git ignores. */
public final class SavedView {
    private SavedView() {}

    /** The user's last view, or else the project's starting one. */
    public static Optional<Camera> load(Project project) {
        try {
            return Optional.of(Folders.readJson(file(project.folder()), SavedView::camera));
        } catch (InputException absentOrBroken) {
            return Optional.ofNullable(project.startView());
        }
    }

    /** Says whether it could be written. A read-only project merely starts from its usual view next time. */
    public static boolean store(Path folder, Camera camera) {

        try {
            Folders.writeText(file(folder), Json.pretty(json(camera)));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    public static ObjectNode json(Camera camera) {
        Vector3dc eye = camera.position();
        Vector3d target = camera.forward().mul(100).add(eye);
        ObjectNode json = Json.object();
        json.putArray("camera").add(eye.x()).add(eye.y()).add(eye.z());
        json.putArray("lookAt").add(target.x).add(target.y).add(target.z);
        return json;
    }

    @Internal
    public static Camera camera(Fields view) {
        return Camera.lookingAt(
                new Vector3d(view.numbers("camera", 3, "[x, y, z]")),
                new Vector3d(view.numbers("lookAt", 3, "[x, y, z]")));
    }

    private static Path file(Path folder) {
        return folder.resolve(ProjectFolder.LOCAL).resolve("view.json");
    }
}
