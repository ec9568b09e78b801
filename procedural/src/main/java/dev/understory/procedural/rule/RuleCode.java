package dev.understory.procedural.rule;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * Compiled rules. The GLSL holds no number or name of the user's: those are slots of a buffer, so rules that differ
 * only in them share a program, and dragging a slider compiles nothing.
 *
 * @param glsl defines {@code RULE_COUNT} and {@code evaluateRules(site, values)}
 */
public record RuleCode(String glsl, int count, List<Slot> slots) {
    /** The size of the buffer in shaders/rules/functions.glsl. */
    static final int MOST_SLOTS = 4096;

    /** One number of the buffer. */
    public sealed interface Slot {
        /** A number from the rule's text. */
        record Value(float value) implements Slot {}

        /** The index of the plane that holds a field. */
        record Plane(Field field) implements Slot {}
    }

    /** Whether plants must have grown before it can run. */
    public boolean readsCanopy() {
        return glsl.contains("rule_canopy(");
    }

    public Stream<Field> fields() {
        return slots.stream()
                .flatMap(slot -> slot instanceof Slot.Plane plane ? Stream.of(plane.field()) : Stream.empty());
    }

    public float[] numbers(ToIntFunction<Field> planeOf) {
        float[] numbers = new float[slots.size()];
        for (int i = 0; i < numbers.length; i++) {
            Slot slot = slots.get(i);
            numbers[i] =
                    slot instanceof Slot.Plane plane ? planeOf.applyAsInt(plane.field()) : ((Slot.Value) slot).value();
        }
        return numbers;
    }
}
