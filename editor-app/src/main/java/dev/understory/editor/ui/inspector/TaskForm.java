package dev.understory.editor.ui.inspector;

import dev.understory.editor.requests.MissionRequests;
import dev.understory.editor.requests.Request;
import dev.understory.editor.tools.Plotting;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.mission.Setting;
import dev.understory.runtime.mission.TaskType;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** The inspector's form for a task, with a row for each setting that its record declares. */
record TaskForm(
        DocumentModel doc,
        MissionState missions,
        PlayMode play,
        SelectionActions selectionActions,
        MissionFormBuilder form,
        String mission,
        String task) {
    VBox build(TaskType type) {
        form.add(Widgets.heading(
                Names.title(type.name()),
                Widgets.iconButton("mdi2p-play-circle-outline", "Play from this task (Ctrl+F5)", play::playMission),
                Widgets.iconButton("mdi2d-delete-outline", "Delete (Del)", selectionActions::deleteFocused)));
        form.add(Widgets.note(type.about()));
        type.settings().forEach(this::add);
        form.add(Widgets.field(
                "Id",
                form.text(
                        new TextField(),
                        "id",
                        own -> task,
                        typed -> doc.issue(
                                MissionRequests.renameTask(mission, task, Names.tidy(typed)),
                                () -> missions.select(List.of(Names.tidy(typed)))))));
        return form.rows;
    }

    private Request setting(Setting setting, Object value) {
        return MissionRequests.set(mission, task, setting.name(), value);
    }

    private void add(Setting setting) {
        String name = Names.title(setting.name());
        Function<Mission, Object> value = own -> setting.valueIn(own.node(task).task());
        Consumer<Object> set = changed -> doc.session.issue(setting(setting, changed));
        switch (setting.form()) {
            case TEXT, TEXTS -> addTexts(setting, set);
            case NUMBER, WHOLE -> {
                boolean isWhole = setting.form() == Setting.Form.WHOLE;
                NumberField.Scale scale = setting.least() > 0 && !isWhole
                        ? NumberField.Scale.logarithmic(setting.least(), setting.most())
                        : new NumberField.Scale(
                                isWhole ? Math.max(-10, setting.least()) : setting.least(),
                                Math.min(isWhole ? 10 : 180, setting.most()),
                                false,
                                isWhole);
                form.number(
                        name,
                        scale,
                        own -> ((Number) value.apply(own)).doubleValue(),
                        number -> setting(setting, number));
            }
            case FLAG -> form.flag(name, own -> (Boolean) value.apply(own), set::accept);
            case WEATHER -> {
                ComboBox<String> box = Widgets.choice(setting.property().choices());
                form.onRefresh(own -> box.setValue(Names.of((Enum<?>) value.apply(own))));
                box.setOnAction(event -> set.accept(box.getValue()));
                form.add(Widgets.field(name, box));
            }
        }
    }

    private void addTexts(Setting setting, Consumer<Object> set) {
        String name = Names.title(setting.name());
        name = setting.name().equals("npc") ? "NPC" : name;
        boolean isList = setting.form() == Setting.Form.TEXTS;
        String separator = setting.role().isPresent() ? ", " : "\n";
        Function<Mission, String> reader =
                own -> String.join(separator, setting.textsIn(own.node(task).task()));
        Consumer<String> writer = typed -> set.accept(
                isList
                        ? Pattern.compile(separator.substring(0, 1))
                                .splitAsStream(typed)
                                .map(String::strip)
                                .filter(part -> !part.isEmpty())
                                .toList()
                        : typed);
        if (setting.role().isPresent()) {
            form.entities(name, Plotting.Pick.of(task, setting), reader, writer);
        } else if (isList) {
            TextArea area = form.text(new TextArea(), setting.name(), reader, writer);
            area.setPrefRowCount(2);
            area.setWrapText(true);
            form.add(Widgets.note(name + ", one to a line"));
            form.add(area);
        } else if (setting.name().equals("sound")) {
            ComboBox<String> box = Widgets.choice(
                    doc.state.latest().orElseThrow().ecology().soundscape().ids());
            form.onRefresh(own -> box.setValue(reader.apply(own)));
            box.setOnAction(event -> writer.accept(box.getValue()));
            form.add(Widgets.field(name, box));
        } else {
            form.add(Widgets.field(name, form.text(new TextField(), setting.name(), reader, writer)));
        }
    }
}
