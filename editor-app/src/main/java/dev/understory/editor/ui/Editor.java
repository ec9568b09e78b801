package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Parameter;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.ToolContext;
import dev.understory.procedural.derive.Explanation;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.bridge.ViewportPane;
import dev.understory.viewport.loop.RenderThread;
import dev.understory.viewport.loop.ViewStatus;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;

/** What the window's parts share: the session, the document's latest state, the selection and the status line. */
final class Editor implements Session.Listener, ToolContext.Findings {
    final Session session;
    final ViewportPane viewport;
    final ToolChoice tools = new ToolChoice();
    final ObjectProperty<Quality> quality;
    final ObjectProperty<Selection> selection = new SimpleObjectProperty<>(new Selection.WholeWorld());
    final ObjectProperty<RuleAddress> rule = new SimpleObjectProperty<>(new RuleAddress.Scratch());
    final Signal<DocumentState> state = new Signal<>();
    final Signal<ViewStatus> view = new Signal<>();
    final Signal<ModelLibrary> models = new Signal<>();
    final Signal<Explanation> explanation = new Signal<>();

    /** Something that went wrong and needs no answer. */
    final Signal<String> warning = new Signal<>();

    final Jobs jobs = new Jobs();

    /** Rule texts with a mistake in them. The document cannot hold those, so they wait here until they are mended. */
    final Map<RuleAddress, String> drafts = new LinkedHashMap<>();

    Editor(RenderThread renderThread, Quality first) {
        session = new Session(renderThread, first, Platform::runLater, this);
        viewport = new ViewportPane(renderThread);
        quality = new SimpleObjectProperty<>(first);
        quality.addListener((property, before, after) -> session.setQuality(after));
        renderThread.connect(
                viewport.sink(),
                status -> Platform.runLater(() -> {
                    viewport.setGround(status.ground());
                    view.send(status);
                }),
                error -> Platform.runLater(() -> failed(error)));
    }

    @Override
    public void opened(Ground ground, Camera camera, ModelLibrary library) {
        selection.set(new Selection.WholeWorld());
        rule.set(new RuleAddress.Scratch());
        drafts.clear();
        tools.cloneSource.set(Optional.empty());
        models.send(library);
        viewport.start(ground, camera);
        tools.suitRadiusTo(ground.clearance(camera.position()));
        viewport.requestFocus();
    }

    @Override
    public void changed(DocumentState latest) {
        state.send(latest);
    }

    @Override
    public void failed(Throwable error) {
        warning.send(describe(error));
    }

    @Override
    public void explained(Explanation found) {
        explanation.send(found);
    }

    @Override
    public void pickedHeight(double metres) {
        tools.parameter(Parameter.HEIGHT).set(metres);
    }

    @Override
    public void pickedCloneSource(WorldPoint place) {
        tools.cloneSource.set(Optional.of(place));
    }

    /** Has whatever is being typed take effect, as leaving its box would. */
    void commitTyping() {
        Node focused = viewport.getScene().getFocusOwner();
        viewport.requestFocus();
        Optional.ofNullable(focused).ifPresent(Node::requestFocus);
    }

    /** A fault of ours, unlike bad input, also leaves its trace on standard error for a bug report. */
    static String describe(Throwable error) {
        if (error instanceof InputException) {
            return String.valueOf(error.getMessage());
        }
        error.printStackTrace(System.err);
        return "Something went wrong, but your work is still here: " + error;
    }
}
