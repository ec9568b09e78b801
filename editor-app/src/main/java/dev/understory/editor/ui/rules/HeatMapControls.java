package dev.understory.editor.ui.rules;

import dev.understory.editor.tools.Tool;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.derive.HeatMap;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;

/** Switches the heat map of the open rule on and off, and sets the values that its colours span. */
final class HeatMapControls extends HBox {
    /** The range is fitted to this many points across the view, and as many down. */
    private static final int FIT_POINTS = 7;

    private final DocumentModel doc;
    private final ToolState tools;
    private final ViewportPane viewport;
    private final StatusMessages messages;
    private final ToggleButton toggle = new ToggleButton("Heat map", new FontIcon("mdi2f-fire"));
    private final TextField from = new TextField("0");
    private final TextField to = new TextField("1");
    private final EditCoalescer edits;
    private @Nullable Expr rule;

    HeatMapControls(DocumentModel doc, ToolState tools, ViewportPane viewport, StatusMessages messages) {
        super(6);
        this.doc = doc;
        this.tools = tools;
        this.viewport = viewport;
        this.messages = messages;
        edits = new EditCoalescer(doc.session);
        Region legend = new Region();
        legend.getStyleClass().add("heat-legend");
        HBox range = Widgets.row(
                from,
                legend,
                to,
                Widgets.iconButton("mdi2a-arrow-expand-horizontal", "Fit the range to what is in view", this::fit));
        for (TextField end : List.of(from, to)) {
            end.getStyleClass().add("number");
            end.setOnAction(event -> apply());
            end.focusedProperty().subscribe(this::apply);
        }
        toggle.setTooltip(new Tooltip("Shows this rule's value on the ground, with the plants hidden"));
        toggle.setFocusTraversable(false);
        toggle.selectedProperty().subscribe(isOn -> Widgets.showIf(range, isOn));
        Stream.of(toggle.selectedProperty(), tools.tool.map(HeatMapControls::paintsMask))
                .forEach(each -> each.subscribe(() -> {
                    viewport.setShown(Feature.GROWTH, !toggle.isSelected() && !paintsMask(tools.tool.get()));
                    apply();
                }));
        tools.mask.subscribe(this::apply);
        doc.opening.listen(opened -> {
            toggle.setSelected(false);
            apply();
        });
        setAlignment(Pos.CENTER_RIGHT);
        setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(range, toggle);
    }

    /** Takes the latest rule that had no mistake. */
    void setRule(Expr latest) {
        rule = latest;
        if (toggle.isSelected()) {
            apply();
        }
    }

    private static boolean paintsMask(Tool tool) {
        return tool.info().settings().contains(Tool.Setting.MASK);
    }

    private void apply() {
        try {
            HeatMap map = wanted();
            doc.state
                    .latest()
                    .ifPresent(state ->
                            edits.sendWork(document -> document.live().showHeatMap(map), () -> {}, messages::failed));
        } catch (InputException e) {
            messages.failed(e);
        }
    }

    /** A mask has no look of its own, so it is shown while it is being painted. */
    private @Nullable HeatMap wanted() {
        if (rule != null && toggle.isSelected()) {
            return new HeatMap(
                    rule,
                    Widgets.parseNumber("the range's start", from.getText()),
                    Widgets.parseNumber("the range's end", to.getText()));
        }
        String mask = tools.mask.get();
        return paintsMask(tools.tool.get()) && Names.isValid(mask)
                ? new HeatMap(Parser.expression("mask", "mask(" + mask + ")"), 0, 1)
                : null;
    }

    private void fit() {
        Expr shown = rule;
        List<WorldPoint> points = IntStream.range(0, FIT_POINTS * FIT_POINTS)
                .mapToObj(i -> viewport.rayAt(
                        (i % FIT_POINTS + 0.5) * viewport.getWidth() / FIT_POINTS,
                        (Math.floorDiv(i, FIT_POINTS) + 0.5) * viewport.getHeight() / FIT_POINTS))
                .flatMap(ray -> viewport.ground().flatMap(ray::hit).stream())
                .map(hit -> new WorldPoint(hit.x, hit.z))
                .toList();
        if (shown == null || points.isEmpty()) {
            messages.warning.send("There is no ground in view to fit the range to.");
            return;
        }
        doc.session.ask(
                document ->
                        Arrays.stream(document.live().evaluate(shown, points)).summaryStatistics(),
                values -> {
                    from.setText(rounded(values.getMin()));
                    to.setText(rounded(values.getMax() > values.getMin() ? values.getMax() : values.getMin() + 1));
                    apply();
                });
    }

    private static String rounded(double value) {
        return InputException.plain(Math.abs(value) < 10 ? Math.rint(value * 100) / 100 : Math.rint(value));
    }
}
