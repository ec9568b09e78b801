package dev.understory.editor.operations;

import dev.understory.editor.document.Stamps;
import dev.understory.editor.extension.SculptBrush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The built-in tools of the operation "sculpt". */
public sealed interface SculptBrushes extends SculptBrush {
    @About("Raises the ground.")
    record Raise() implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Raise(1);
        }
    }

    @About("Lowers it.")
    record Lower() implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Raise(-1);
        }
    }

    @About("Evens out bumps.")
    record Smooth() implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Smooth();
        }
    }

    @About("Levels it.")
    record Flatten(
            @About("By default that of the first point.")
            @MayBeNull
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            @Nullable
            Double height)
            implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Flatten(height == null ? OptionalDouble.empty() : OptionalDouble.of(height));
        }
    }

    @About("Levels it to a height.")
    record SetHeight(
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            double height) implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Flatten(OptionalDouble.of(height));
        }
    }

    @About("An even slope between exactly two points.")
    record Ramp(
            @About("By default the ground's.") @Axes({"start", "end"})
            double @Nullable [] heights) implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            List<WorldPoint> ends = start.points();
            if (ends.size() != 2) {
                throw new InputException("a ramp needs exactly two 'points'");
            }
            if (heights == null) {
                return new Sculpt.Ramp(start.heightNear(ends.get(0)), ends.get(1), start.heightNear(ends.get(1)));
            }
            Arrays.stream(heights)
                    .forEach(each -> InputException.requireRange(
                            "'heights'", each, -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES));
            return new Sculpt.Ramp(heights[0], ends.get(1), heights[1]);
        }
    }

    @About("Cuts a slope into steps.")
    record Terrace(
            @About("Metres from one to the next.") @Limits(least = 0.1, most = 1000, usual = 8)
            double step) implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Terrace(step);
        }
    }

    @About("Adds bumps.")
    record Noise(
            @About("Their width in metres.") @Limits(least = 1, most = 5000, usual = 20)
            double size,

            @About("Takes the same ones away.") boolean invert)
            implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Noise(size, invert ? -1 : 1);
        }
    }

    @About("Copies ground from elsewhere, lifted to meet the ground around it.")
    record Clone(
            @About("The point that lands on the first point.") @Nullable
            WorldPoint source,

            @About("Copies heights with no lift.") boolean absolute,

            @About("In place of those: how far away the source lies, and the lift.") @Axes({"east", "south", "lift"})
            double @Nullable [] sourceOffset)
            implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            if (sourceOffset != null) {
                Arrays.stream(sourceOffset)
                        .forEach(each -> InputException.requireRange(
                                "'sourceOffset'", each, -WorldShape.LARGEST_METRES, WorldShape.LARGEST_METRES));
                return new Sculpt.Clone(sourceOffset[0], sourceOffset[1], sourceOffset[2]);
            }
            WorldPoint from = Operations.required(source, "source");
            WorldPoint first = start.points().get(0);
            return absolute
                    ? new Sculpt.Clone(from.x() - first.x(), from.z() - first.z(), 0)
                    : Sculpt.Clone.fitted(
                            from,
                            first,
                            start.radiusMetres(),
                            at -> start.shape().contains(at.x(), at.z()) ? start.heightNear(at) : Double.NaN);
        }
    }

    @About("Adds an image at the first point.")
    record Stamp(
            @Limits(least = -WorldShape.HIGHEST_METRES, most = WorldShape.HIGHEST_METRES)
            double height,

            @About("A heightmap; by default a mountain.") @Nullable
            Path image,

            @About("Degrees clockwise.") @Limits(least = -360, most = 360, usual = 0)
            double rotation)
            implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Stamp(image == null ? Stamps.mountain() : Stamps.read(image), height, rotation);
        }
    }

    @About("Lets steep ground slide down.")
    record Thermal(
            @About("The resting angle in degrees.") @Limits(least = 1, most = 80, usual = 33)
            double angle) implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Thermal(angle);
        }
    }

    @About("Lets rain cut gullies.")
    record Hydraulic() implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Hydraulic();
        }
    }

    @About("Takes away what the layer holds.")
    record Erase() implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return new Sculpt.Erase();
        }
    }

    @About("Cuts holes in the ground.")
    record Holes(@About("Fills them.") boolean erase) implements SculptBrushes {
        @Override
        public Effect effect(Start start) {
            return Effect.holes(erase);
        }
    }
}
