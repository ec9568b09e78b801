package dev.understory.editor.ui;

import dev.understory.editor.document.RecentWorlds;
import dev.understory.editor.document.SavedView;
import dev.understory.runtime.render.Camera;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Saving, Save As, the question about unsaved work that comes before leaving a world, and the offer of work that a crash left. */
record SaveFlows(Editor editor, Dialogs dialogs) {
    /** What saving cannot keep; empty if there is nothing. */
    private String draftCaveat() {
        return editor.drafts.keySet().stream()
                .findFirst()
                .map(rule -> "The rule '" + rule.title() + "' has a mistake, so its last good text is what is saved.")
                .orElse("");
    }

    void save(Runnable then) {
        Runnable done = editor.jobs.show("Saving");
        Camera camera = editor.viewport.cameraProperty().get();
        editor.session.ask(
                document -> {
                    document.save();
                    return SavedView.store(document.project().folder(), camera);
                },
                stored -> {
                    done.run();
                    Optional.of(draftCaveat())
                            .filter(caveat -> !caveat.isEmpty())
                            .ifPresent(editor.warning::send);
                    then.run();
                },
                error -> {
                    done.run();
                    Sheet sheet = dialogs.sheet(
                            "The world could not be saved; your work is still here",
                            Widgets.note(Editor.describe(error)));
                    sheet.addClosing("Close", () -> {});
                    sheet.addClosing("Try Again", () -> save(then));
                    sheet.addClosing("Save As…", () -> saveAs(then)).setDefaultButton(true);
                });
    }

    void saveAs(Runnable then) {
        editor.state.latest().ifPresent(state -> {
            TextField folder =
                    Forms.field("folder", Forms.usualPlace(state.project().name() + " copy"));
            VBox fields = new VBox(
                    8,
                    Forms.folderRow(dialogs, folder),
                    Widgets.note(
                            "A new or empty folder. The whole world is copied there with your edits, and you go on in the copy."));
            dialogs.form(
                    "Save the world as",
                    "Save",
                    fields,
                    (close, refuse) -> {
                        Path path = Forms.path("a folder", folder);
                        editor.session.saveAs(
                                path,
                                () -> editor.jobs.runToEnd(
                                        "Saving",
                                        () -> RecentWorlds.add(path),
                                        recent -> {
                                            close.run();
                                            editor.recent.send(recent);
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
        Camera camera = editor.viewport.cameraProperty().get();
        editor.session.ask(
                document -> {
                    SavedView.store(document.project().folder(), camera);
                    return Optional.of(document.project().name())
                            .filter(name -> document.hasUnsavedWork() || !caveat.isEmpty());
                },
                unsaved -> unsaved.ifPresentOrElse(
                        name -> {
                            Sheet sheet = dialogs.sheet(
                                    "Save your changes to " + name + "?",
                                    Widgets.note("They will be lost if you do not save them. " + caveat));
                            sheet.addClosing("Don't Save", () -> {
                                editor.session.edit(
                                        document -> document.keeper().abandon());
                                then.run();
                            });
                            sheet.addClosing("Cancel", () -> {});
                            sheet.addClosing("Save", () -> save(then)).setDefaultButton(true);
                        },
                        then),
                noWorldIsOpen -> then.run());
    }

    /** Once a world is open: tells if it is read-only, and offers back what a crash has left. */
    void greet() {
        editor.session.ask(document -> document.keeper().hasLostWork(), hasLostWork -> {
            if (hasLostWork) {
                offerLostWork();
            }
        });
        editor.session.ask(document -> document.keeper().obstacle(), obstacle -> {
            if (!obstacle.isEmpty()) {
                dialogs.notice(
                        "This world is open read-only",
                        Widgets.note("It cannot be saved here, since " + obstacle
                                + ". You can look around and try things, and keep them with File ▸ Save As."));
            }
        });
    }

    private void offerLostWork() {
        Sheet sheet = dialogs.sheet(
                "Recover your unsaved work?",
                Widgets.note(
                        "Understory ended last time before your edits to this world were saved. They come back as one step, which you can look at, and then save or undo."));
        sheet.addClosing(
                "Discard It",
                () -> editor.session.edit(document -> document.keeper().discardLostWork()));
        sheet.addClosing("Ask Next Time", () -> {});
        sheet.addClosing(
                        "Recover",
                        () -> editor.session.ask(
                                document -> document.keeper().recover(),
                                recovered -> {
                                    editor.news.send("Your work is back. Save to keep it.");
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
