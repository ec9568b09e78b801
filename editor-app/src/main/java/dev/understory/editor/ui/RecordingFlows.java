package dev.understory.editor.ui;

import dev.understory.editor.document.MissionEdits;
import dev.understory.procedural.mission.RecordingJson;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.history.Recording;
import dev.understory.runtime.history.Replay;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Saving a game as a recording, keeping it as a test, and playing one again. */
record RecordingFlows(Editor editor) {
    void save(Dialogs dialogs) {
        editor.session.askStage(theatre -> theatre.take().recording(), recording -> {
            TextField file = Forms.field("recording-file", Forms.usualPlace("recording.json"));
            dialogs.form(
                    "Save the recording",
                    "Save",
                    new VBox(
                            8,
                            Widgets.field("File", file),
                            Widgets.note(
                                    "It holds the game's inputs. Anyone with this world can open it, and scrub the same game.")),
                    (close, refuse) -> {
                        Path path = Forms.path("a file", file);
                        editor.jobs.runToEnd(
                                "Saving",
                                () -> {
                                    RecordingJson.write(path, recording);
                                    return "Saved " + path + ".";
                                },
                                news -> {
                                    close.run();
                                    editor.news.send(news);
                                },
                                refuse);
                    },
                    () -> {});
        });
    }

    /** It is named for the last mission that it gets on with, and replaces that one's test. */
    void keep() {
        editor.session.askStage(theatre -> theatre.take().recording(), recording -> {
            String id = recording.opening().mission().isEmpty()
                    ? recording.missions().stream()
                            .reduce((first, last) -> last)
                            .orElse("game")
                    : recording.opening().mission();
            editor.missions.execute(
                    new MissionEdits.Keep(id, recording),
                    () -> editor.news.send("Kept as the test '" + id + "'. Replay Tests, under Problems, plays it."));
        });
    }

    void browse(Dialogs dialogs) {
        dialogs.chooseFile("Recordings", "json").ifPresent(this::open);
    }

    void open(Path file) {
        editor.jobs.run("Reading the recording", () -> RecordingJson.read(file), this::replay, editor::failed);
    }

    /** It ends paused where the game went wrong, or else at its last tick. */
    void replay(Recording recording) {
        try {
            editor.play.pause();
            editor.session.replay(
                    recording,
                    new SlowWorkStatus<>(
                            editor,
                            "Replaying",
                            replay -> {
                                editor.play.adopt(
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
                            editor::failed));
        } catch (InputException e) {
            editor.failed(e);
        }
    }
}
