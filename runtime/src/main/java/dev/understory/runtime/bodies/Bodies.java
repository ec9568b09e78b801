package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.PbrMaterial;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The built-in bodies. Each is generated when it is first asked for. */
public enum Bodies {
    TRAVELLER,
    FARMER,
    WEAVER,
    ELDER,
    SMITH,
    CHILD,
    GUARD,
    BANDIT,
    HORSE,
    STAG,
    DOE,
    CROW;

    /** An id has no slash, so no imported model can have such a name. */
    private static final String PREFIX = "built-in/";

    /** By the order of {@link Finish}. Colours are in the vertices. */
    public static final List<PbrMaterial> MATERIALS =
            Stream.of(Finish.values()).map(Finish::material).toList();

    private static final Map<Bodies, SkinnedModel> MADE = new ConcurrentHashMap<>();

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As a character names it. */
    public String id() {
        return PREFIX + word();
    }

    public static Optional<Bodies> named(String id) {
        return Stream.of(values()).filter(body -> body.id().equals(id)).findFirst();
    }

    public SkinnedModel model() {
        return MADE.computeIfAbsent(this, Bodies::generate);
    }

    private SkinnedModel generate() {
        return switch (this) {
            case TRAVELLER, FARMER, WEAVER, ELDER, SMITH, CHILD, GUARD, BANDIT ->
                new HumanShape(Outfit.of(this)).build();
            case HORSE -> new HorseShape().build();
            case STAG, DOE -> new DeerShape(this == STAG).build();
            case CROW -> new BirdShape().build();
        };
    }
}
