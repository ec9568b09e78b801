package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.Selection;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.layout.VBox;

/** Gives the inspector its form for one kind of selection. */
public interface FormProvider {
    /** A form that has not been built yet, with all that decides which rows it has. */
    record Form(Object outline, Supplier<VBox> build, Consumer<DocumentState> refresh) {
        /** One that is built anew for every state. */
        static Form rebuilt(DocumentState state, Supplier<VBox> build) {
            return new Form(state, build, latest -> {});
        }
    }

    /** Empty if the selection is of another kind, or no longer exists. It is asked after every edit, so it builds nothing. */
    Optional<Form> formFor(Selection selected, DocumentState state);
}
