package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One gesture or one script line. Its changes show at once; closing it without {@link #commit} takes them back. */
public final class Transaction implements AutoCloseable {
    private final Document document;
    private final Edit edit;
    private final Owner resources = new Owner();
    private final List<ObjectNode> lines = new ArrayList<>();
    private boolean isOpen = true;

    Transaction(Document document, String label) {
        this.document = document;
        edit = new Edit(label);
    }

    LiveWorld live() {
        return document.live();
    }

    /** Keeps something until the transaction ends, however it does. */
    <T extends AutoCloseable> T own(T resource) {
        return resources.own(resource);
    }

    void write(LayerId layer, Map<BlockKey, float[]> blocks, WorldRect area) {
        for (BlockKey key : blocks.keySet()) {
            edit.remember(layer, key, live().world().layers().get(layer).block(key));
        }
        if (!blocks.isEmpty()) {

            document.store(layer, blocks, area);
        }
    }

    void setDesign(Design design) {
        edit.remember(live().design());
        live().setDesign(design);
    }

    /** Says which script line repeats what has been done since the last one. */
    @Internal
    public void note(ObjectNode line) {
        lines.add(line);
    }

    /** Ends without a step in the history, since nothing has changed. */
    void discard() {
        close();
    }

    public void commit() {
        commit(null);
    }

    void commit(@Nullable Object mergeKey) {
        try (Transaction unlessApproved = this) {
            if (isOpen) {
                document.approve(edit);
                unlessApproved.end(mergeKey);
            }
        }
    }

    /** For what comes from the files themselves, which needs no approval. If that changed nothing, it is no step. */
    void commitAsRead() {
        lines.clear();
        if (!edit.isEmpty()) {
            end(null);
        }
    }

    private void end(@Nullable Object mergeKey) {
        if (isOpen) {
            isOpen = false;
            resources.close();
            document.committed(edit, mergeKey, new EditObserver.Part(List.copyOf(lines)));
        }
    }

    @Override
    public void close() {
        if (isOpen) {
            isOpen = false;
            resources.close();
            edit.swap(document);
            document.rolledBack();
        }
    }
}
