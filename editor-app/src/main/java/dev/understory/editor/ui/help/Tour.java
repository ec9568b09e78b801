package dev.understory.editor.ui.help;

import atlantafx.base.theme.Styles;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import java.util.List;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Points at each part of the window in turn. The window stays in use beneath it, so each step can be tried at once. */
public final class Tour extends Pane {
    private static final double CARD_WIDTH = 300;
    private static final double GAP = 12;

    /** {@code part} is the id of a node. */
    private record Stop(String part, String title, String text) {}

    private static final List<Stop> STOPS = List.of(
            new Stop(
                    "view",
                    "The view is the game",
                    "Hold the right button to look, and fly with W A S D. The wheel zooms, the middle button pans, and F goes to the cursor."),
            new Stop(
                    "modes",
                    "Six modes",
                    "Sculpt the ground, paint biomes, tend single plants, lay out roads and rivers, place things, and make missions."),
            new Stop(
                    "tools",
                    "Tools",
                    "Choose one, and drag in the view. [ and ] size the brush, and Ctrl inverts it. Trees and grass regrow under it. Ctrl+Z undoes anything."),
            new Stop(
                    "side",
                    "Outliner and inspector",
                    "Everything in the world is listed above. Select it, and change it below: the world follows while you drag a slider."),
            new Stop(
                    "bottom",
                    "Below the view",
                    "Drag objects from here into the world. History scrubs your edits, Timeline scrubs your last game, and Problems says what is wrong."),
            new Stop(
                    "play",
                    "Play",
                    "F5 plays from the cursor, with no bake, and Esc comes back. Ctrl+Shift+P finds any command by its name."));

    private final ViewState view;
    private final Pane host;
    private final Region frame = new Region();
    private final VBox card = new VBox(8);
    private int index;

    public Tour(ViewState view, Pane host) {
        this.view = view;
        this.host = host;
        setId("tour");
        setPickOnBounds(false);
        frame.setMouseTransparent(true);
        frame.setManaged(false);
        frame.getStyleClass().add("tour-frame");
        card.getStyleClass().addAll("floating", "tour-card");
        card.setPrefWidth(CARD_WIDTH);
        getChildren().addAll(frame, card);
    }

    public void show() {
        host.getChildren().removeIf(Tour.class::isInstance);
        host.getChildren().add(this);
        view.isPhotographing.set(false);
        goTo(0);
    }

    private void goTo(int wanted) {
        if (wanted >= STOPS.size()) {
            host.getChildren().remove(this);
            view.viewport.requestFocus();
            return;
        }
        index = wanted;
        Stop stop = STOPS.get(index);
        boolean isLast = index == STOPS.size() - 1;
        Button back = button("Back", index - 1);
        back.setDisable(index == 0);
        Button next = button(isLast ? "Done" : "Next", index + 1);
        next.getStyleClass().add(Styles.ACCENT);
        card.getChildren()
                .setAll(
                        Widgets.heading(
                                stop.title,
                                Widgets.iconButton("mdi2c-close", "End the tour", () -> goTo(STOPS.size()))),
                        Widgets.note(stop.text),
                        Widgets.row(
                                Widgets.label((index + 1) + " of " + STOPS.size(), "note"),
                                Widgets.spacer(),
                                back,
                                next));
    }

    private Button button(String name, int target) {
        Button button = new Button(name);
        button.setFocusTraversable(false);
        button.setOnAction(event -> goTo(target));
        return button;
    }

    /** The card lies within the view, as near to its part as it can. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        Bounds part = boundsOf(STOPS.get(index).part);
        Bounds view = boundsOf("view");
        frame.resizeRelocate(part.getMinX(), part.getMinY(), part.getWidth(), part.getHeight());
        card.relocate(
                Math.rint(Math.max(
                        view.getMinX() + GAP,
                        Math.min(view.getMaxX() - GAP - CARD_WIDTH, part.getCenterX() - CARD_WIDTH / 2))),
                Math.rint(Math.max(
                        view.getMinY() + GAP,
                        Math.min(
                                view.getMaxY() - GAP - card.getHeight(),
                                index == 0 ? view.getMaxY() : part.getCenterY()))));
    }

    private Bounds boundsOf(String id) {
        Node node = host.lookup("#" + id);
        return sceneToLocal(node.localToScene(node.getLayoutBounds()));
    }
}
