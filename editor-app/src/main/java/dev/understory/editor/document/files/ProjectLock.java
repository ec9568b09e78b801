package dev.understory.editor.document.files;

import dev.understory.editor.store.Change;
import dev.understory.editor.store.Journal;
import dev.understory.editor.store.LockFile;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** An editor's hold on its project: the lock that lets it save, and the journal that outlives a crash. */
public final class ProjectLock implements AutoCloseable {
    private final Path folder;
    private final Journal journal;
    private final Baseline journalled;
    private final Consumer<String> warn;
    private Optional<LockFile> lock = Optional.empty();
    private String obstacle = "";
    private boolean hasWarned;

    public ProjectLock(Path folder, World world, Design design, Consumer<String> warn, Optional<Executor> flusher) {
        this.folder = folder;
        this.warn = warn;
        journal = new Journal(folder);
        flusher.ifPresent(executor -> journal.flushOn(executor, this::warnOf));
        journalled = new Baseline(world, world.layers().copy(), design);
        tryLock();
    }

    private void tryLock() {
        try {
            lock = lock.or(new ProjectFolder(folder)::lock);
            obstacle = lock.isPresent() ? "" : "another editor has it open";
        } catch (InputException e) {
            obstacle = "its folder cannot be written to (" + e.getMessage() + ")";
        }
    }

    /** Why the project is read-only; empty if it is not. */
    public String obstacle() {
        return obstacle;
    }

    /** Whatever stood in the way may have gone by now. */
    public void requireLock() {
        tryLock();
        if (lock.isEmpty()) {
            throw new InputException(folder, "it is read-only here, since " + obstacle + "; save it as another folder");
        }
        new ProjectFolder(folder).finish();
    }

    public void touch(LayerId layer, BlockKey block) {
        journalled.touch(layer, block);
    }

    /** Journals all that has changed since the last call. */
    public void note(Design current, Supplier<List<Change>> unsaved) {
        keep(current, () -> journal.add(journalled.changes(current), unsaved));
    }

    /** After the files have changed, by a save or from outside. */
    public void restart(Design current, List<Change> unsaved) {
        keep(current, () -> journal.replace(unsaved));
    }

    /** Whether all unsaved work is in the journal. */
    public boolean isSafe() {
        return !hasWarned;
    }

    /** An edit that cannot be journalled still stands. */
    private void keep(Design current, Runnable write) {
        try {
            write.run();
            journalled.catchUp(current);
            hasWarned = false;
        } catch (InputException e) {
            if (!hasWarned) {
                warnOf(e);
            }
            hasWarned = true;
        }
    }

    private void warnOf(InputException cause) {
        warn.accept("edits are not safe from a crash, since the journal cannot be written; use Save As. "
                + cause.getMessage());
    }

    public void discardJournal() {
        journal.discard();
    }

    @Override
    public void close() {
        journal.close();
        lock.ifPresent(LockFile::close);
    }
}
