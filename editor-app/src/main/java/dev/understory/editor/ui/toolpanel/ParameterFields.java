package dev.understory.editor.ui.toolpanel;

import dev.understory.editor.tools.Parameter;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import javafx.scene.layout.VBox;

/** The numbers that the chosen tool has of its own. */
final class ParameterFields extends VBox {
    ParameterFields(ToolState tools) {
        super(4);
        for (Parameter parameter : Parameter.values()) {
            NumberField.Scale scale =
                    new NumberField.Scale(parameter.least, parameter.most, parameter.least > 0, false);
            NumberField field =
                    NumberField.boundTo(parameter.title, scale, tools.parameter(parameter), parameter::allowed);
            tools.tool.subscribe(
                    tool -> Widgets.showIf(field, tool.info().parameters().contains(parameter)));
            getChildren().add(field);
        }
        tools.tool.subscribe(
                tool -> Widgets.showIf(this, !tool.info().parameters().isEmpty()));
    }
}
