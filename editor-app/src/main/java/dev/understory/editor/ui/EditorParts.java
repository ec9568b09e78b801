package dev.understory.editor.ui;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Theatre;
import dev.understory.editor.tools.Verdict;
import dev.understory.editor.ui.assets.AssetImports;
import dev.understory.editor.ui.console.Console;
import dev.understory.editor.ui.console.Macros;
import dev.understory.editor.ui.environment.EnvironmentSync;
import dev.understory.editor.ui.files.FileActions;
import dev.understory.editor.ui.files.SaveActions;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.play.RecordingActions;
import dev.understory.editor.ui.plugins.PluginManager;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.Settings;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.stats.StatsOptions;
import dev.understory.editor.ui.view.ToolFindings;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.stream.Ground;
import dev.understory.viewport.loop.RenderThread;
import java.util.Optional;
import javafx.application.Platform;

/**
 * Makes the parts that the window's panels share, and wires them to each other and to the session. Only the classes that assemble the
 * window see it. They hand each panel, form and action the parts that it uses.
 */
final class EditorParts {
    final StatusMessages messages = new StatusMessages();
    final Jobs jobs = new Jobs();
    final ToolState tools = new ToolState();
    final RuleState rules = new RuleState();
    final Settings settings;
    final Dialogs dialogs;
    final DocumentModel doc;
    final StatsOptions stats;
    final ViewState view;
    final SelectionState selection;
    final MissionState missions;
    final PlayMode play;
    final ToolFindings findings;
    final SelectionActions selectionActions;
    final RecordingActions recordings;
    final SaveActions saves;
    final AssetImports imports;
    final FileActions files;
    final Console console;
    final Macros macros;
    final PluginManager plugins;

    /** {@code suited} is the quality for this GPU. */
    EditorParts(RenderThread renderThread, Quality suited, Settings settings, Dialogs dialogs) {
        this.settings = settings;
        this.dialogs = dialogs;
        Quality first = settings.current.get().quality().orElse(suited);
        doc = new DocumentModel(new Session(renderThread, first, Platform::runLater, new SessionListener()), messages);
        stats = new StatsOptions(renderThread);
        view = new ViewState(renderThread, first);
        selection = new SelectionState(doc);
        missions = new MissionState(doc, selection, tools);
        play = new PlayMode(doc, selection, missions, view, messages);
        findings = new ToolFindings(doc, selection, tools, rules, missions, view, jobs, messages);
        selectionActions = new SelectionActions(doc, selection, tools, missions);
        recordings = new RecordingActions(doc, play, jobs, messages);
        saves = new SaveActions(doc, rules, view.viewport, jobs, messages, dialogs);
        imports = new AssetImports(doc, jobs, messages, selectionActions, dialogs);
        console = new Console(doc, jobs, messages, dialogs);
        macros = new Macros(doc, jobs, messages, dialogs, console);
        plugins = new PluginManager(doc, jobs, messages, dialogs);
        files = new FileActions(doc, view.viewport, jobs, messages, recordings, saves, imports, plugins, dialogs);
        doc.kinds.listen(revision -> tools.followPlugins());

        view.quality.addListener((property, before, after) -> doc.session.setQuality(after));
        settings.current.map(own -> own.quality().orElse(suited)).subscribe(view.quality::set);
        settings.current.subscribe(own -> view.viewport.setLook(own.lookSpeed(), own.invertsLook()));
        settings.play.subscribe(own -> doc.session.setVolumes(own.volumes()));
        settings.failure.listen(messages::failed);
        tools.tool.subscribe(selection::dropSketch);
        new EnvironmentSync(doc, play, view).install();
        view.connect(messages);
    }

    private final class SessionListener implements Session.Listener {
        @Override
        public void opened(Ground ground, Camera camera) {
            play.stop();
            play.status.forget();
            selection.current.set(new Selection.WholeWorld());
            rules.edited.set(new RuleAddress.Scratch());
            selection.focus.set(Focus.NONE);
            rules.drafts.clear();
            view.isPhotographing.set(false);
            tools.cloneSource.set(Optional.empty());
            doc.opening.send(ground);
            view.viewport.start(ground, camera);
            tools.suitRadiusTo(ground.clearance(camera.position()));
            if (!view.viewport.isDisabled()) {
                view.viewport.requestFocus();
            }
        }

        @Override
        public void changed(DocumentState state) {
            doc.state.send(state);
        }

        @Override
        public void checked(Verdict verdict) {
            doc.verdict.send(verdict);
        }

        @Override
        public void played(Theatre.Status status) {
            play.status.send(status);
        }

        @Override
        public void failed(Throwable error) {
            messages.failed(error);
        }
    }
}
