package dev.understory.editor.ui;

import atlantafx.base.theme.Styles;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.Tool;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The dividers between panels, and the tabs below the viewport. */
final class Docks {
    private Docks() {}

    /** Puts a dock of a given size beside a main part. The user can drag the divider, and resizing the window leaves it. */
    static SplitPane split(Orientation orientation, Region main, Region dock, double dockSize, boolean isDockFirst) {
        SplitPane pane = isDockFirst ? new SplitPane(dock, main) : new SplitPane(main, dock);
        pane.setOrientation(orientation);
        SplitPane.setResizableWithParent(dock, false);
        boolean isAcross = orientation == Orientation.HORIZONTAL;
        DoubleProperty least = isAcross ? dock.minWidthProperty() : dock.minHeightProperty();
        DoubleProperty most = isAcross ? dock.maxWidthProperty() : dock.maxHeightProperty();
        // The size is held until the user first takes the divider, since a new window is resized several times.
        least.set(dockSize);
        most.set(dockSize);
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            least.set(isAcross ? dockSize : 60);
            most.set(Double.MAX_VALUE);
        });
        return pane;
    }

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
        Tab problems = new Tab("Problems", problems(editor));
        Tab stats = new Tab("Stats", new StatsPanel(editor));
        editor.stats.showsPanel.bind(stats.selectedProperty());
        TabPane tabs = new TabPane(
                new Tab("History", history(editor)),
                objects,
                assets,
                materials,
                environment,
                rule,
                why,
                stats,
                problems);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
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
        editor.state.listen(state -> {
            String title = state.problems().isEmpty()
                    ? "Problems"
                    : "Problems (" + state.problems().size() + ")";
            if (!title.equals(problems.getText()) && !state.problems().isEmpty()) {
                tabs.getSelectionModel().select(problems);
            }
            problems.setText(title);
        });
        return tabs;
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

    private record Step(String label, boolean isDone) {}

    /** A click on a step goes back or forward to just after it. */
    private static ListView<Step> history(Editor editor) {
        ListView<Step> list = Widgets.list((cell, step) -> {
            cell.setText(step.label());
            cell.setOpacity(step.isDone() ? 1 : 0.45);
        });
        list.setId("history");
        list.setFocusTraversable(false);
        list.setOnMouseClicked(event -> {
            int steps = list.getSelectionModel().getSelectedIndex();
            editor.session.edit(document -> document.goTo(Math.max(0, steps)));
        });
        editor.state.listen(state -> {
            List<Step> steps =
                    new ArrayList<>(List.of(new Step("Opened " + state.project().name(), true)));
            state.steps().forEach(label -> steps.add(new Step(label, steps.size() <= state.stepsDone())));
            list.getItems().setAll(steps);
            list.getSelectionModel().select(state.stepsDone());
            list.scrollTo(Math.max(0, state.stepsDone() - 2));
        });
        return list;
    }

    private static ScrollPane problems(Editor editor) {
        VBox lines = new VBox();
        lines.getStyleClass().add("panel");
        editor.state.listen(state -> {
            lines.getChildren()
                    .setAll(Widgets.note(
                            state.problems().isEmpty()
                                    ? "No problems."
                                    : "These files are not in use until they are mended. They reload when saved."));
            for (String problem : state.problems()) {
                Label line = Widgets.note(problem);
                line.getStyleClass().add("problem");
                lines.getChildren().add(line);
            }
        });
        return Widgets.scrolling(lines);
    }
}
