package dev.understory.runtime.sound;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/** The sounds that every world has. They are synthesized when they are first played, so no pack holds them. */
public final class BuiltInSounds {
    public static final String HOOF_SOFT = "hoof_soft";
    public static final String HOOF_HARD = "hoof_hard";
    public static final String SWING = "swing";
    public static final String HIT = "hit";
    public static final String WIND = "wind";
    public static final String RAIN = "rain";
    public static final String RIVER = "river";
    public static final String SURF = "surf";
    public static final String FIRE = "fire";

    private record Recipe(String id, int variants, LongFunction<Pcm> fromSeed) {}

    private static final List<Recipe> ALL = Stream.concat(
                    Stream.of(Footstep.values())
                            .map(surface ->
                                    new Recipe(surface.sound(), 6, seed -> ImpactSynthesis.step(surface, seed))),
                    Stream.of(
                            new Recipe(HOOF_SOFT, 6, seed -> ImpactSynthesis.hoof(false, seed)),
                            new Recipe(HOOF_HARD, 6, seed -> ImpactSynthesis.hoof(true, seed)),
                            new Recipe(SWING, 3, ImpactSynthesis::swing),
                            new Recipe(HIT, 3, ImpactSynthesis::hit),
                            new Recipe("bell", 1, ImpactSynthesis::bell),
                            new Recipe(WIND, 1, NatureSynthesis::wind),
                            new Recipe("leaves", 1, NatureSynthesis::leaves),
                            new Recipe(RAIN, 1, NatureSynthesis::rain),
                            new Recipe(RIVER, 1, NatureSynthesis::river),
                            new Recipe(SURF, 1, NatureSynthesis::surf),
                            new Recipe(FIRE, 1, NatureSynthesis::fire),
                            new Recipe("birdsong", 1, AnimalSynthesis::birdsong),
                            new Recipe("bird", 12, AnimalSynthesis::bird),
                            new Recipe("crickets", 1, AnimalSynthesis::crickets),
                            new Recipe("owl", 3, AnimalSynthesis::owl),
                            new Recipe("gull", 4, AnimalSynthesis::gull)))
            .toList();

    private BuiltInSounds() {}

    /** In alphabetical order. */
    public static List<String> ids() {
        return ALL.stream().map(Recipe::id).sorted().toList();
    }

    /** 0 if there is no such sound. */
    public static int variantsOf(String id) {
        return find(id).map(Recipe::variants).orElse(0);
    }

    /** The same samples each time. */
    public static Pcm synthesize(String id, int variant) {
        return find(id).orElseThrow().fromSeed.apply((long) id.hashCode() + variant);
    }

    private static Optional<Recipe> find(String id) {
        return ALL.stream().filter(recipe -> recipe.id.equals(id)).findFirst();
    }
}
