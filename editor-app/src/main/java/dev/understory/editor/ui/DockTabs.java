package dev.understory.editor.ui;

import dev.understory.editor.panel.Panel;
import dev.understory.editor.plugin.EditorRegistrar;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.assets.AssetBrowser;
import dev.understory.editor.ui.assets.SoundsPanel;
import dev.understory.editor.ui.console.ConsolePanel;
import dev.understory.editor.ui.environment.LightPanel;
import dev.understory.editor.ui.environment.WindPanel;
import dev.understory.editor.ui.history.HistoryPanel;
import dev.understory.editor.ui.outliner.EntityList;
import dev.understory.editor.ui.outliner.Outliner;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.play.TimelinePanel;
import dev.understory.editor.ui.plugins.PanelTabs;
import dev.understory.editor.ui.problems.ProblemsPanel;
import dev.understory.editor.ui.rules.ExplanationPanel;
import dev.understory.editor.ui.rules.RulePanel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.stats.StatsPanel;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.kind.Registry;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;

/** The built-in panels: those below the viewport, and those above the inspector. */
final class DockTabs {
    private record BuiltIn(String title, Function<Panel.Context, Node> content) implements Panel {
        @Override
        public Node create(Context context) {
            return content.apply(context);
        }
    }

    private final EditorParts editor;
    private boolean isHistoryInFront = true;
    private boolean areSpeciesInFront;

    private DockTabs(EditorParts editor) {
        this.editor = editor;
    }

    static TabPane bottom(EditorParts editor) {
        List<Registry.Entry<Panel>> own = new DockTabs(editor).below().entries();
        return new PanelTabs(
                editor.doc,
                editor.messages,
                () -> Stream.concat(own.stream(), EditorRegistrar.panels().entries().stream())
                        .toList());
    }

    /** The world's parts, and its entities. Whichever holds the selection comes to the front. */
    static TabPane outliners(EditorParts editor) {
        return new PanelTabs(editor.doc, editor.messages, new DockTabs(editor).beside()::entries);
    }

    private Registry<Panel> below() {
        return new Registry<>(
                "panel",
                Panel::title,
                List.of(
                        new BuiltIn("History", this::history),
                        new BuiltIn("Timeline", this::timeline),
                        new BuiltIn("Problems", this::problems),
                        new BuiltIn("Objects", this::objects),
                        new BuiltIn("Species", this::species),
                        new BuiltIn("Materials", context -> materials()),
                        new BuiltIn("Sounds", context -> new SoundsPanel(editor.doc, editor.imports, editor.dialogs)),
                        new BuiltIn("Environment", context -> environment()),
                        new BuiltIn("Rule", this::rule),
                        new BuiltIn("Why", this::why),
                        new BuiltIn("Stats", this::stats),
                        new BuiltIn("Console", this::console)));
    }

    private Registry<Panel> beside() {
        return new Registry<>(
                "panel",
                Panel::title,
                List.of(new BuiltIn("Outliner", this::outliner), new BuiltIn("Entities", this::entities)));
    }

    private Node history(Panel.Context context) {
        context.isShowing().subscribe(is -> isHistoryInFront = is);
        return new HistoryPanel(editor.doc, editor.view.viewport, editor.messages, editor.dialogs);
    }

    private Node timeline(Panel.Context context) {
        editor.play.phase.subscribe(phase -> {
            if (phase == PlayMode.Phase.PAUSED
                    || (phase == PlayMode.Phase.PLAYING && editor.tools.mode() == Tool.Mode.MISSION)) {
                context.bringToFront();
            }
        });
        return new TimelinePanel(
                editor.doc,
                editor.tools,
                editor.missions,
                editor.play,
                editor.recordings,
                editor.dialogs,
                context.isShowing());
    }

    /** A half-made mission has problems all the time, so only a broken file or a replay brings it forward. */
    private Node problems(Panel.Context context) {
        IntegerProperty brokenFiles = new SimpleIntegerProperty();
        editor.doc.state.listen(state -> {
            if (state.problems().size() > brokenFiles.get()) {
                context.bringToFront();
            }
            brokenFiles.set(state.problems().size());
        });
        editor.doc.verdict.listen(verdict -> {
            context.setBadge(
                    verdict.problems().isEmpty() ? "" : "(" + verdict.problems().size() + ")");
            if (verdict.hasReplayed()) {
                context.bringToFront();
            }
        });
        return new ProblemsPanel(editor.doc, editor.missions, editor.view);
    }

    private AssetBrowser browsers() {
        return new AssetBrowser(editor.doc, editor.selection, editor.tools, editor.messages, editor.selectionActions);
    }

    private Node objects(Panel.Context context) {
        editor.tools.tool.map(tool -> tool.info().mode()).subscribe(mode -> {
            if (mode == Tool.Mode.PLACE && isHistoryInFront) {
                context.bringToFront();
            }
        });
        Node browser = browsers().objects();
        Widgets.acceptDrops(browser, editor.imports::add);
        return browser;
    }

    private Node species(Panel.Context context) {
        context.isShowing().subscribe(is -> areSpeciesInFront = is);
        return browsers().species();
    }

    private Node materials() {
        Node browser = browsers().materials();
        Widgets.acceptDrops(browser, editor.imports::add);
        return browser;
    }

    private Node environment() {
        return Widgets.scrolling(new VBox(
                new LightPanel(editor.doc, editor.view, editor.messages, editor.dialogs),
                new WindPanel(editor.doc, editor.selection, editor.view.viewport, editor.messages, editor.dialogs)));
    }

    private Node rule(Panel.Context context) {
        Node panel = new RulePanel(editor.doc, editor.tools, editor.rules, editor.view.viewport, editor.messages);
        editor.rules.edited.addListener((property, before, address) -> {
            if (!(address instanceof RuleAddress.Scratch) && !areSpeciesInFront) {
                context.bringToFront();
            }
        });
        return panel;
    }

    private Node why(Panel.Context context) {
        editor.rules.explanation.listen(explanation -> context.bringToFront());
        return new ExplanationPanel(editor.doc, editor.selection, editor.rules);
    }

    private Node stats(Panel.Context context) {
        editor.stats.showsPanel.bind(context.isShowing());
        return new StatsPanel(editor.view, editor.stats);
    }

    private Node console(Panel.Context context) {
        editor.macros.isRecording.subscribe(is -> context.setBadge(is ? "●" : ""));
        editor.console.attention.listen(text -> context.bringToFront());
        return new ConsolePanel(editor.console, editor.macros);
    }

    private Node outliner(Panel.Context context) {
        editor.selection.current.subscribe(chosen -> {
            if (!(chosen instanceof Selection.WholeWorld
                    || chosen instanceof Selection.OfEntities
                    || chosen instanceof Selection.OfModel)) {
                context.bringToFront();
            }
        });
        return new Outliner(editor.doc, editor.selection, editor.selectionActions, editor.dialogs);
    }

    private Node entities(Panel.Context context) {
        editor.selection.current.subscribe(chosen -> {
            if (chosen instanceof Selection.OfEntities) {
                context.bringToFront();
            }
        });
        return new EntityList(editor.doc, editor.selection, editor.view, editor.messages, editor.selectionActions);
    }
}
