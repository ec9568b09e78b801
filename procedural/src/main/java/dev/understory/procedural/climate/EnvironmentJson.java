package dev.understory.procedural.climate;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Environment;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;

/** The fields of an environment, in project.json and in script lines. docs/light.md describes them. */
public final class EnvironmentJson {
    private EnvironmentJson() {}

    /** Those that are absent keep their values. */
    public static Environment read(Fields fields, Environment before) {
        Environment.Air air = before.air();
        Environment.Coating coating = before.coating();
        return new Environment(
                fields.number("hour", 0, 24, before.hour()),
                fields.has("weather")
                        ? fields.choice("weather", List.of(Environment.Weather.values()))
                        : before.weather(),
                date(fields.text("date", before.date().toString())),
                fields.number("latitude", -90, 90, before.latitudeDegrees()),
                new Environment.Air(
                        fields.number("clouds", 0, 1, air.clouds()),
                        fields.number("mist", 0, 1, air.mist()),
                        fields.number("mistHeight", 5, 3000, air.mistMetres())),
                new Environment.Coating(
                        fields.number("wetness", 0, 1, coating.wetness()),
                        fields.number("snow", 0, 1, coating.snow()),
                        fields.number("dust", 0, 1, coating.dust())),
                fields.text("grade", before.grade()));
    }

    /** With one field changed. */
    public static Environment with(Environment before, String field, Object value) {
        return read(new Fields(Json.object().set(field, Json.tree(value))), before);
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeParseException e) {
            throw new InputException("a date is written like 2022-04-16, not '" + text + "'");
        }
    }

    public static ObjectNode of(Environment environment) {
        return Json.object()
                .put("hour", environment.hour())
                .put("weather", Names.of(environment.weather()))
                .put("date", environment.date().toString())
                .put("latitude", environment.latitudeDegrees())
                .put("clouds", environment.air().clouds())
                .put("mist", environment.air().mist())
                .put("mistHeight", environment.air().mistMetres())
                .put("wetness", environment.coating().wetness())
                .put("snow", environment.coating().snow())
                .put("dust", environment.coating().dust())
                .put("grade", environment.grade());
    }
}
