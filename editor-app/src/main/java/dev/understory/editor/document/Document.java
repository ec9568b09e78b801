package dev.understory.editor.document;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldRect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
/** An open project with its live world and its history. It belongs to the GL thread. */
public final class Document implements AutoCloseable {
    private final Project project;
    private final LiveWorld live;
    private final History history = new History();
    private final LayerFiles layerFiles;
    private Design saved;
    private long savedState;
    private boolean isEditing;

    public Document(Gpu gpu, Project project) {
        this.project = project;
        saved = new Design(new Ecology(project.sources(), project.unpainted()), Overrides.NONE);
        live = new LiveWorld(gpu, project.world(), saved);
        layerFiles = new LayerFiles(project.folder(), project.world());
    }

    public Project project() {
        return project;
    }

    /** For queries and for drawing. Changes go through commands. */
    public LiveWorld live() {
        return live;
    }

    /** Does all of a command as one step of the history, or none of it. */
    public void execute(Command command) {
        try (Transaction transaction = begin(command.label())) {
            command.apply(transaction);
            transaction.commit();
        }
    }

    public Transaction begin(String label) {
        requireIdle();
        isEditing = true;
        return new Transaction(this, label);
    }

    void ended(@Nullable Edit committed, @Nullable Object mergeKey) {
        isEditing = false;
        if (committed != null) {
            history.push(committed, mergeKey);
        }
    }

    /** The one place where layers change. */
    void store(LayerId layer, Map<BlockKey, float[]> blocks, WorldRect area) {
        blocks.forEach((key, samples) -> {
            project.world().layers().get(layer).put(key, samples);
            layerFiles.touch(layer, key);
        });
        live.changed(layer.kind(), area);
    }

    public void undo() {
        requireIdle();
        history.stepBack().swap(this);
    }

    public void redo() {
        requireIdle();
        history.stepForward().swap(this);
    }

    /** Undoes or redoes until this many steps are done. */
    public void goTo(int steps) {
        while (history.done() > steps) {
            undo();
        }
        while (history.done() < steps) {
            redo();
        }
    }

    /** The history's steps, oldest first, undone ones included. */
    public List<String> steps() {
        return history.labels();
    }

    public int stepsDone() {
        return history.done();
    }

    public boolean hasUnsavedWork() {
        return history.state() != savedState;
    }

    /** Replaces each changed file atomically. If that fails, the work is still here and can be saved again. */
    public void save() {
        requireIdle();
        Path folder = project.folder();
        Design design = live.design();
        // Until all is written, the files match no state of the history.
        savedState = -1;
        layerFiles.save();
        SourceFiles.save(folder, saved.ecology().sources(), design.ecology().sources());
        if (!design.ecology().unpainted().equals(saved.ecology().unpainted())) {
            ProjectFile.update(folder, design.ecology().unpainted());
        }
        saved = design;
        savedState = history.state();
    }

    private void requireIdle() {
        if (isEditing) {
            throw new IllegalStateException("Another edit has not ended");
        }
    }

    @Override
    public void close() {
        live.close();
    }
}
