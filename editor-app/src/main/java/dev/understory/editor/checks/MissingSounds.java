package dev.understory.editor.checks;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.component.SoundSource;
import dev.understory.runtime.mission.Effect;
import dev.understory.runtime.mission.Errand;
import dev.understory.runtime.mission.Task;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Components, tasks, biomes and materials that name a sound which does not exist. They are silent, so it is only a warning. */
final class MissingSounds implements Check {
    private static final String NAME = "sound";

    @Override
    public List<Problem> run(Subject subject) {
        Design design = subject.design();
        Soundscape sounds = design.ecology().soundscape();
        List<String> known = sounds.ids();
        List<Problem> problems = new ArrayList<>();
        design.entities()
                .all()
                .filter(entity -> !entity.attached().isEmpty())
                .sorted(Comparator.comparing(Entity::id))
                .forEach(entity -> ComponentType.find(entity, SoundSource.class)
                        .flatMap(source -> faultOf(source.sound(), known))
                        .ifPresent(fault -> problems.add(Problem.warning(
                                NAME, "entity '" + entity.id() + "', component 'sound': " + fault, entity.place()))));
        subject.missions()
                .forEach(mission -> mission.tasks()
                        .forEach((id, node) -> soundsOf(node.task())
                                .distinct()
                                .flatMap(sound -> faultOf(sound, known).stream())
                                .forEach(fault -> problems.add(
                                        Problem.in(NAME, mission, id, fault).asWarning()))));
        new TreeMap<>(sounds.biomes())
                .forEach((biome, entries) -> entries.stream()
                        .flatMap(entry -> faultOf(entry.sound(), known).stream())
                        .forEach(fault -> problems.add(warning("biome '" + biome + "': " + fault))));
        Surfaces surfaces = design.ecology().surfaces();
        surfaces.materialIds()
                .forEach(material -> faultOf(sounds.footsteps().get(surfaces.indexOf(material)), known)
                        .ifPresent(fault -> problems.add(warning("material '" + material + "': " + fault))));
        return problems;
    }

    private static Stream<String> soundsOf(Task task) {
        if (task instanceof Errand.Talk talk) {
            return talk.voices().stream().filter(voice -> !voice.equals("-") && !voice.isEmpty());
        }
        return task instanceof Effect.PlaySound play ? Stream.of(play.sound()) : Stream.empty();
    }

    private static Optional<String> faultOf(String sound, List<String> known) {
        if (known.contains(sound)) {
            return Optional.empty();
        }
        return Optional.of(
                sound.isEmpty()
                        ? "no sound is chosen"
                        : "there is no sound '" + sound + "'"
                                + Names.suggest(sound, known)
                                        .map(hint -> "; " + hint)
                                        .orElse(""));
    }

    private static Problem warning(String message) {
        return new Problem(Problem.Severity.WARNING, NAME, message, "", "", null, null);
    }
}
