package dev.understory.editor.ui.rules;

import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.tools.RuleNumber;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.rule.Expr;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.procedural.rule.RuleException;
import dev.understory.procedural.rule.Vocabulary;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Edits one rule. Sound text is applied as it is typed; with a mistake in it, the last good result stays on screen. */
public final class RulePanel extends VBox {
    private final DocumentModel doc;
    private final RuleState rules;
    private final RuleCodeArea area = new RuleCodeArea();
    private final Label title = Widgets.label("", "heading");
    private final Label message = Widgets.note("");
    private final RuleSliders sliders = new RuleSliders(area, this::apply);
    private final HeatMapControls heat;
    private final EditCoalescer edits;

    /** Waits for a pause in the typing, since half-typed rules are mostly mistakes. */
    private final PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(200));

    private RuleAddress address = new RuleAddress.Scratch();
    private String scratch = "# Any expression can be tried here as a heat map.\nramp(slope, 0, 45)";

    /** What the document holds at the address, as far as is known here. */
    private String stored = "";

    /** Typing from one visit to the box is one step of the history. */
    private Object typing = new Object();

    public RulePanel(
            DocumentModel doc, ToolState tools, RuleState rules, ViewportPane viewport, StatusMessages messages) {
        this.doc = doc;
        this.rules = rules;
        heat = new HeatMapControls(doc, tools, viewport, messages);
        edits = new EditCoalescer(doc.session);
        new RuleAutocomplete(area, doc).install();
        message.setId("rule-message");
        Button toScratch = Widgets.iconButton(
                "mdi2f-flask-outline",
                "Try any expression, without changing the world",
                () -> rules.edited.set(new RuleAddress.Scratch()));
        VBox text = new VBox(2, area, message);
        VBox.setVgrow(area, Priority.ALWAYS);
        area.setPrefSize(100, 40);
        ScrollPane numbers = Widgets.scrolling(sliders);
        numbers.setPrefWidth(290);
        numbers.setMinWidth(290);
        HBox body = new HBox(8, text, numbers);
        HBox.setHgrow(text, Priority.ALWAYS);
        VBox.setVgrow(body, Priority.ALWAYS);
        getStyleClass().add("panel");
        getChildren().addAll(Widgets.row(title, Widgets.spacer(), heat, toScratch), body);

        pause.setOnFinished(event -> apply(typing));
        area.textProperty().addListener((property, before, after) -> pause.playFromStart());
        area.focusedProperty().subscribe(() -> {
            flush();
            typing = new Object();
        });
        // Ctrl+S must not save the world without the last few keys.
        area.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isShortcutDown()) {
                flush();
            }
        });
        rules.edited.subscribe(this::open);
        doc.state.listen(this::follow);
    }

    private void flush() {
        if (pause.getStatus() == Animation.Status.RUNNING) {
            apply(typing);
        }
    }

    private void open(RuleAddress wanted) {
        flush();
        if (address instanceof RuleAddress.Scratch && area.getLength() > 0) {
            scratch = area.getText();
        }
        address = wanted;
        title.setText(wanted.title());
        load(
                doc.state
                        .latest()
                        .flatMap(state -> wanted.read(state.ecology()))
                        .orElse(scratch),
                rules.drafts.get(wanted));
    }

    private void load(String text, @Nullable String draft) {
        stored = text;
        area.replaceText(draft == null ? text : draft);
        area.getUndoManager().forgetHistory();
        pause.stop();
        check();
    }

    /** Shows what an undo or a changed file has put at the address. */
    private void follow(DocumentState state) {
        Optional<String> text = address.read(state.ecology());
        if (address instanceof RuleAddress.Scratch) {
            check();
        } else if (text.isEmpty()) {
            pause.stop();
            rules.drafts.remove(address);
            rules.edited.set(new RuleAddress.Scratch());
        } else if (!edits.isBusy() && !text.get().strip().equals(stored.strip())) {
            rules.drafts.remove(address);
            load(text.get(), null);
        }
    }

    /** Looks for mistakes in the text itself, and says whether there were none. */
    private boolean check() {
        Optional<DocumentState> state = doc.state.latest();
        if (state.isEmpty()) {
            return false;
        }
        try {
            Vocabulary vocabulary = state.get().ecology().vocabulary();
            Expr rule = address.parse(area.getText());
            RuleCode code = vocabulary.compile(List.of(rule), Vocabulary.Purpose.OTHER);
            sliders.show(area.getText().isBlank() ? List.of() : RuleNumber.in(rule, vocabulary));
            heat.setRule(rule);
            area.mark(null);
            say(unpaintedMask(code, state.get()).orElse(""), false);
            return true;
        } catch (RuleException e) {
            refuse(e);
            return false;
        }
    }

    private static Optional<String> unpaintedMask(RuleCode code, DocumentState state) {
        return code.fields()
                .filter(field -> field.kind() == Field.Kind.MASK || field.kind() == Field.Kind.DISTANCE)
                .filter(field -> !state.masks().contains(field.name()))
                .findFirst()
                .map(field -> "The mask '" + field.name() + "' is not painted anywhere yet.");
    }

    private void apply(Object step) {
        pause.stop();
        String text = area.getText();
        RuleAddress target = address;
        Optional<Request> write = target.request(text);
        if (!check()) {
            write.ifPresent(request -> rules.drafts.put(target, text));
            return;
        }
        rules.drafts.remove(target);
        write.ifPresent(request ->
                edits.send(request.mergedBy(step), () -> stored = target.equals(address) ? text : stored, error -> {
                    rules.drafts.put(target, text);
                    refuse(error);
                }));
    }

    private void refuse(Throwable error) {
        sliders.setDisable(true);
        if (error instanceof RuleException mistake
                && mistake.span().source().strip().equals(area.getText().strip())) {
            area.mark(mistake.span());
            say(
                    "Line " + mistake.span().line() + ", column "
                            + mistake.span().column() + ": " + mistake.advice(),
                    true);
        } else {
            say(StatusMessages.describe(error), true);
        }
    }

    private void say(String text, boolean isMistake) {
        message.setText(text);
        message.pseudoClassStateChanged(PseudoClass.getPseudoClass("warning"), isMistake);
        Widgets.showIf(message, !text.isEmpty());
    }
}
