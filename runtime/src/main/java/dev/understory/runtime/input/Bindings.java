package dev.understory.runtime.input;

import dev.understory.runtime.hud.ButtonNames;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The key and the pad's button of each action. Binding one that is taken swaps the two, so no action is ever left without, and none shares. */
public record Bindings(Map<GameAction, Key> keys, Map<GameAction, PadButton> padButtons) {
    public static final Bindings USUAL = new Bindings(
            Arrays.stream(GameAction.values()).collect(Collectors.toMap(action -> action, action -> action.usualKey)),
            Arrays.stream(GameAction.values())
                    .filter(GameAction::takesPadButton)
                    .collect(Collectors.toMap(
                            action -> action, action -> Objects.requireNonNull(action.usualPadButton))));

    public Bindings {
        keys = Map.copyOf(keys);
        padButtons = Map.copyOf(padButtons);
    }

    public Key keyOf(GameAction action) {
        return Objects.requireNonNull(keys.get(action));
    }

    public Optional<PadButton> padButtonOf(GameAction action) {
        return Optional.ofNullable(padButtons.get(action));
    }

    public String padLabelOf(GameAction action) {
        return padButtonOf(action).map(PadButton::label).orElse("Left stick");
    }

    public Bindings with(GameAction action, Key key) {
        return new Bindings(swapped(keys, action, key), padButtons);
    }

    /** For an action that {@link GameAction#takesPadButton takes one}. */
    public Bindings with(GameAction action, PadButton button) {
        return new Bindings(keys, swapped(padButtons, action, button));
    }

    private static <T> Map<GameAction, T> swapped(Map<GameAction, T> bound, GameAction action, T wanted) {
        T freed = Objects.requireNonNull(bound.get(action));
        Map<GameAction, T> changed = new EnumMap<>(bound);
        changed.replaceAll((other, own) -> own.equals(wanted) ? freed : own);
        changed.put(action, wanted);
        return changed;
    }

    /** Tells what binding {@code action} did to any other action. */
    public Optional<String> swapSince(Bindings earlier, GameAction action) {
        for (GameAction other : GameAction.values()) {
            if (other != action && keyOf(other) != earlier.keyOf(other)) {
                return Optional.of(swapNotice(other, keyOf(other).label()));
            }
            if (other != action && !padButtonOf(other).equals(earlier.padButtonOf(other))) {
                return Optional.of(swapNotice(other, padLabelOf(other)));
            }
        }
        return Optional.empty();
    }

    private static String swapNotice(GameAction other, String label) {
        return "That was taken, so \"" + other.label() + "\" is now on " + label + ".";
    }

    /** The keys in one line. */
    public String help() {
        return "%s %s %s %s walk, %s runs, %s crouches, %s jumps, %s uses, %s strikes, %s calls the horse, %s gets unstuck"
                .formatted(Stream.of(
                                GameAction.FORWARD,
                                GameAction.LEFT,
                                GameAction.BACK,
                                GameAction.RIGHT,
                                GameAction.RUN,
                                GameAction.CROUCH,
                                GameAction.JUMP,
                                GameAction.USE,
                                GameAction.ATTACK,
                                GameAction.CALL,
                                GameAction.RESCUE)
                        .map(action -> keyOf(action).label())
                        .toArray());
    }

    ButtonNames names(boolean isForPad) {
        Function<GameAction, String> name =
                action -> isForPad ? padLabelOf(action) : keyOf(action).label();
        return new ButtonNames(
                name.apply(GameAction.USE),
                Stream.of(GameAction.CHOOSE_1, GameAction.CHOOSE_2, GameAction.CHOOSE_3, GameAction.CHOOSE_4)
                        .map(name)
                        .toList());
    }
}
