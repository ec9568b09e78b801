package dev.understory.editor.ui.state;

import dev.understory.editor.tools.RuleAddress;
import dev.understory.procedural.derive.Explanation;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The rule that is being edited, the texts that wait to be mended, and what the Why? tool last found. */
public final class RuleState {
    public final ObjectProperty<RuleAddress> edited = new SimpleObjectProperty<>(new RuleAddress.Scratch());

    /** Rule texts with a mistake in them. The document cannot hold those, so they wait here until they are mended. */
    public final Map<RuleAddress, String> drafts = new LinkedHashMap<>();

    public final Signal<Explanation> explanation = new Signal<>();
}
