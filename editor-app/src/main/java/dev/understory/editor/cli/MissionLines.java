package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.checks.Problem;
import dev.understory.editor.checks.Subject;
import dev.understory.editor.checks.Validation;
import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.document.NameKind;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the script lines that edit missions and validate the world. */
final class MissionLines {
    record Listed(String id, String title, List<String> references, JsonNode definition) {}

    /** {@code tests} are the ids of the kept recordings. */
    record Listing(List<Listed> missions, List<String> tests) {}

    record Told(
            String severity,
            String check,
            String message,
            @Nullable String mission,
            @Nullable String task,
            @Nullable List<Double> at,
            @Nullable String fix) {
        static Told of(Problem problem) {
            WorldPoint place = problem.place();
            return new Told(
                    Names.of(problem.severity()),
                    problem.check(),
                    problem.message(),
                    problem.mission().isEmpty() ? null : problem.mission(),
                    problem.task().isEmpty() ? null : problem.task(),
                    place == null ? null : List.of(place.x(), place.z()),
                    problem.fix() == null ? null : problem.fix().label());
        }
    }

    record Problems(List<Told> problems) {}

    private MissionLines() {}

    static Function<Document, Record> missions(Fields line) {
        return document -> {
            Campaign campaign = document.live().design().campaign();
            return new Listing(
                    campaign.missions().values().stream()
                            .map(mission -> new Listed(
                                    mission.id(),
                                    mission.title(),
                                    List.copyOf(mission.references()),
                                    MissionJson.of(mission)))
                            .toList(),
                    List.copyOf(campaign.tests().keySet()));
        };
    }

    static Function<Document, Record> mission(Fields line) {
        String id = line.text("id");
        return line.flag("remove", false)
                ? Operations.removing(NameKind.MISSION, id, new MissionEdits.Remove(id))
                : Operations.executing(new MissionEdits.Put(MissionJson.read(id, line.object("definition"))));
    }

    static Function<Document, Record> task(Fields line) {
        String mission = line.text("mission");
        String id = line.text("id");
        DesignCommand command = line.flag("remove", false)
                ? MissionEdits.removeTasks(mission, List.of(id))
                : line.has("rename")
                        ? new MissionEdits.RenameTask(mission, id, line.text("rename"))
                        : MissionEdits.setFields(mission, id, line);
        return document -> {
            // Only then is it known which fields this type has.
            command.applyTo(document.live());
            line.refuseMisspelt();
            document.execute(command);
            return new Operations.Done();
        };
    }

    static Function<Document, Record> validate(Fields line) {
        boolean replays = line.flag("replay", false);
        return document -> problems(document, replays);
    }

    static Problems problems(Document document, boolean replays) {
        return new Problems(Validation.all(Subject.of(document), replays).stream()
                .map(Told::of)
                .toList());
    }

    static Function<Document, Record> fix(Fields line) {
        long index = line.whole("problem");
        return document -> {
            List<Problem> problems = Validation.all(Subject.of(document), false);
            Problem.Fix fix = index >= 0 && index < problems.size()
                    ? problems.get((int) index).fix()
                    : null;
            if (fix == null) {
                throw new InputException(
                        "'problem' must be the place, counted from 0, of one that 'validate' lists with a fix");
            }
            document.execute(fix.command());
            return new Operations.Done();
        };
    }
}
