package dev.understory.editor.document;

import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.WorldRect;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** An open project with its live world and its history. It belongs to the GL thread. */
public final class Document implements AutoCloseable {
    private final Project project;
    private final LiveWorld live;
    private final History history = new History();
    private final LayerFiles layerFiles;
    private final SourceFiles sourceFiles;
    private Design saved;
    private long savedState;
    private boolean isEditing;

    /** While the world is shown as it was before: how many steps are really done. */
    private OptionalInt afterSteps = OptionalInt.empty();

    /** A broken biome or rule file is left out and listed in {@link #problems}. */
    public Document(Gpu gpu, Project project) {
        this.project = project;
        sourceFiles = new SourceFiles(project.folder());
        Sources textures =
                Sources.NONE.with(TextureFiles.read(project.folder())).withModels(ModelFiles.read(project.folder()));
        Sources sources = sourceFiles.reload(textures, each -> new Ecology(each, new Unpainted("bare", true)));
        saved = design(ecology(sources));
        live = new LiveWorld(gpu, project.world(), saved);
        layerFiles = new LayerFiles(project.folder(), project.world());
    }

    private Design design(Ecology ecology) {
        EntityFiles.Contents placed =
                EntityFiles.read(project.folder(), project.world().shape());
        Overrides overrides = OverrideFiles.read(project.folder(), placed.pins());
        Layout layout = LayoutFiles.read(project.folder());
        try {
            return new Design(
                            ecology,
                            overrides,
                            project.terrain(),
                            layout,
                            Entities.NONE,
                            project.climate(),
                            CampaignFiles.read(project.folder()))
                    .with(placed.entities());
        } catch (InputException e) {
            // A road's style may be the very one that is broken.
            requireSound();
            throw new InputException(project.folder(), String.valueOf(e.getMessage()));
        }
    }

    private Ecology ecology(Sources sources) {
        try {
            return new Ecology(sources, project.unpainted());
        } catch (InputException e) {
            // The default biome may be the very one that is broken.
            requireSound();
            throw new InputException(project.folder().resolve(ProjectFile.NAME), "'defaultBiome': " + e.getMessage());
        }
    }

    /** Why files of the project are not in use. */
    public List<String> problems() {
        return sourceFiles.problems();
    }

    /** For those who cannot show a list of problems, and must not go on with part of a world. */
    public void requireSound() {
        if (!problems().isEmpty()) {
            throw new InputException(project.folder(), String.join("\n", problems()));
        }
    }

    /** Takes in the biome and rule files that have changed on disk, as one step. Returns those whose unsaved edits that replaced. */
    public List<SourceName> reloadSources() {
        List<SourceName> unsaved = sourceFiles.unsaved(live.ecology().sources());
        boolean wasSaved = !hasUnsavedWork();
        Design design = live.design();
        Sources sources = sourceFiles.reload(design.ecology().sources(), design::with);
        if (!sources.equals(design.ecology().sources())) {
            try (Transaction transaction = begin("Reload changed files")) {
                transaction.setDesign(design.with(sources));
                transaction.commit();
            }
            savedState = wasSaved ? history.state() : -1;
        }
        return unsaved.stream()
                .filter(name -> !Objects.equals(
                        sources.own().get(name),
                        design.ecology().sources().own().get(name)))
                .toList();
    }

    public boolean isEditing() {
        return isEditing;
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
        perform(command, null);
    }

    /** Design commands that follow each other with the same {@code mergeKey} become one step, as a slider's moves do. */
    public void execute(DesignCommand command, Object mergeKey) {
        perform(command, mergeKey);
    }

    private void perform(Command command, @Nullable Object mergeKey) {
        requireIdle();
        try (Transaction transaction = begin(command.labelIn(live.design()))) {
            command.apply(transaction);
            transaction.commit(mergeKey);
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
        requireStill();
        afterSteps = OptionalInt.empty();
        while (history.done() != steps) {
            (history.done() > steps ? history.stepBack() : history.stepForward()).swap(this);
        }
    }

    /** Shows the world as it was at the last checkpoint, or with none before the last edit. Any edit first switches back. */
    public void showBefore(boolean wanted) {
        requireIdle();
        int done = history.done();
        if (wanted && done > 0) {
            SortedMap<Integer, String> earlier = history.checkpoints().headMap(done);
            goTo(earlier.isEmpty() ? done - 1 : earlier.lastKey());
            afterSteps = OptionalInt.of(done);
        }
    }

    public boolean showsBefore() {
        return afterSteps.isPresent();
    }

    /** Names the world as it is now, for as long as the history reaches here. An empty name takes that away. */
    public void nameCheckpoint(String name) {
        requireIdle();
        history.name(name.strip());
    }

    /** Their names, by how many steps are done at each. */
    public SortedMap<Integer, String> checkpoints() {
        return history.checkpoints();
    }

    /** Equal numbers mean equal worlds. */
    public long revision() {
        return history.state();
    }

    /** The history's steps, oldest first, undone ones included. */
    public List<String> steps() {
        return history.labels();
    }

    public int stepsDone() {
        return history.done();
    }

    public boolean hasUnsavedWork() {
        return history.stateAfter(afterSteps.orElse(history.done())) != savedState;
    }

    /** Replaces each changed file atomically. If that fails, the work is still here and can be saved again. */
    public void save() {
        requireIdle();
        Path folder = project.folder();
        Design design = live.design();
        // Until all is written, the files match no state of the history.
        savedState = -1;
        layerFiles.save();
        TextureFiles.save(
                folder,
                saved.ecology().sources().textures(),
                design.ecology().sources().textures());
        ModelFiles.save(
                folder,
                saved.ecology().sources().models(),
                design.ecology().sources().models());
        EntityFiles.save(folder, saved.entities(), design.entities());
        sourceFiles.save(design.ecology().sources());
        CampaignFiles.save(folder, saved.campaign(), design.campaign());
        LayoutFiles.save(folder, saved.layout(), design.layout());
        OverrideFiles.save(folder, saved.overrides(), design.overrides());
        TerrainFiles.saveLayers(
                folder, saved.terrain().layers(), design.terrain().layers());
        ProjectFile.update(folder, saved, design);
        saved = design;
        savedState = history.state();
    }

    private void requireIdle() {
        requireStill();
        afterSteps.ifPresent(this::goTo);
    }

    private void requireStill() {
        if (isEditing) {
            throw new IllegalStateException("Another edit has not ended");
        }
    }

    @Override
    public void close() {
        live.close();
    }
}
