package dev.understory.editor.ui.inspector;

import dev.understory.editor.requests.LayoutRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.derive.Overrides;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.layout.VBox;

/** The inspector's form for a pinned plant. */
public record PinForm(DocumentModel doc, ViewState view) implements FormProvider {
    @Override
    public Optional<Form> formFor(Selection selected, DocumentState state) {
        if (selected instanceof Selection.OfPin pin
                && state.design().overrides().pins().containsKey(pin.id())) {
            return Optional.of(Form.rebuilt(state, () -> build(pin.id(), state)));
        }
        return Optional.empty();
    }

    private VBox build(String id, DocumentState state) {
        Overrides.Pin pin = state.design().overrides().pin(id);
        WorldPoint at = pin.place();
        return new VBox(
                Widgets.heading(
                        "Pinned "
                                + state.ecology()
                                        .catalog()
                                        .ofModel(pin.traitsIn(state.ecology().catalog())
                                                .model())
                                        .id(),
                        Widgets.iconButton("mdi2c-crosshairs-gps", "Go to it", () -> view.lookAt(at, 20)),
                        Widgets.iconButton(
                                "mdi2p-pin-off",
                                "Give its place back to the rules",
                                () -> doc.session.issue(
                                        LayoutRequests.remove(id).labelled("Unpin " + id)))),
                Widgets.fact("Place", String.format(Locale.ROOT, "x %.1f   z %.1f", at.x(), at.z())),
                Widgets.fact(
                        "Scale", String.format(Locale.ROOT, "%.2f", pin.traits().scale())),
                Widgets.fact("Footprint", InputException.plain(pin.traits().footprintMetres()) + " m"));
    }
}
