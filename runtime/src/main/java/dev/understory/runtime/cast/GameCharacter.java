package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.SkinnedModel;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;

/** A character that is ready to be animated. It faces along z, and stands on y = 0. */
public final class GameCharacter {
    /** A model that is taller was most likely made in another unit. */
    private static final double TALLEST_LIKELY_METRES = 2.3;

    public final String id;
    public final CharacterSpec spec;
    public final Appearance appearance;
    public final Anatomy anatomy;

    /** Its model's own, and then those of its other files. */
    public final List<Clip> clips;

    /** The parts that are not drawn. Nobody changes it. */
    public final BitSet hidden = new BitSet();

    /** Metres in each of its model's units. */
    public final double scale;

    /** From its model's axes to its own. */
    public final Matrix4x3fc placement;

    public final Speeds speeds;

    private final Map<Action, Clip> own = new EnumMap<>(Action.class);
    private final Map<Action, Gait> gaits = new EnumMap<>(Action.class);

    GameCharacter(String id, CharacterSpec spec, Appearance appearance, List<Clip> clips) {
        this.id = id;
        this.spec = spec;
        this.appearance = appearance;
        this.clips = List.copyOf(clips);
        for (Action action : Action.values()) {
            clip(spec.clips().getOrDefault(action, ""))
                    .or(() -> ClipFinder.find(action, clips))
                    .ifPresent(clip -> own.put(action, clip));
        }
        hideParts();
        Rig rig = appearance.model().rig;
        Clip walk = clip(Action.WALK);
        List<ModelPose> moving = IntStream.range(0, 12)
                .mapToObj(at -> ModelPose.of(rig, walk, walk.seconds() * at / 12))
                .toList();
        anatomy = Anatomy.of(appearance.model(), ModelPose.of(rig, clip(Action.IDLE), 0), moving, hidden);
        Stream.of(Action.WALK, Action.JOG, Action.RUN, Action.CROUCH)
                .forEach(action -> gaits.put(action, new Gait(rig, clip(action), anatomy)));
        double likely = anatomy.isFourLegged() ? 2.1 : 1.8;
        double metres = spec.heightMetres() > 0
                ? spec.heightMetres()
                : anatomy.height() > TALLEST_LIKELY_METRES ? likely : anatomy.height();
        scale = metres / anatomy.height();
        boolean isAloft = Math.abs(anatomy.floor()) > 0.03 * anatomy.height();
        placement = new Matrix4x3f()
                .rotationY(gait(Action.WALK).length > 0 ? (float) -gait(Action.WALK).heading : 0)
                .scale((float) scale)
                .translate(0, isAloft ? (float) -anatomy.floor() : 0, 0);
        speeds = findSpeeds();
    }

    /** A pack of characters often hangs every weapon from the same hand, for the user to choose. */
    private void hideParts() {
        List<SkinnedModel.Part> parts = appearance.model().parts;
        List<String> chosen = spec.hidden();
        if (chosen != null) {
            IntStream.range(0, parts.size())
                    .filter(part -> chosen.contains(parts.get(part).name()))
                    .forEach(hidden::set);
            return;
        }
        Set<Integer> full = new HashSet<>();
        IntStream.range(0, parts.size())
                .boxed()
                .sorted(Comparator.comparing(part -> !parts.get(part).name().matches("(?is).*shield.*")))
                .filter(part -> Surface.handOf(appearance.model(), part) >= 0
                        && !full.add(Surface.handOf(appearance.model(), part)))
                .forEach(hidden::set);
    }

    /** A game is brisker than life. They are rounded, since the game's state depends on them. */
    private Speeds findSpeeds() {
        double size = Math.sqrt(heightMetres() / 1.8);
        double animated = has(Action.WALK) ? scale * gait(Action.WALK).speed() : 0;
        double walk = spec.walk() > 0
                ? spec.walk()
                : rounded(animated == 0 ? 1.6 * size : 1.3 * animated, 1.2 * size, 3 * size);
        double fastest = (anatomy.isFourLegged() ? 12 : 6.5) * size;
        double run = spec.run() > 0
                ? spec.run()
                : rounded(1.3 * scale * gait(Action.RUN).speed(), Math.max(0.6 * fastest, 1.5 * walk), fastest);
        double crouch = spec.crouch() > 0 ? spec.crouch() : rounded(0.6 * walk, 0.1, 1.5);
        boolean walksFaster = has(Action.JOG) && animated > 0 && walk > 1.5 * animated;
        return new Speeds(
                walksFaster ? rounded(animated, Math.min(walk, Speeds.USUAL.stroll()), walk) : walk, walk, run, crouch);
    }

    private static double rounded(double speed, double least, double most) {
        return Math.rint(10 * Math.max(least, Math.min(most, speed))) / 10;
    }

    public double heightMetres() {
        return scale * anatomy.height();
    }

    public Rig rig() {
        return appearance.model().rig;
    }

    /** Whether it has a clip of its own for it, and no stand-in. */
    public boolean has(Action action) {
        return own.containsKey(action);
    }

    /** Its own, or a stand-in. With no idle, the first clip that is nothing else does, or the model's own pose. */
    public Clip clip(Action action) {
        return Stream.concat(Stream.of(action), action.standIns().stream())
                .flatMap(each -> Stream.ofNullable(own.get(each)))
                .findFirst()
                .or(() ->
                        clips.stream().filter(clip -> !own.containsValue(clip)).findFirst())
                .orElse(Clip.REST);
    }

    public Optional<Clip> clip(String name) {
        return clips.stream().filter(clip -> clip.name().equals(name)).findFirst();
    }

    /** By its own name, or else by that of an action. */
    public Optional<Clip> clipOrAction(String name) {
        return clip(name)
                .or(() -> Stream.of(Action.values())
                        .filter(action -> action.word().equals(name))
                        .findFirst()
                        .map(this::clip));
    }

    /** Of a walk, a jog, a run or a crouch. */
    public Gait gait(Action action) {
        return Objects.requireNonNull(gaits.get(action));
    }

    public List<String> hiddenParts() {
        return hidden.stream()
                .mapToObj(part -> appearance.model().parts.get(part).name())
                .toList();
    }
}
