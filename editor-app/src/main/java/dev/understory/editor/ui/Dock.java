package dev.understory.editor.ui;

import javafx.geometry.Orientation;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;

/** A panel beside a main part. The user can drag the divider between them, and resizing the window leaves it. */
record Dock(Region panel, Orientation orientation, double usualSize) {
    private static final double LEAST_HEIGHT = 60;

    private boolean isAcross() {
        return orientation == Orientation.HORIZONTAL;
    }

    private double least() {
        return isAcross() ? usualSize : LEAST_HEIGHT;
    }

    SplitPane beside(Region main, boolean isFirst) {
        SplitPane pane = isFirst ? new SplitPane(panel, main) : new SplitPane(main, panel);
        pane.setOrientation(orientation);
        SplitPane.setResizableWithParent(panel, false);
        hold(usualSize);
        pane.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> limit(least(), Double.MAX_VALUE));
        return pane;
    }

    /** The size is held until the user next takes the divider, since a new window is resized several times. */
    void hold(double size) {
        limit(Math.max(least(), size), Math.max(least(), size));
    }

    private void limit(double least, double most) {
        (isAcross() ? panel.minWidthProperty() : panel.minHeightProperty()).set(least);
        (isAcross() ? panel.maxWidthProperty() : panel.maxHeightProperty()).set(most);
    }

    double size() {
        return isAcross() ? panel.getWidth() : panel.getHeight();
    }
}
