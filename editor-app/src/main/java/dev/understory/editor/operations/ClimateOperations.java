package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.SetClimate;
import dev.understory.editor.document.SetWind;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.climate.EnvironmentJson;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.world.Almanac;
import dev.understory.runtime.world.Environment;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on the wind, the environment, its presets and colour grades. */
sealed interface ClimateOperations extends Operation {
    record Blowing(JsonNode wind) {}

    /** {@code sun} and {@code moon} are unit vectors. */
    record Conditions(
            JsonNode environment,
            List<Double> sun,
            List<Double> moon,
            double moonPhase,
            List<String> presets,
            List<String> grades) {}

    record AddedGrade(String id, int size) {}

    @Named("wind")
    @About("Sets any fields of the wind.")
    @Replies("`wind`")
    record ChangeWind(
            @About("Degrees clockwise from north.") @Limits(least = 0, most = 360) @Nullable
            Double from,

            @About("Metres a second.") @Limits(least = 0, most = 30) @Nullable
            Double speed,

            @Limits(least = 0, most = 1) @Nullable Double gusts,

            @About("Metres.") @Limits(least = 4, most = 400) @Nullable
            Double gustSize)
            implements ClimateOperations {
        @Override
        public Record run(OperationContext context) {
            context.document().execute(new SetWind(before -> SetWind.read(Operations.fieldsOf(this), before)));
            return new Blowing(SetWind.json(context.document().live().design().wind()));
        }
    }

    @Named("environment")
    @About("Sets any fields of the environment.")
    @Replies("`environment`, `sun`, `moon`, `moonPhase`, `presets`, `grades`")
    record ChangeEnvironment(
            @About("One to start from.") @Nullable String preset,
            @Limits(least = 0, most = 24) @Nullable Double hour,
            Environment.@Nullable Weather weather,
            @About("As 2022-04-16.") @Nullable String date,
            @Limits(least = -90, most = 90) @Nullable Double latitude,
            @Limits(least = 0, most = 1) @Nullable Double clouds,
            @Limits(least = 0, most = 1) @Nullable Double mist,
            @Limits(least = 5, most = 3000) @Nullable Double mistHeight,
            @Limits(least = 0, most = 1) @Nullable Double wetness,
            @Limits(least = 0, most = 1) @Nullable Double snow,
            @Limits(least = 0, most = 1) @Nullable Double dust,
            @Nullable String grade)
            implements ClimateOperations {
        @Override
        public Record run(OperationContext context) {
            context.document()
                    .execute(new SetClimate(
                            "Set the environment",
                            climate -> climate.with(EnvironmentJson.read(
                                    Operations.fieldsOf(this),
                                    preset == null || preset.isEmpty()
                                            ? climate.environment()
                                            : climate.preset(preset)))));
            Climate climate = context.document().live().design().climate();
            Almanac almanac = climate.environment().almanac();
            return new Conditions(
                    EnvironmentJson.of(climate.environment()),
                    Operations.numbers(almanac.sun()),
                    Operations.numbers(almanac.moon()),
                    almanac.moonPhase(),
                    climate.presetNames(),
                    context.document().live().ecology().gradeIds());
        }
    }

    @Named("preset")
    @About("Keeps the environment as a preset.")
    record KeepPreset(
            String id, @About("Removes it instead.") boolean remove) implements ClimateOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, remove ? SetClimate.removePreset(id) : SetClimate.savePreset(id));
        }
    }

    @About("Adds a colour grade.")
    @Replies("`id`, `size`; `warnings`, after a removal, which name what still uses it")
    record Grade(
            @About("A .cube file.") @Nullable Path file,
            @Nullable String id,
            @About("Removes it instead.") boolean remove)
            implements ClimateOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            if (remove) {
                return context -> SourceOperations.removeSource(
                        context, new SourceName(SourceName.Kind.GRADE, Operations.required(id, "id")));
            }
            AddLut grade = AddLut.read(Operations.required(file, "file"), id);
            return context -> {
                context.document().execute(grade);
                return new AddedGrade(grade.lut().id(), grade.lut().side());
            };
        }
    }
}
