package dev.understory.runtime.mission;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A plug-in's task, held as data. So a mission is the same with its plug-in, without it, and after that has been rebuilt.
 *
 * @param name of its type
 * @param settings a JSON object
 * @param knownPorts those that it has while its plug-in is missing
 */
@Internal
public record StoredTask(String name, String settings, List<String> knownPorts) implements Task {
    /** Throws {@link InputException} if the settings do not suit its type. Empty while its plug-in is missing. */
    public Optional<Task> resolve() {
        return TaskType.registry()
                .entry(name)
                .map(type -> type.provider().call(() -> type.kind().read(settings)));
    }

    private <T> Optional<T> ask(Function<Task, T> question) {
        Optional<Task> task;
        try {
            task = resolve();
        } catch (InputException unsuited) {
            // Validation names it.
            return Optional.empty();
        }
        return task.flatMap(own ->
                TaskType.registry().entry(name).flatMap(type -> type.provider().attempt(() -> question.apply(own))));
    }

    /** Without its plug-in it waits for ever. */
    @Override
    public Optional<Exit> step(Turn turn) {
        return ask(task -> task.step(turn)).flatMap(Function.identity());
    }

    @Override
    public void skip(Turn turn, String port) {
        ask(task -> {
            task.skip(turn, port);
            return task;
        });
    }

    @Override
    public List<String> ports() {
        return ask(Task::ports).orElse(knownPorts);
    }

    @Override
    public boolean waits() {
        return ask(Task::waits).orElse(true);
    }

    @Override
    public List<String> destinations() {
        return ask(Task::destinations).orElse(List.of());
    }
}
