package dev.understory.editor.ui;

import atlantafx.base.theme.Styles;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Tool;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;

/** The tabs below the viewport, and those above the inspector. */
final class Docks {
    private Docks() {}

    static TabPane bottom(Editor editor, Dialogs dialogs, FileFlows files) {
        Tab assets = new Tab("Species", AssetBrowser.species(editor));
        Tab objects = new Tab("Objects", AssetBrowser.objects(editor));
        Tab materials = new Tab("Materials", AssetBrowser.materials(editor));
        Widgets.acceptDrops(materials.getContent(), files::addTexture);
        Tab environment = new Tab(
                "Environment",
                Widgets.scrolling(new VBox(new LightPanel(editor, dialogs), new WindPanel(editor, dialogs))));
        Tab rule = new Tab("Rule", new RulePanel(editor));
        Tab why = new Tab("Why", new ExplanationPanel(editor));
        Tab problems = new Tab("Problems", new ProblemsPanel(editor));
        Tab timeline = new Tab("Timeline");
        timeline.setContent(new TimelinePanel(editor, dialogs, timeline.selectedProperty()));
        Tab stats = new Tab("Stats", new StatsPanel(editor));
        editor.stats.showsPanel.bind(stats.selectedProperty());
        TabPane tabs = new TabPane(
                new Tab("History", new HistoryPanel(editor, dialogs)),
                timeline,
                problems,
                objects,
                assets,
                materials,
                environment,
                rule,
                why,
                stats);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.getTabs().forEach(Docks::showOnlyWhenChosen);
        editor.rule.addListener((property, before, address) -> {
            if (!(address instanceof RuleAddress.Scratch) && !assets.isSelected()) {
                tabs.getSelectionModel().select(rule);
            }
        });
        editor.tools.tool.map(tool -> tool.info().mode()).subscribe(mode -> {
            if (mode == Tool.Mode.PLACE && tabs.getSelectionModel().getSelectedIndex() == 0) {
                tabs.getSelectionModel().select(objects);
            }
        });
        editor.explanation.listen(explanation -> tabs.getSelectionModel().select(why));
        editor.play.phase.subscribe(phase -> {
            if (phase == PlayMode.Phase.PAUSED
                    || (phase == PlayMode.Phase.PLAYING && editor.tools.mode() == Tool.Mode.MISSION)) {
                tabs.getSelectionModel().select(timeline);
            }
        });
        editor.verdict.listen(verdict -> problems.setText(
                verdict.problems().isEmpty()
                        ? "Problems"
                        : "Problems (" + verdict.problems().size() + ")"));
        // A half-made mission has problems all the time, so only a broken file or a replay brings the tab forward.
        IntegerProperty brokenFiles = new SimpleIntegerProperty();
        editor.state.listen(state -> {
            if (state.problems().size() > brokenFiles.get()) {
                tabs.getSelectionModel().select(problems);
            }
            brokenFiles.set(state.problems().size());
        });
        editor.verdict.listen(verdict -> {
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
    static TabPane outliners(Editor editor, Dialogs dialogs) {
        TabPane tabs = new TabPane(
                new Tab("Outliner", new Outliner(editor, dialogs)), new Tab("Entities", new EntityList(editor)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        editor.selection.subscribe(chosen -> {
            if (!(chosen instanceof Selection.WholeWorld)) {
                tabs.getSelectionModel().select(chosen instanceof Selection.OfEntities ? 1 : 0);
            }
        });
        return tabs;
    }
}
