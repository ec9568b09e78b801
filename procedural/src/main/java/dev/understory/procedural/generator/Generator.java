package dev.understory.procedural.generator;

import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.world.WorldShape;
import java.util.BitSet;
import java.util.Comparator;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Erodes rising ground by the stream power law: a stream settles at a slope that grows with the uplift and falls with
 * the area that it drains. Valleys and their branches come from that alone. It starts on a coarse grid, where the large
 * valleys form cheaply, and adds smaller ones at each doubling. Heights are in sides of the world until the end.
 */
final class Generator {
    private static final int FIRST_CELLS = 32;

    /** The share of the world that a stream drains when its slope equals the uplift. */
    private static final double UNIT_AREA = 4e-5;

    private static final double CONCAVITY = 0.4;
    private static final double STEEPEST = 0.95;

    /** Heights are rounded to this, which halves the file. */
    private static final double STEP_METRES = 1.0 / 64;

    private static final double ROCK_CREEP_METRES = 6;
    private static final double SOIL_CREEP_METRES = 28;
    private static final double INLAND_FLOOR_METRES = 20;
    private static final double SEA_FLOOR_METRES = -45;

    private final Uplift uplift;
    private int lines = 2;
    private float[] heights = new float[4];
    private float[] drained = new float[4];

    Generator(Uplift uplift) {
        this.uplift = uplift;
    }

    Base generate(int cells, WorldShape shape) {
        for (int level = Math.min(FIRST_CELLS, cells); level <= cells; level *= 2) {
            refine(level + 1);
            erode(Math.max(3, Math.min(40, 4096 / level)));
        }
        double cell = uplift.sideMetres() / cells;
        // A world that is not square takes the north-west part.
        Function<float[], HeightGrid> grid = values -> new HeightGrid(lines, lines, cell, cell, values);
        return new Base.Generated(
                Names.of(uplift.template()), grid.apply(metres(shape.seaLevelMetres())), grid.apply(flow()));
    }

    private float[] map(DoubleBinaryOperator ofPlace) {
        float[] values = new float[lines * lines];
        IntStream.range(0, lines).parallel().forEach(row -> {
            for (int column = 0; column < lines; column++) {
                values[row * lines + column] =
                        (float) ofPlace.applyAsDouble(column / (lines - 1.0), row / (lines - 1.0));
            }
        });
        return values;
    }

    /** Bumps of the new grid's size give new streams somewhere to start. */
    private void refine(int newLines) {
        HeightGrid coarse = new HeightGrid(lines, lines, 1.0 / (lines - 1), 1.0 / (lines - 1), heights);
        lines = newLines;
        double waves = (lines - 1) / 3.1;
        heights = map((u, v) ->
                coarse.bilinear(u, v) + (1 + uplift.noise(u * waves, v * waves, 8)) * 0.5 * uplift.rate(u, v) / lines);
    }

    private void erode(int rounds) {
        float[] rates = map(uplift::rate);
        BitSet outlets = outlets(rates);
        outlets.stream().forEach(cell -> heights[cell] = 0);
        Drainage drainage = new Drainage(lines);
        double cell = 1.0 / (lines - 1);
        for (int round = 0; round < rounds; round++) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            drainage.route(heights, outlets);
            for (int at : drainage.order) {
                if (!outlets.get(at)) {
                    double slope = rates[at] * Math.pow(UNIT_AREA / (drainage.area[at] * cell * cell), CONCAVITY);
                    double settled = heights[drainage.receiver[at]]
                            + Math.min(slope, STEEPEST * Math.sqrt(rates[at])) * cell * drainage.distanceToReceiver(at);
                    // Large streams settle at once, and hilltops slowly.
                    double pull = 0.45 * Math.sqrt(drainage.area[at]);
                    heights[at] = (float) ((heights[at] + pull * settled) / (1 + pull));
                }
            }
            heights = blurred(heights, 0.25f);
            outlets.stream().forEach(at -> heights[at] = 0);
        }
        drained = drainage.area;
    }

    /** The sea; or with none, the parts of the border that rise least. */
    private BitSet outlets(float[] rates) {
        BitSet outlets = new BitSet();
        float[] inland = map(uplift::inland);
        IntStream.range(0, inland.length).filter(at -> inland[at] <= 0).forEach(outlets::set);
        if (outlets.isEmpty()) {
            IntStream.range(0, rates.length)
                    .filter(at ->
                            at < lines || at >= rates.length - lines || at % lines == 0 || at % lines == lines - 1)
                    .boxed()
                    .sorted(Comparator.comparingDouble(at -> rates[at]))
                    .limit(lines / 4)
                    .forEach(outlets::set);
        }
        return outlets;
    }

    /** Moves each value {@code share} of the way to the mean of its four neighbours. */
    private float[] blurred(float[] values, float share) {
        float[] result = new float[values.length];
        for (int row = 0; row < lines; row++) {
            int north = Math.max(row - 1, 0) * lines;
            int south = Math.min(row + 1, lines - 1) * lines;
            for (int column = 0; column < lines; column++) {
                int at = row * lines + column;
                float across = values[column > 0 ? at - 1 : at] + values[column < lines - 1 ? at + 1 : at];
                result[at] = values[at]
                        + share * ((across + values[north + column] + values[south + column]) / 4 - values[at]);
            }
        }
        return result;
    }

    /** Soil creeps where the ground rises slowly, which rounds the hills and fills the valleys; fast ground stays sharp. */
    private void weather() {
        float[] rock = smoothed(heights, ROCK_CREEP_METRES);
        float[] soil = smoothed(rock, SOIL_CREEP_METRES);
        float[] rates = map(uplift::rate);
        for (int at = 0; at < heights.length; at++) {
            heights[at] = (float) (soil[at] + (rock[at] - soil[at]) * (0.1 + 0.9 * Uplift.ramp(rates[at], 0.2, 0.75)));
        }
    }

    /** Sediment fills the hollows that weathering left, so that every stream still runs downhill. */
    private void silt() {
        Drainage drainage = new Drainage(lines);
        drainage.route(heights, outlets(map(uplift::rate)));
        for (int at : drainage.order) {
            heights[at] = Math.max(heights[at], heights[drainage.receiver[at]]);
        }
    }

    private float[] smoothed(float[] values, double sigmaMetres) {
        double cells = Math.min(sigmaMetres / uplift.sideMetres(), 0.012) * (lines - 1);
        float[] result = values;
        // Each pass adds a variance of half its share.
        for (int pass = 0; pass < cells * cells / 0.4; pass++) {
            result = blurred(result, 0.8f);
        }
        return result;
    }

    private float[] metres(double seaLevel) {
        weather();
        silt();
        double scale = uplift.reliefMetres()
                / new HeightGrid(lines, lines, 1, 1, heights).range().highest();
        float[] inland = map(uplift::inland);
        float[] metres = new float[heights.length];
        for (int at = 0; at < metres.length; at++) {
            double height = heights[at] * scale;
            if (uplift.template() != Template.ISLAND) {
                height += INLAND_FLOOR_METRES;
            } else if (inland[at] > 0) {
                // Waves have laid a beach along the coast, and the land rises behind it.
                height = height * Uplift.ramp(inland[at], 0, 0.05) + Math.min(inland[at] * 170, 5);
            } else {
                height = SEA_FLOOR_METRES * (1 - Math.exp(inland[at] * 4.5));
            }
            metres[at] = (float) (seaLevel + Math.rint(height / STEP_METRES) * STEP_METRES);
        }
        return metres;
    }

    /** From 0 on a ridge to 1 in a main valley, on a scale of ratios. */
    private float[] flow() {
        float[] flow = new float[drained.length];
        for (int at = 0; at < flow.length; at++) {
            flow[at] = (float) Uplift.ramp(Math.log(drained[at] / drained.length), Math.log(1e-5), Math.log(2e-3));
        }
        flow = blurred(blurred(flow, 0.8f), 0.8f);
        for (int at = 0; at < flow.length; at++) {
            flow[at] = Math.round(Math.min(1, 1.8f * flow[at]) * 16) / 16f;
        }
        return flow;
    }
}
