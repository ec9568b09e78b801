package dev.understory.editor.checks;

import dev.understory.procedural.derive.Design;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.CharacterFaults;
import dev.understory.runtime.component.Animation;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.game.Casting;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.world.Entity;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Clips, meshes and joints that a character, a task or a prop names, and that its model does not have. */
final class MissingClips implements Check {
    private static final String NAME = "clip";

    @Override
    public List<Problem> run(Subject subject) {
        Design design = subject.design();
        boolean namesClips = !design.ecology().fauna().own().isEmpty()
                || design.entities()
                        .all()
                        .anyMatch(entity ->
                                ComponentType.find(entity, Animation.class).isPresent())
                || subject.missions()
                        .anyMatch(mission ->
                                mission.tasksOf(Effect.PlayClip.class).findAny().isPresent());
        if (!namesClips) {
            return List.of();
        }
        Cast cast = subject.game().get().land().characters();
        Stream<Problem> characters = design.ecology().fauna().own().keySet().stream()
                .flatMap(id -> cast.find(id).stream())
                .flatMap(character -> CharacterFaults.warnings(character, cast).stream()
                        .map(fault -> new Problem(
                                Problem.Severity.WARNING,
                                NAME,
                                "character '" + character.id + "': " + fault,
                                "",
                                "",
                                null,
                                null)));
        Stream<Problem> tasks = design.campaign().missions().values().stream()
                .flatMap(mission -> mission.tasks().entrySet().stream()
                        .filter(node -> node.getValue().task() instanceof Effect.PlayClip play
                                && (play.entity().isEmpty()
                                        || design.entities().find(play.entity()).isPresent())
                                && Casting.clipOf(cast, design.entities(), play.entity(), play.clip())
                                        .isEmpty())
                        .map(node -> Problem.in(
                                        NAME,
                                        mission,
                                        node.getKey(),
                                        "there is no clip '"
                                                + ((Effect.PlayClip)
                                                                node.getValue().task())
                                                        .clip() + "' to play")
                                .asWarning()));
        Stream<Problem> props = design.entities()
                .all()
                .filter(entity -> !entity.attached().isEmpty())
                .sorted(Comparator.comparing(Entity::id))
                .flatMap(entity -> ComponentType.find(entity, Animation.class).stream()
                        .filter(animation -> !animation.clip().isEmpty()
                                && Casting.clipOf(cast, design.entities(), entity.id(), animation.clip())
                                        .isEmpty())
                        .map(animation -> Problem.warning(
                                NAME,
                                "entity '" + entity.id() + "': there is no clip '" + animation.clip() + "' to play",
                                entity.place())));
        return Stream.of(characters, tasks, props).flatMap(Function.identity()).toList();
    }
}
