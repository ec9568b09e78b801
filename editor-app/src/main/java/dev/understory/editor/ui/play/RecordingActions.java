package dev.understory.editor.ui.play;

import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.JobWatcher;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Saving a game as a recording, keeping it as a test, and playing one again. */
public record RecordingActions(DocumentModel doc, PlayMode play, Jobs jobs, StatusMessages messages) {
    public void save(Dialogs dialogs) {
        doc.session.askStage(theatre -> theatre.take().recording(), recording -> {
            TextField file = FormFields.field("recording-file", FormFields.usualPlace("recording.json"));
            dialogs.form(
                    "Save the recording",
                    "Save",
                    new VBox(
                            8,
                            Widgets.field("File", file),
                            Widgets.note(
                                    "It holds the game's inputs. Anyone with this world can open it, and scrub the same game.")),
                    (close, refuse) -> {
                        Path path = FormFields.path("a file", file);
                        jobs.runToEnd(
                                "Saving",
                                () -> {
                                    RecordingJson.write(path, recording);
                                    return "Saved " + path + ".";
                                },
                                news -> {
                                    close.run();
                                    messages.news.send(news);
                                },
                                refuse);
                    },
                    () -> {});
        });
    }

    /** It is named for the last mission that it gets on with, and replaces that one's test. */
    public void keep() {
        doc.session.askStage(theatre -> theatre.take().recording(), recording -> {
            String id = recording.opening().mission().isEmpty()
                    ? recording.missions().stream()
                            .reduce((first, last) -> last)
                            .orElse("game")
                    : recording.opening().mission();
            doc.issue(
                    MissionRequests.keepTest(id, recording),
                    () -> messages.news.send("Kept as the test '" + id + "'. Replay Tests, under Problems, plays it."));
        });
    }

    public void browse(Dialogs dialogs) {
        dialogs.chooseFile("Recordings", "json").ifPresent(this::open);
    }

    public void open(Path file) {
        jobs.run("Reading the recording", () -> RecordingJson.read(file), this::replay, messages::failed);
    }

    /** It ends paused where the game went wrong, or else at its last tick. */
    public void replay(Recording recording) {
        try {
            play.pause();
            doc.session.replay(
                    recording,
                    new JobWatcher<>(
                            jobs,
                            messages,
                            "Replaying",
                            replay -> {
                                play.adopt(
                                        replay.take(),
                                        replay.failure()
                                                .map(Replay.Failure::tick)
                                                .orElse(replay.take().lastTick()));
                                return replay.failure()
                                        .map(failure -> Names.capitalised(failure.message()))
                                        .orElse(
                                                replay.isExact()
                                                        ? "It played exactly as it was recorded."
                                                        : "The world has changed since it was recorded, but all its tasks still complete.");
                            },
                            messages::failed));
        } catch (InputException e) {
            messages.failed(e);
        }
    }
}
