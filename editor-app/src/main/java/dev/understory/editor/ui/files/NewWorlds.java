package dev.understory.editor.ui.files;

import dev.understory.editor.document.Project;
import dev.understory.editor.ui.state.Jobs;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the forms that make a world share. */
final class NewWorlds {
    private NewWorlds() {}

    /** Writes a new project, which must not be left half done, and then closes the form. */
    static void create(
            Jobs jobs, Supplier<Project> work, Runnable close, Consumer<Project> onMade, Consumer<Throwable> refuse) {
        jobs.runToEnd(
                "Creating",
                work,
                project -> {
                    close.run();
                    onMade.accept(project);
                },
                refuse);
    }
}
