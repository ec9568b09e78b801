package dev.understory.editor.ui;

import atlantafx.base.theme.Styles;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.assets.AssetBrowser;
import dev.understory.editor.ui.console.ConsolePanel;
import dev.understory.editor.ui.environment.LightPanel;
import dev.understory.editor.ui.environment.WindPanel;
import dev.understory.editor.ui.history.HistoryPanel;
import dev.understory.editor.ui.outliner.EntityList;
import dev.understory.editor.ui.outliner.Outliner;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.play.TimelinePanel;
import dev.understory.editor.ui.plugins.PluginTabs;
import dev.understory.editor.ui.problems.ProblemsPanel;
import dev.understory.editor.ui.rules.ExplanationPanel;
import dev.understory.editor.ui.rules.RulePanel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.stats.StatsPanel;
import dev.understory.editor.ui.widgets.Widgets;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;

/** The tabs below the viewport, and those above the inspector. */
final class DockTabs {
    private DockTabs() {}

    static TabPane bottom(EditorParts editor) {
        Tab assets = new Tab(
                "Species",
                AssetBrowser.species(
                        editor.doc, editor.selection, editor.tools, editor.messages, editor.selectionActions));
        Tab objects = new Tab(
                "Objects",
                AssetBrowser.objects(
                        editor.doc, editor.selection, editor.tools, editor.messages, editor.selectionActions));
        Tab materials = new Tab(
                "Materials",
                AssetBrowser.materials(
                        editor.doc, editor.selection, editor.tools, editor.messages, editor.selectionActions));
        Widgets.acceptDrops(materials.getContent(), editor.imports::addTexture);
        Tab environment = new Tab(
                "Environment",
                Widgets.scrolling(new VBox(
                        new LightPanel(editor.doc, editor.view, editor.messages, editor.dialogs),
                        new WindPanel(
                                editor.doc, editor.selection, editor.view.viewport, editor.messages, editor.dialogs))));
        Tab rule = new Tab(
                "Rule", new RulePanel(editor.doc, editor.tools, editor.rules, editor.view.viewport, editor.messages));
        Tab why = new Tab("Why", new ExplanationPanel(editor.doc, editor.selection, editor.rules));
        Tab problems = new Tab("Problems", new ProblemsPanel(editor.doc, editor.missions, editor.view));
        Tab timeline = new Tab("Timeline");
        timeline.setContent(new TimelinePanel(
                editor.doc,
                editor.tools,
                editor.missions,
                editor.play,
                editor.recordings,
                editor.dialogs,
                timeline.selectedProperty()));
        Tab stats = new Tab("Stats", new StatsPanel(editor.view, editor.stats));
        editor.stats.showsPanel.bind(stats.selectedProperty());
        Tab console = new Tab("Console", new ConsolePanel(editor.console));
        console.textProperty().bind(editor.console.isRecording.map(is -> is ? "Console ●" : "Console"));
        TabPane tabs = new TabPane(
                new Tab("History", new HistoryPanel(editor.doc, editor.view.viewport, editor.messages, editor.dialogs)),
                timeline,
                problems,
                objects,
                assets,
                materials,
                environment,
                rule,
                why,
                stats,
                console);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.getTabs().forEach(DockTabs::showOnlyWhenChosen);
        editor.rules.edited.addListener((property, before, address) -> {
            if (!(address instanceof RuleAddress.Scratch) && !assets.isSelected()) {
                tabs.getSelectionModel().select(rule);
            }
        });
        editor.tools.tool.map(tool -> tool.info().mode()).subscribe(mode -> {
            if (mode == Tool.Mode.PLACE && tabs.getSelectionModel().getSelectedIndex() == 0) {
                tabs.getSelectionModel().select(objects);
            }
        });
        new PluginTabs(editor.doc, editor.messages, tabs).install();
        editor.console.attention.listen(text -> tabs.getSelectionModel().select(console));
        editor.rules.explanation.listen(explanation -> tabs.getSelectionModel().select(why));
        editor.play.phase.subscribe(phase -> {
            if (phase == PlayMode.Phase.PAUSED
                    || (phase == PlayMode.Phase.PLAYING && editor.tools.mode() == Tool.Mode.MISSION)) {
                tabs.getSelectionModel().select(timeline);
            }
        });
        editor.doc.verdict.listen(verdict -> problems.setText(
                verdict.problems().isEmpty()
                        ? "Problems"
                        : "Problems (" + verdict.problems().size() + ")"));
        // A half-made mission has problems all the time, so only a broken file or a replay brings the tab forward.
        IntegerProperty brokenFiles = new SimpleIntegerProperty();
        editor.doc.state.listen(state -> {
            if (state.problems().size() > brokenFiles.get()) {
                tabs.getSelectionModel().select(problems);
            }
            brokenFiles.set(state.problems().size());
        });
        editor.doc.verdict.listen(verdict -> {
            if (verdict.hasReplayed()) {
                tabs.getSelectionModel().select(problems);
            }
        });
        return tabs;
    }

    /** Styling and laying out every tab's panel would take a good part of the launch. */
    private static void showOnlyWhenChosen(Tab tab) {
        Node panel = tab.getContent();
        tab.setContent(null);
        tab.selectedProperty().subscribe(isChosen -> {
            if (isChosen) {
                tab.setContent(panel);
            }
        });
    }

    /** The world's parts, and its entities. Whichever holds the selection comes to the front. */
    static TabPane outliners(EditorParts editor) {
        TabPane tabs = new TabPane(
                new Tab(
                        "Outliner",
                        new Outliner(editor.doc, editor.selection, editor.selectionActions, editor.dialogs)),
                new Tab(
                        "Entities",
                        new EntityList(
                                editor.doc, editor.selection, editor.view, editor.messages, editor.selectionActions)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        editor.selection.current.subscribe(chosen -> {
            if (!(chosen instanceof Selection.WholeWorld)) {
                tabs.getSelectionModel().select(chosen instanceof Selection.OfEntities ? 1 : 0);
            }
        });
        return tabs;
    }
}
