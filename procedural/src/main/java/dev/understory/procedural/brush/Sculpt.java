package dev.understory.procedural.brush;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An effect that changes one height layer. Each moves the ground that is seen, whatever the layer's strength. */
public sealed interface Sculpt extends Effect {
    @Override
    default String label() {
        return getClass().getSimpleName();
    }

    /** Raises the ground, or with a direction of -1 lowers it. */
    record Raise(int direction) implements Sculpt {
        @Override
        public String label() {
            return direction > 0 ? "Raise" : "Lower";
        }

        @Override
        public Falloff usualFalloff() {
            return Falloff.SMOOTH;
        }
    }

    record Smooth() implements Sculpt {}

    /** Pulls the ground towards a height; with none given, that at which the stroke began. */
    record Flatten(OptionalDouble heightMetres) implements Sculpt {}

    /** Pulls the ground towards level steps. */
    record Terrace(double stepMetres) implements Sculpt {}

    /** Adds bumps about {@code sizeMetres} wide, or with a direction of -1 takes the same ones away. */
    record Noise(double sizeMetres, int direction) implements Sculpt {}

    /** Copies the ground from this far east and south, as it was when the stroke began, {@code liftMetres} higher. */
    record Clone(double eastMetres, double southMetres, double liftMetres) implements Sculpt {
        private static final int RIM_POINTS = 12;

        /** Lifted so that the copy's rim meets the ground around {@code start}: a hill then stays a hill. A height of NaN is left out. */
        public static Clone fitted(
                WorldPoint source, WorldPoint start, double radiusMetres, ToDoubleFunction<WorldPoint> height) {
            double lift = IntStream.range(0, RIM_POINTS)
                    .mapToDouble(i -> {
                        double east = radiusMetres * Math.cos(2 * Math.PI * i / RIM_POINTS);
                        double south = radiusMetres * Math.sin(2 * Math.PI * i / RIM_POINTS);
                        return height.applyAsDouble(start.moved(east, south))
                                - height.applyAsDouble(source.moved(east, south));
                    })
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            return new Clone(source.x() - start.x(), source.z() - start.z(), lift);
        }
    }

    /**
     * Runs a shader that a brush has brought along.
     *
     * @param settings those of its script line, as a JSON object
     */
    @Internal
    record Shaded(String name, String source, String settings, List<Uniform> uniforms) implements Sculpt {
        /** One that {@code isWhole} is an int or a bool, and any other a float. */
        public record Uniform(String name, double value, boolean isWhole) {}

        @Override
        public String label() {
            return Names.title(name);
        }
    }

    /** Takes away what the layer holds. */
    record Erase() implements Sculpt {}

    /** An effect that is simulated on a lattice that suits the brush's size. */
    sealed interface Erosion extends Sculpt {}

    /** Lets ground that is steeper than the angle slide down. No ground is lost or made. */
    record Thermal(double angleDegrees) implements Erosion {
        @Override
        public String label() {
            return "Thermal erosion";
        }
    }

    /** Lets rain cut gullies and drop what it carries. Where it runs, the ground gets moister. */
    record Hydraulic() implements Erosion {
        @Override
        public String label() {
            return "Hydraulic erosion";
        }
    }

    /** An effect that is applied once, however long it takes to place. */
    sealed interface Placed extends Sculpt {}

    /** An even slope from the dab to {@code end}. */
    record Ramp(double startHeight, WorldPoint end, double endHeight) implements Placed {}

    /** Adds an image, whose values run from 0 to 1, across the brush. It is turned clockwise as seen from above. */
    record Stamp(HeightGrid image, double heightMetres, double turnDegrees) implements Placed {}
}
