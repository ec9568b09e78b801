package dev.understory.editor.ui.state;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.operations.Preparation;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Verdict;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.export.Progress;
import dev.understory.procedural.way.Layout;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.nio.file.Path;
import java.util.List;

/** The open document as the window's thread sees it: its latest state, and the session that edits it. */
public final class DocumentModel {
    public final Session session;
    public final Signal<DocumentState> state = new Signal<>();

    /** A world has been opened, with this first ground. */
    public final Signal<Ground> opening = new Signal<>();

    /** The kinds that plug-ins add have changed, to this revision of the registries. */
    public final Signal<Long> kinds = new Signal<>();

    /** What validation has found. */
    public final Signal<Verdict> verdict = new Signal<>();

    /** The folders of the worlds that were opened last. */
    public final Signal<List<Path>> recent = new Signal<>();

    private final StatusMessages messages;

    public DocumentModel(Session session, StatusMessages messages) {
        this.session = session;
        this.messages = messages;
    }

    public Entities entities() {
        return state.latest().map(latest -> latest.design().entities()).orElse(Entities.NONE);
    }

    /** Those of the ids that exist. */
    public List<Entity> findEntities(List<String> ids) {
        Entities all = entities();
        return ids.stream().flatMap(id -> all.find(id).stream()).toList();
    }

    public Climate climate() {
        return state.latest().map(latest -> latest.design().climate()).orElse(Climate.USUAL);
    }

    public Layout layout() {
        return state.latest().map(latest -> latest.design().layout()).orElse(Layout.NONE);
    }

    /** Runs an edit, and then whatever needs the window to have heard of it. */
    public void issue(Request request, Runnable then) {
        session.issue(request, reply -> then.run());
    }

    /** Says who still names what has gone. */
    public void remove(Request removal) {
        session.issue(
                removal,
                reply -> messages.warnOfUses(reply.path("warnings")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList()));
    }

    /** For the slow part of an operation. Throws {@link InputException} if no world is open. */
    public Preparation preparation(Progress progress) {
        DocumentState latest = state.latest().orElseThrow(() -> new InputException("no world is open"));
        return new Preparation(latest.project().world().shape(), latest.design(), progress);
    }
}
