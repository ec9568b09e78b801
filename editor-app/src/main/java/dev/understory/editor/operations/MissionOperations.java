package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.checks.Problem;
import dev.understory.editor.checks.Subject;
import dev.understory.editor.checks.Validation;
import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.MissionEdits;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.mission.Campaign;
import dev.understory.procedural.mission.MissionJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operations that edit missions and validate the world. */
sealed interface MissionOperations extends Operation {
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

    @Named("mission")
    @About("Writes a whole mission.")
    @Replies("`warnings`, after a removal, which name what still uses it")
    record DefineMission(
            String id,
            @About("As its file has it.") @Nullable JsonNode definition,
            @About("Removes it instead.") boolean remove)
            implements MissionOperations {
        @Override
        public Record run(OperationContext context) {
            return remove
                    ? Operations.remove(context, NameKind.MISSION, id, new MissionEdits.Remove(id))
                    : Operations.execute(
                            context,
                            new MissionEdits.Put(MissionJson.read(
                                    id, Operations.fieldsOf(this).object("definition"))));
        }
    }

    @Named("task")
    @About("Adds a task to a mission, or sets fields of one. The first is the start.")
    record EditTask(
            String mission,
            String id,
            @About("A new task needs one.") @Nullable String type,

            @About("For each port, the task that it leads to.") @Nullable
            JsonNode next,

            @About("Of its card.") @Axes({"x", "y"}) double @Nullable [] position,

            @About("A new id, in place of all that.") @Nullable
            String rename,

            @About("Removes it instead.") boolean remove,
            @Variants(Variants.Sort.TASK) Fields line)
            implements MissionOperations {
        @Override
        public Record run(OperationContext context) {
            DesignCommand command = remove
                    ? MissionEdits.removeTasks(mission, List.of(id))
                    : rename != null
                            ? new MissionEdits.RenameTask(mission, id, rename)
                            : MissionEdits.setFields(mission, id, line);
            // Only then is it known which fields this type has.
            command.applyTo(context.document().live());
            line.refuseMisspelt();
            return Operations.execute(context, command);
        }
    }

    @About("Lists the missions.")
    @Replies("`missions`, each with `id`, `title`, `references` and `definition`; `tests`")
    record Missions() implements MissionOperations {
        @Override
        public Record run(OperationContext context) {
            Campaign campaign = context.document().live().design().campaign();
            return new Listing(
                    campaign.missions().values().stream()
                            .map(mission -> new Listed(
                                    mission.id(),
                                    mission.title(),
                                    List.copyOf(mission.references()),
                                    MissionJson.of(mission)))
                            .toList(),
                    List.copyOf(campaign.tests().keySet()));
        }
    }

    @About("Lists what is wrong with the world.")
    @Replies("`problems`, each with `severity`, `check`, `message`, `mission`, `task`, `at` and `fix`")
    record Validate(
            @About("Also plays every kept recording.") boolean replay) implements MissionOperations {
        @Override
        public Record run(OperationContext context) {
            return new Problems(Validation.all(Subject.of(context.document()), replay).stream()
                    .map(Told::of)
                    .toList());
        }
    }

    @About("Applies the fix that validate offers for a problem.")
    record Fix(
            @About("Its place in that list, from 0.") @Nullable
            Long problem,

            @About("Or its message.") @Nullable String message)
            implements MissionOperations {
        @Override
        public Record run(OperationContext context) {
            Subject subject = Subject.of(context.document());
            Problem.Fix fix =
                    message != null ? byMessage(subject) : byPlace(subject, Operations.required(problem, "problem"));
            return Operations.execute(context, fix.command());
        }

        private static Problem.Fix byPlace(Subject subject, long place) {
            List<Problem> problems = Validation.all(subject, false);
            Problem.Fix fix = place >= 0 && place < problems.size()
                    ? problems.get((int) place).fix()
                    : null;
            if (fix == null) {
                throw new InputException(
                        "'problem' must be the place, counted from 0, of one that 'validate' lists with a fix");
            }
            return fix;
        }

        /** The checks of the ground run only if the quick ones do not find it. */
        private Problem.Fix byMessage(Subject subject) {
            return Stream.of(Validation.DATA, Validation.GROUND)
                    .flatMap(group -> group.run(subject).stream())
                    .filter(found -> found.message().equals(message))
                    .flatMap(found -> Stream.ofNullable(found.fix()))
                    .findFirst()
                    .orElseThrow(() -> new InputException("the world has no such problem with a fix: " + message));
        }
    }
}
