package dev.understory.editor.document;

import dev.understory.editor.document.files.ProjectLock;
import dev.understory.editor.store.Change;
import dev.understory.editor.store.Journal;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/** The persistence manager. Keeps a document and its files in step: saving, taking in others' changes, journalling and recovering. It belongs to the GL thread. */
public final class Keeper {
    /** {@code files} is how many the unsaved work had changed. */
    public record Recovered(int files, List<String> conflicts) {}

    final ProjectStore store;
    private final Document document;
    private Project project;
    private Optional<ProjectLock> projectLock = Optional.empty();
    private Consumer<String> warn = text -> {};
    private Optional<Executor> flusher = Optional.empty();
    private long savedRevision;
    private long abandonedRevision = -1;

    Keeper(Document document, Project project) {
        this.document = document;
        this.project = project;
        store = new ProjectStore(project);
    }

    Project project() {
        return project;
    }

    private Design design() {
        return document.live().design();
    }

    /** Makes this an editor of the project: it takes the lock if it can, and journals every edit from now on. */
    public void takeCharge(Consumer<String> warnings) {
        warn = warnings;
        projectLock = Optional.of(new ProjectLock(project.folder(), project.world(), design(), warnings, flusher));
    }

    /** The same, but an edit is on the disk only once {@code executor}, which must have one thread, has done all that it was given. */
    @Internal
    public void takeCharge(Consumer<String> warnings, Executor executor) {
        flusher = Optional.of(executor);
        takeCharge(warnings);
    }

    /** Why it cannot be saved where it is; empty if it can. */
    public String obstacle() {
        return projectLock.map(ProjectLock::obstacle).orElse("");
    }

    void touch(LayerId layer, BlockKey block) {
        store.touch(layer, block);
        projectLock.ifPresent(own -> own.touch(layer, block));
    }

    void journal() {
        projectLock.ifPresent(own -> own.note(design(), () -> store.unsaved(design())));
    }

    boolean isSaved(long revision) {
        return revision == savedRevision;
    }

    /** Takes in the files that have changed on disk, as one step that keeps unsaved work. Says whether the world has changed. */
    public boolean reload() {
        document.requireAlone();
        long before = document.revision();
        store.reload(design()).ifPresent(update -> {
            apply("Reload changed files", update);
            update.conflicts().forEach(warn);
            inStep();
        });
        return document.revision() != before;
    }

    /** Compiles the rules and reads the broken files again, since the kinds that plug-ins add have changed. */
    @Internal
    public void followPlugins() {
        document.requireAlone();
        try {
            document.live().setDesign(design().with(design().ecology().sources()));
        } catch (InputException e) {
            warn.accept("the rules stay as they were compiled: " + e.getMessage());
        }
        store.retryProblems();
        reload();
    }

    private void inStep() {
        List<Change> unsaved = store.unsaved(design());
        savedRevision = unsaved.isEmpty() ? document.revision() : -1;
        projectLock.ifPresent(own -> own.restart(design(), unsaved));
    }

    private void apply(String label, ProjectStore.Update update) {
        try (Transaction transaction = document.begin(label)) {
            update.tiles()
                    .forEach((place, tile) -> tile.differences(
                                    project.world().layers().get(place.layer()), place.tile())
                            .forEach((key, samples) -> transaction.write(
                                    place.layer(),
                                    Map.of(key, samples),
                                    key.bounds(project.world().shape()))));
            if (!update.design().sameAs(design())) {
                transaction.setDesign(update.design());
            }
            transaction.commitAsRead();
        }
    }

    /** All or nothing. If it fails, the work is still here and can be saved again. */
    public void save() {
        document.requireAlone();
        projectLock.ifPresent(ProjectLock::requireLock);
        reload();
        store.save(design());
        inStep();
    }

    /** Into a new or empty folder, which is the project's from then on. */
    public void saveAs(Path folder) {
        document.requireAlone();
        store.saveAs(folder, design(), project.startView());
        project = project.at(folder);
        projectLock.ifPresent(old -> {
            old.discardJournal();
            old.close();
            takeCharge(warn);
        });
        inStep();
    }

    /** Whether an editor has ended here and left unsaved work. */
    public boolean hasLostWork() {
        return withOrphans(orphans -> !orphans.isEmpty());
    }

    /** Takes that work in, as unsaved edits. It is forgotten only once it is in this editor's own journal. */
    public Recovered recover() {
        document.requireAlone();
        reload();
        return withOrphans(orphans -> {
            Set<String> files = new HashSet<>();
            List<String> conflicts = new ArrayList<>();
            for (Journal.Orphan orphan : orphans) {
                List<Change> changes = orphan.changes();
                ProjectStore.Update update = store.recover(design(), changes);
                apply("Recover unsaved work", update);
                inStep();
                changes.forEach(change -> files.add(change.path()));
                conflicts.addAll(update.conflicts());
                projectLock.filter(ProjectLock::isSafe).ifPresent(own -> orphan.delete());
            }
            return new Recovered(files.size(), conflicts);
        });
    }

    public void discardLostWork() {
        withOrphans(orphans -> {
            orphans.forEach(Journal.Orphan::delete);
            return orphans.size();
        });
    }

    private <T> T withOrphans(Function<List<Journal.Orphan>, T> work) {
        List<Journal.Orphan> orphans = Journal.orphansOf(project.folder());
        try {
            return work.apply(orphans);
        } finally {
            orphans.forEach(orphan -> orphan.lock().close());
        }
    }

    /** Says that the user does not want the unsaved work, unless more follows. Without this it is offered back after closing. */
    public void abandon() {
        document.requireAlone();
        abandonedRevision = document.revision();
    }

    void close() {
        projectLock.ifPresent(own -> {
            try (own) {
                if (!document.hasUnsavedWork() || abandonedRevision == document.revision()) {
                    own.discardJournal();
                }
            }
        });
        projectLock = Optional.empty();
    }
}
