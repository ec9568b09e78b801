package dev.understory.editor.requests;

import dev.understory.editor.document.SetClimate;
import dev.understory.editor.operations.Operations;
import dev.understory.procedural.text.Json;

/** Requests that change the wind, the environment and its presets. */
public final class ClimateRequests {
    private ClimateRequests() {}

    /** Sets one field of the operation "wind". */
    public static Request wind(String field, double value) {
        return Request.of(Operations.line("wind").put(field, value));
    }

    /** Sets one field of {@link EnvironmentJson}. */
    public static Request environment(String field, Object value) {
        return Request.of(Operations.line("environment").set(field, Json.tree(value)))
                .labelled(SetClimate.field(field, value).label());
    }

    public static Request usePreset(String id) {
        return Request.of(Operations.line("environment").put("preset", id)).labelled("Use the preset " + id);
    }

    public static Request savePreset(String id) {
        return Request.of(Operations.line("preset").put("id", id));
    }

    public static Request removePreset(String id) {
        return Request.of(Operations.line("preset").put("id", id).put("remove", true));
    }
}
