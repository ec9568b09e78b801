package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.animation.Skeleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;

/** The rows of a character's form for the models that its joints carry. */
final class AttachmentRows {
    private final DocumentModel doc;
    private final JsonForm form;
    private final List<ComboBox<String>> jointBoxes = new ArrayList<>();
    private List<String> joints = List.of();

    AttachmentRows(DocumentModel doc, JsonForm form) {
        this.doc = doc;
        this.form = form;
    }

    List<Node> rows(JsonNode json, DocumentState state) {
        List<Node> rows = new ArrayList<>(List.of(Widgets.heading(
                "Attachments", Widgets.iconButton("mdi2p-plus", "Have a joint carry a model", this::add))));
        for (int index = 0; index < json.path("attachments").size(); index++) {
            String path = "/attachments/" + index;
            HBox model = Widgets.field(
                    "Model",
                    form.choice(
                            path + "/model",
                            List.copyOf(state.ecology().catalog().assetIds())));
            model.getChildren().add(form.remover("Take it off", path));
            jointBoxes.add(form.choice(
                    path + "/joint", List.of(json.at(path + "/joint").asText())));
            rows.addAll(List.of(model, Widgets.field("Joint", jointBoxes.get(index))));
            Stream.of("x", "y", "z")
                    .forEach(axis -> rows.add(form.number(
                            Names.title(axis) + ", m", path + "/" + axis, NumberField.Scale.even(-1, 1), 0)));
            Stream.of("pitch", "yaw", "roll")
                    .forEach(angle -> rows.add(
                            form.number(Names.title(angle), path + "/" + angle, NumberField.Scale.even(-180, 180), 0)));
            rows.add(form.number("Scale", path + "/scale", NumberField.Scale.logarithmic(0.01, 10), 1));
        }
        return rows;
    }

    void offerJoints(Skeleton skeleton) {
        joints = (skeleton.bones().findAny().isPresent() ? skeleton.bones() : IntStream.range(0, skeleton.size()))
                .mapToObj(skeleton::name)
                .toList();
        jointBoxes.forEach(box -> box.getItems()
                .addAll(joints.stream()
                        .filter(joint -> !box.getItems().contains(joint))
                        .toList()));
    }

    private void add() {
        joints.stream()
                .min(Comparator.comparing(joint -> !joint.matches("(?is).*(hand|palm).*")))
                .ifPresent(joint -> doc.session.issue(form.appending(
                        "/attachments",
                        Json.object()
                                .put("model", "lantern")
                                .put("joint", joint)
                                .put("scale", 0.3))));
    }
}
