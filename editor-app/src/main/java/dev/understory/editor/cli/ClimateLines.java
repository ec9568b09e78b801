package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.Command;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.SetClimate;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.world.Almanac;
import dev.understory.runtime.world.Environment;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.joml.Vector3dc;

/** Reads the script lines about the environment, its presets and colour grades. */
final class ClimateLines {
    /** {@code sun} and {@code moon} are unit vectors. */
    record Conditions(
            JsonNode environment,
            List<Double> sun,
            List<Double> moon,
            double moonPhase,
            List<String> presets,
            List<String> grades) {}

    record Added(String id, int size) {}

    private ClimateLines() {}

    static Function<Document, Record> environment(Fields line) {
        EnvironmentJson.read(line, Environment.AFTERNOON);
        String preset = line.text("preset", "");
        return document -> {
            document.execute(new SetClimate(
                    "Set the environment",
                    climate -> climate.with(EnvironmentJson.read(
                            line, preset.isEmpty() ? climate.environment() : climate.preset(preset)))));
            Climate climate = document.live().design().climate();
            Almanac almanac = climate.environment().almanac();
            return new Conditions(
                    EnvironmentJson.of(climate.environment()),
                    numbers(almanac.sun()),
                    numbers(almanac.moon()),
                    almanac.moonPhase(),
                    climate.presetNames(),
                    document.live().ecology().gradeIds());
        };
    }

    static List<Double> numbers(Vector3dc way) {
        return List.of(way.x(), way.y(), way.z());
    }

    static Command preset(Fields line) {
        return line.flag("remove", false)
                ? SetClimate.removePreset(line.text("id"))
                : SetClimate.savePreset(line.text("id"));
    }

    static Function<Document, Record> grade(Fields line) {
        if (line.flag("remove", false)) {
            return DesignLines.removal(new SourceName(SourceName.Kind.GRADE, line.text("id")));
        }
        Path file = line.path("file");
        String id = line.has("id") ? line.text("id") : null;
        return document -> add(document, AddLut.read(file, id));
    }

    static Added add(Document document, AddLut command) {
        document.execute(command);
        return new Added(command.lut().id(), command.lut().side());
    }
}
