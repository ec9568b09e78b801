package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.world.Wind;
import java.util.function.UnaryOperator;

/** Changes the world's wind, from what it is when the command's turn comes. */
public record SetWind(UnaryOperator<Wind> change) implements DesignCommand {
    @Override
    public String label() {
        return "Set the wind";
    }

    @Override
    public Design applyTo(LiveWorld live) {
        return live.design()
                .with(live.design().climate().with(change.apply(live.design().wind())));
    }

    /** The fields of project.json's "wind" and of its script line. Those that are absent keep their values. */
    public static Wind read(Fields fields, Wind before) {
        return new Wind(
                fields.number("from", 0, 360, before.fromDegrees()),
                fields.number("speed", 0, 30, before.metresPerSecond()),
                fields.number("gusts", 0, 1, before.gusts()),
                fields.number("gustSize", 4, 400, before.gustMetres()));
    }

    public static ObjectNode json(Wind wind) {
        return Json.object()
                .put("from", wind.fromDegrees())
                .put("speed", wind.metresPerSecond())
                .put("gusts", wind.gusts())
                .put("gustSize", wind.gustMetres());
    }
}
