package dev.understory.editor.tools;

import dev.understory.editor.checks.Problem;
import dev.understory.editor.checks.Subject;
import dev.understory.editor.checks.Validation;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.loader.PluginJar;
import dev.understory.viewport.camera.CameraRig;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Bakes a document, for the window and for the command line alike. */
public final class Baking {
    private Baking() {}

    /** It bakes the world as it is now, with its unsaved edits. It refuses one that has errors. */
    public static Bake begin(Document document, Path out, Shard shard) {
        List<String> errors = Validation.all(Subject.of(document), false).stream()
                .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                .map(Problem::message)
                .toList();
        if (!errors.isEmpty()) {
            throw new InputException(
                    document.project().folder(),
                    "it is not baked until its errors are mended:\n" + String.join("\n", errors));
        }
        Project project = document.project();
        if (Project.isAt(out) && !PluginJar.filesIn(out).isEmpty()) {
            throw new InputException(
                    out, "it is a project, whose plug-ins the packs' would replace; bake into a folder of its own");
        }
        return new Bake(
                document.live(),
                ground -> Objects.requireNonNullElseGet(project.startView(), () -> CameraRig.overview(ground)),
                out,
                shard);
    }
}
