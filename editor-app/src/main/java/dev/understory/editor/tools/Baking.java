package dev.understory.editor.tools;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.viewport.camera.CameraRig;
import java.nio.file.Path;
import java.util.Objects;

/** Bakes a document, for the window and for the command line alike. */
public final class Baking {
    private Baking() {}

    /** It bakes the world as it is now, with its unsaved edits. */
    public static Bake begin(Document document, Path out, Shard shard) {
        document.requireSound();
        Project project = document.project();
        return new Bake(
                document.live(),
                ground -> Objects.requireNonNullElseGet(project.startView(), () -> CameraRig.overview(ground)),
                out,
                shard);
    }
}
