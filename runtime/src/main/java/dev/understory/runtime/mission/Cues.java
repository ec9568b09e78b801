package dev.understory.runtime.mission;

import dev.understory.runtime.io.Hashed;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The mission output. What the active tasks asked for in one tick: of the player, on the screen, and of NPCs. */
public record Cues(
        List<Objective> objectives,
        String prompt,
        @Nullable Speech speech,
        @Nullable Shot shot,
        List<Order> orders,
        @Hashed(Hashed.When.IF_USED) List<Performance> performances,
        @Hashed(Hashed.When.NEVER) List<Sound> sounds) {
    public Cues(
            List<Objective> objectives,
            String prompt,
            @Nullable Speech speech,
            @Nullable Shot shot,
            List<Order> orders) {
        this(objectives, prompt, speech, shot, orders, List.of(), List.of());
    }

    public static final Cues NONE = new Cues(List.of(), "", null, null, List.of());

    /** {@code entities} get a marker. */
    public record Objective(String missionTitle, String text, List<String> entities) {}

    public record Speech(String npc, String speaker, String line, List<String> choices) {}

    /** A view from above one entity towards another. */
    public record Shot(String from, String target, String caption) {}

    /** {@code target} is where one that leads is going. */
    public record Order(String npc, Duty duty, String target) {}

    /** A clip that an NPC or a prop has played since a tick. An empty {@code entity} is the player. */
    public record Performance(String entity, String clip, boolean loops, long since) {}

    /** It starts in the first tick that has it. A voice stops with the last, and any other plays to its end. An empty {@code entity} is everywhere. */
    public record Sound(String sound, String entity, double volume, boolean isVoice) {}

    /** What a mission can have an NPC do. */
    public enum Duty {
        TALK,
        FOLLOW,
        LEAD,
        /** Be hostile, whatever it is otherwise. */
        FIGHT
    }

    public Optional<Performance> performanceOf(String entity) {
        return performances.stream()
                .filter(performance -> performance.entity.equals(entity))
                .findFirst();
    }

    public Optional<Order> orderFor(String npc) {
        return orders.stream().filter(order -> order.npc.equals(npc)).findFirst();
    }

    /** "guard_1" as "Guard 1". Ids that were made from a place lose it. */
    public static String nameOf(String entity) {
        String words = entity.replaceAll("(_\\d+){2,}$", "").replaceAll("[_-]", " ");
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }
}
