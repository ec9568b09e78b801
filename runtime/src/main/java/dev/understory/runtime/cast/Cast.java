package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.Retargeting;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.bodies.Bodies;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3d;

/** All the characters of a world. Each is made ready when it is first asked for, on any thread. */
public final class Cast {
    /** Each adds to these, or replaces its namesake. */
    public static final SortedMap<String, CharacterSpec> BUILT_IN = builtIn();

    private static final List<String> VILLAGERS = List.of("farmer", "weaver", "elder", "smith");
    private static final String HOSTILE = "guard";
    private static final Map<String, GameCharacter> READY = new ConcurrentHashMap<>();

    /** What a world stores of it. */
    public record Stored(PlaySetup setup, SortedMap<String, CharacterSpec> own) {
        public static final Stored USUAL = new Stored(PlaySetup.USUAL, new TreeMap<>());
    }

    public final Stored stored;
    public final AssetSource assets;

    private final Map<String, Optional<GameCharacter>> ready = new ConcurrentHashMap<>();
    private final Map<Integer, Optional<Appearance>> appearances = new ConcurrentHashMap<>();

    public Cast(Stored stored, AssetSource assets) {
        this.stored = stored;
        this.assets = assets;
    }

    private static SortedMap<String, CharacterSpec> builtIn() {
        SortedMap<String, CharacterSpec> all = new TreeMap<>();
        for (Bodies body : Bodies.values()) {
            Speeds speeds =
                    switch (body) {
                        case HORSE -> new Speeds(0, 3.6, 12, 0);
                        case STAG, DOE -> new Speeds(0, 1.1, 9, 0);
                        case CROW -> new Speeds(0, 0.5, 8, 0);
                        case TRAVELLER, FARMER, WEAVER, ELDER, SMITH, CHILD, GUARD, BANDIT -> Speeds.USUAL;
                    };
            CharacterSpec.Cloak cloak = body == Bodies.TRAVELLER
                    ? new CharacterSpec.Cloak(new Vector3d(0.55, 0.2, 0.13), 0.95)
                    : body == Bodies.BANDIT ? new CharacterSpec.Cloak(new Vector3d(0.17, 0.19, 0.15), 0.8) : null;
            double fur = body == Bodies.HORSE ? 0.012 : body == Bodies.STAG || body == Bodies.DOE ? 0.025 : 0;
            all.put(
                    body.word(),
                    new CharacterSpec(
                            body.id(),
                            0,
                            speeds.walk(),
                            speeds.run(),
                            speeds.crouch(),
                            new TreeMap<>(),
                            List.of(),
                            null,
                            List.of(),
                            body == Bodies.HORSE,
                            fur,
                            cloak));
        }
        return Collections.unmodifiableSortedMap(all);
    }

    public PlaySetup setup() {
        return stored.setup;
    }

    public Optional<CharacterSpec> spec(String id) {
        return Optional.ofNullable(stored.own.getOrDefault(id, BUILT_IN.get(id)));
    }

    /** Empty if there is none, or its model is missing. */
    public Optional<GameCharacter> find(String id) {
        if (!stored.own.containsKey(id) && BUILT_IN.containsKey(id)) {
            return Optional.of(READY.computeIfAbsent(
                    id,
                    absent -> make(id, Objects.requireNonNull(BUILT_IN.get(id))).orElseThrow()));
        }
        return ready.computeIfAbsent(id, absent -> spec(id).flatMap(spec -> make(id, spec)));
    }

    private Optional<GameCharacter> make(String id, CharacterSpec spec) {
        return appearance(spec.model()).map(appearance -> {
            List<Clip> clips = new ArrayList<>(appearance.model().rig.clips());
            spec.animations()
                    .forEach(file -> appearance(file)
                            .ifPresent(
                                    other -> clips.addAll(borrowed(file, other.model().rig, appearance.model().rig))));
            return new GameCharacter(id, spec, appearance, clips);
        });
    }

    /** They are named after their file too, since a file of one clip often has no other name for it. */
    private static List<Clip> borrowed(String file, Rig from, Rig to) {
        Retargeting retargeting = new Retargeting(from, to);
        return from.clips().stream()
                .map(clip -> retargeting.apply(
                        clip,
                        file
                                + (from.clips().size() == 1 ? "/" : "|")
                                + clip.name().replaceFirst("^[^|]*\\|", "")))
                .toList();
    }

    /** Of a built-in body, or of an imported model. */
    public Optional<Appearance> appearance(String model) {
        return Bodies.named(model)
                .map(body -> new Appearance(body.model(), Bodies.MATERIALS, -1))
                .or(() -> appearances.computeIfAbsent(
                        assets.manifest().indexOf(model), index -> Appearance.of(assets, index)));
    }

    public GameCharacter player() {
        return find(setup().player()).or(() -> find(PlaySetup.USUAL.player())).orElseThrow();
    }

    /** The character of an NPC. One that names none is a guard if it is hostile, and else the villager that its id picks. */
    public static String idFor(String entity, String chosen, boolean isHostile) {
        return !chosen.isEmpty()
                ? chosen
                : isHostile ? HOSTILE : VILLAGERS.get(Math.floorMod(entity.hashCode(), VILLAGERS.size()));
    }

    public GameCharacter of(String id) {
        return find(id).orElseGet(this::player);
    }

    /** It makes no model for a built-in person. */
    public Speeds speedsOf(String id) {
        boolean isPerson = !stored.own.containsKey(id)
                && spec(id).filter(spec -> spec.walk() == Speeds.USUAL.walk()).isPresent();
        return isPerson ? Speeds.USUAL : of(id).speeds;
    }
}
