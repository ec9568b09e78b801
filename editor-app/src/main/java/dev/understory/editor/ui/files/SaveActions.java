package dev.understory.editor.ui.files;

import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.document.SavedView;
import dev.understory.editor.requests.HistoryRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.ModalDialog;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.render.Camera;
import dev.understory.viewport.bridge.ViewportPane;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Saving, Save As, the question about unsaved work that comes before leaving a world, and the offer of work that a crash left. */
public record SaveActions(
        DocumentModel doc,
        RuleState rules,
        ViewportPane viewport,
        Jobs jobs,
        StatusMessages messages,
        Dialogs dialogs) {
    /** What saving cannot keep; empty if there is nothing. */
    private String draftCaveat() {
        return rules.drafts.keySet().stream()
                .findFirst()
                .map(rule -> "The rule '" + rule.title() + "' has a mistake, so its last good text is what is saved.")
                .orElse("");
    }

    public void save(Runnable then) {
        Runnable done = jobs.show("Saving");
        Camera camera = viewport.cameraProperty().get();
        doc.session.ask(
                document -> {
                    HistoryRequests.SAVE.runIn(document);
                    return SavedView.store(document.project().folder(), camera);
                },
                stored -> {
                    done.run();
                    Optional.of(draftCaveat())
                            .filter(caveat -> !caveat.isEmpty())
                            .ifPresent(messages.warning::send);
                    then.run();
                },
                error -> {
                    done.run();
                    ModalDialog dialog = dialogs.open(
                            "The world could not be saved; your work is still here",
                            Widgets.note(StatusMessages.describe(error)));
                    dialog.addClosing("Close", () -> {});
                    dialog.addClosing("Try Again", () -> save(then));
                    dialog.addClosing("Save As…", () -> saveAs(then)).setDefaultButton(true);
                });
    }

    public void saveAs(Runnable then) {
        doc.state.latest().ifPresent(state -> {
            TextField folder = FormFields.field(
                    "folder", FormFields.usualPlace(state.project().name() + " copy"));
            VBox fields = new VBox(
                    8,
                    FormFields.folderRow(dialogs, folder),
                    Widgets.note(
                            "A new or empty folder. The whole world is copied there with your edits, and you go on in the copy."));
            dialogs.form(
                    "Save the world as",
                    "Save",
                    fields,
                    (close, refuse) -> {
                        Path path = FormFields.path("a folder", folder);
                        doc.session.saveAs(
                                path,
                                () -> jobs.runToEnd(
                                        "Saving",
                                        () -> RecentWorlds.add(path),
                                        recent -> {
                                            close.run();
                                            doc.recent.send(recent);
                                            then.run();
                                        },
                                        refuse),
                                refuse);
                    },
                    () -> {});
        });
    }

    /** Asks the document itself, so that an edit which is still queued counts as unsaved work too. */
    void leave(Runnable then) {
        String caveat = draftCaveat();
        Camera camera = viewport.cameraProperty().get();
        doc.session.ask(
                document -> {
                    SavedView.store(document.project().folder(), camera);
                    return Optional.of(document.project().name())
                            .filter(name -> document.hasUnsavedWork() || !caveat.isEmpty());
                },
                unsaved -> unsaved.ifPresentOrElse(
                        name -> {
                            ModalDialog dialog = dialogs.open(
                                    "Save your changes to " + name + "?",
                                    Widgets.note("They will be lost if you do not save them. " + caveat));
                            dialog.addClosing("Don't Save", () -> {
                                doc.session.edit(document -> document.keeper().abandon());
                                then.run();
                            });
                            dialog.addClosing("Cancel", () -> {});
                            dialog.addClosing("Save", () -> save(then)).setDefaultButton(true);
                        },
                        then),
                noWorldIsOpen -> then.run());
    }

    /** Once a world is open: tells if it is read-only, and offers back what a crash has left. */
    void greet() {
        doc.session.ask(document -> document.keeper().hasLostWork(), hasLostWork -> {
            if (hasLostWork) {
                offerLostWork();
            }
        });
        doc.session.ask(document -> document.keeper().obstacle(), obstacle -> {
            if (!obstacle.isEmpty()) {
                dialogs.notice(
                        "This world is open read-only",
                        Widgets.note("It cannot be saved here, since " + obstacle
                                + ". You can look around and try things, and keep them with File ▸ Save As."));
            }
        });
    }

    private void offerLostWork() {
        ModalDialog dialog = dialogs.open(
                "Recover your unsaved work?",
                Widgets.note(
                        "Understory ended last time before your edits to this world were saved. They come back as one step, which you can look at, and then save or undo."));
        dialog.addClosing(
                "Discard It",
                () -> doc.session.edit(document -> document.keeper().discardLostWork()));
        dialog.addClosing("Ask Next Time", () -> {});
        dialog.addClosing(
                        "Recover",
                        () -> doc.session.ask(
                                document -> document.keeper().recover(),
                                recovered -> {
                                    messages.news.send("Your work is back. Save to keep it.");
                                    if (!recovered.conflicts().isEmpty()) {
                                        dialogs.notice(
                                                "Your work is back",
                                                Widgets.note(String.join(".\n", recovered.conflicts()) + "."));
                                    }
                                },
                                error -> dialogs.error("The work could not be recovered, and is kept", error)))
                .setDefaultButton(true);
    }
}
