package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An open project with its live world and its history. It belongs to the GL thread. */
public final class Document implements AutoCloseable {

    private final Gpu gpu;
    private final LiveWorld live;
    private final History history = new History();
    private final Keeper keeper;
    private @Nullable Transaction open;
    private @Nullable EditGroup group;
    private @Nullable ObjectNode line;
    private boolean isDragging;
    private EditObserver observer = step -> {};

    /** While the world is shown as it was before: how many steps are really done. */
    private OptionalInt afterSteps = OptionalInt.empty();

    public Document(Gpu gpu, Project project) {
        this.gpu = gpu;
        live = new LiveWorld(gpu, project.world(), project.design());
        keeper = new Keeper(this, project);
    }

    public Keeper keeper() {
        return keeper;
    }

    /** Why files of the project are not in use. */
    public List<String> problems() {
        return keeper.store.problems();
    }

    /** For those who must not go on with part of a world. */
    public void requireSound() {
        if (!problems().isEmpty()) {
            throw new InputException(project().folder(), String.join("\n", problems()));
        }
    }

    public boolean isEditing() {
        return open != null || isDragging;
    }

    public Project project() {
        return keeper.project();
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
        open = new Transaction(this, label);
        Optional.ofNullable(line).ifPresent(open::note);
        return open;
    }

    /** Has the transactions that some work begins say that they came from a script line. */
    @Internal
    public <T> T performing(ObjectNode source, Supplier<T> work) {
        ObjectNode outer = line;
        line = source;
        try {
            return work.get();
        } finally {
            line = outer;
        }
    }

    /**
     * Makes one step of all the edits that some work does. If it throws, they are taken back.
     *
     * @param label null for that of the first edit
     * @param mergeKey steps that follow each other with the same one are merged; only for edits that paint nothing
     */
    @Internal
    public <T> T asOneStep(@Nullable String label, @Nullable Object mergeKey, Supplier<T> work) {
        if (group != null) {
            return work.get();
        }
        List<T> result = new ArrayList<>();
        push(gather(label, () -> result.add(work.get())), mergeKey);
        return result.get(0);
    }

    /** The same, which leaves the edits out of the history for now. */
    EditGroup gather(@Nullable String label, Runnable work) {
        requireIdle();
        EditGroup own = new EditGroup(label);
        group = own;
        boolean isDone = false;
        try {
            work.run();
            requireStill();
            isDone = true;
            return own;
        } finally {
            Optional.ofNullable(open).ifPresent(Transaction::close);
            group = null;
            if (!isDone) {
                own.swap(this);
            }
        }
    }

    void setDragging(boolean is) {
        isDragging = is;
    }

    /** For null, nobody hears. */
    @Internal
    public void observe(@Nullable EditObserver wanted) {
        observer = Objects.requireNonNullElse(wanted, step -> {});
    }

    /** Throws if an edit must not stand: it touches a broken file, or the GPU's answers were lost. */
    void approve(Edit edit) {
        gpu.requireAlive();
        if (!problems().isEmpty()) {
            keeper.store.requireSound(edit.paths(live));
        }
    }

    void committed(Edit edit, @Nullable Object mergeKey, EditObserver.Part part) {
        open = null;
        if (group == null) {
            push(edit, mergeKey, List.of(part));
        } else {
            group.add(edit, part);
        }
    }

    void rolledBack() {
        open = null;
    }

    void push(EditGroup ended, @Nullable Object mergeKey) {
        ended.edit().ifPresent(edit -> push(edit, mergeKey, ended.parts));
    }

    private void push(Edit edit, @Nullable Object mergeKey, List<EditObserver.Part> parts) {
        int before = history.done();
        boolean isMerged = history.push(edit, mergeKey);
        keeper.journal();
        observer.stepped(new EditObserver.Step(edit.label, parts, before, history.done(), isMerged));
    }

    /** The one place where layers change. */
    void store(LayerId layer, Map<BlockKey, float[]> blocks, WorldRect area) {
        live.change(
                layer.kind(),
                area,
                () -> blocks.forEach((key, samples) -> {
                    live.world().layers().get(layer).put(key, samples);
                    keeper.touch(layer, key);
                }));
    }

    public void undo() {
        requireAlone();
        history.stepBack().swap(this);
        keeper.journal();
    }

    public void redo() {
        requireAlone();
        history.stepForward().swap(this);
        keeper.journal();
    }

    /** Undoes or redoes until this many steps are done. */
    public void goTo(int steps) {
        requireOutsideGroup();
        travel(steps);
        keeper.journal();
    }

    private void travel(int steps) {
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
            travel(earlier.isEmpty() ? done - 1 : earlier.lastKey());
            afterSteps = OptionalInt.of(done);
        }
    }

    public boolean showsBefore() {
        return afterSteps.isPresent();
    }

    /** Names the world as it is now, for as long as the history reaches here. An empty name takes that away. */
    public void nameCheckpoint(String name) {
        requireAlone();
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

    long historyBytes() {
        return history.bytes();
    }

    public int stepsDone() {
        return history.done();
    }

    public boolean hasUnsavedWork() {
        return !keeper.isSaved(history.stateAfter(afterSteps.orElse(history.done())));
    }

    public void save() {
        keeper.save();
    }

    void requireIdle() {
        requireStill();
        afterSteps.ifPresent(this::travel);
    }

    /** For what works on the history or the files, which know nothing of a step until it is whole. */
    void requireAlone() {
        requireOutsideGroup();
        requireIdle();
    }

    private void requireOutsideGroup() {
        if (group != null) {
            throw new InputException("that cannot be done within a batch, or within a plug-in's operation");
        }
    }

    private void requireStill() {
        if (isEditing()) {
            throw new IllegalStateException("Another edit has not ended");
        }
    }

    @Override
    public void close() {
        try (live) {
            keeper.close();
        }
    }
}
