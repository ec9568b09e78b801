package dev.understory.editor.panel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** A tab below the viewport. Everything here happens on the window's thread. */
public interface Panel {
    /** What a panel can ask of the editor. */
    interface Context {
        /** Runs a script line in the open world. {@code then} gets the fields of its reply; a refusal shows in the status bar. */
        void run(ObjectNode line, Consumer<ObjectNode> then);

        /** Calls a listener now if a world is open, and again after each edit. */
        void onChange(Runnable listener);

        /** Whether its tab is in front. What is dear to keep up to date need only be while it is. */
        ObservableValue<Boolean> isShowing();

        void bringToFront();

        /** Shows a short text after its title, such as a count; empty for none. */
        void setBadge(String text);
    }

    String title();

    /** Makes its content, once. */
    Node create(Context context);
}
