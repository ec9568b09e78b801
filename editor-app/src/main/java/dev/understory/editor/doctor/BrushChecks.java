package dev.understory.editor.doctor;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Falloff;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;

/** Runs brushes, and compares every sample of the tile with a closed form. */
record BrushChecks(Gpu gpu) {
    private static final double TOLERANCE_METRES = 0.005;

    Finding raise() {
        return compare(TestWorld::raiseHill, TestWorld::hillHeightAt);
    }

    /** The gap to the target closes at a rate of 10 a second. */
    Finding flatten() {
        double target = 25;
        double seconds = 0.1;
        return compare(
                document -> {
                    TestWorld.raiseHill(document);
                    TestWorld.stroke(
                            document, new Sculpt.Flatten(OptionalDouble.of(target)), 200, Falloff.HARD, seconds);
                },
                (x, z) -> target + (TestWorld.hillHeightAt(x, z) - target) * Math.exp(-10 * seconds));
    }

    /** A bump of 20 cm goes, and the even slope under it stays. Each dab reads what the last one wrote, so a missing barrier shows. */
    Finding smooth() {
        double rise = 0.2;
        return compare(
                document -> {
                    Sculpt.Ramp ramp =
                            new Sculpt.Ramp(0, new WorldPoint(TestWorld.SIDE_METRES, 0), rise * TestWorld.SIDE_METRES);
                    Brush wide = new Brush(ramp, 300, 1, Falloff.HARD, null, null);
                    document.execute(new Stroke(wide, PathPoint.evenly(List.of(new WorldPoint(0, 0)), 1)));
                    TestWorld.stroke(document, new Sculpt.Raise(1), 2, Falloff.SMOOTH, 0.2);
                    TestWorld.stroke(document, new Sculpt.Smooth(), 40, Falloff.SMOOTH, 0.5);
                },
                (x, z) -> rise * x);
    }

    private Finding compare(Consumer<Document> edit, DoubleBinaryOperator expected) {
        try (Document document = TestWorld.bare(gpu)) {
            edit.accept(document);
            float[] heights = TestWorld.tileOf(document).heights();
            int side = document.live().shape().cellsPerTile() + 1;
            double cell = document.live().shape().cellMetres(0);
            double worst = 0;
            for (int at = 0; at < heights.length; at++) {
                double right = expected.applyAsDouble(cell * (at % side), cell * Math.floorDiv(at, side));
                worst = Math.max(worst, Math.abs(heights[at] - right));
            }
            return Finding.atMost("the largest error in metres", worst, TOLERANCE_METRES);
        }
    }
}
