package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.editor.document.SetValue;
import dev.understory.editor.document.Stroke;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/**
 * The work of the Blender scatter that regrowth is compared with: 600 m of hills on a 1 m grid, one rule of slope and
 * noise, and at least 1 m between plants. Only {@code scriptDabMs} has the journal on. Every time runs from the edit until finished tiles are in main memory.
 */
final class RegrowBench {
    private static final int SIDE_METRES = 600;
    private static final String DAB_AND_COUNT = """
            {"op": "sculpt", "tool": "%s", "radius": 25, "strength": 0.5, "seconds": 0.016, "points": [[%s, %s]]}
            {"op": "instances", "region": [0, 0, 600, 600], "countOnly": true}
            """;
    private static final String DENSITY = "ramp(slope, 37, 18) * noise(40) * 1.250";

    /**
     * @param fullMs from a change to a number of the rule to the whole area regrown
     * @param rebuildMs the whole area from nothing, its heights, normals and colours included
     * @param largeWorldDabMs the same dab in a world of 100 times the area
     * @param ruleEditMs from new rule text, which must be compiled, to the whole area regrown
     * @param scriptDabMs two lines of a script in the built-in forest: a dab, with its journal, and a count of all plants
     */
    record Result(
            double dabMs,
            double fullMs,
            int instances,
            double rebuildMs,
            double largeWorldDabMs,
            double ruleEditMs,
            double scriptDabMs,
            String device) {}

    private final Gpu gpu;
    private final Path scratch;
    private final BenchSize size;
    private final BiConsumer<Document, String> runLine;

    /** {@code runLine} runs one line of a script on a document. */
    RegrowBench(Gpu gpu, Path scratch, BenchSize size, BiConsumer<Document, String> runLine) {
        this.runLine = runLine;
        this.scratch = scratch;
        this.size = size;
        this.gpu = gpu;
    }

    Result run() {
        try (Document small = open(SIDE_METRES);
                Document large = open(size.pick(10, 1) * SIDE_METRES)) {
            int dabs = size.pick(101, 1);
            int instances = regrow(small);
            regrow(large);
            double[] smallDabs = new double[dabs];
            double[] largeDabs = new double[dabs];
            // In turn, so that a busy spell of the machine hits both alike.
            for (int dab = -size.pick(60, 1); dab < dabs; dab++) {
                smallDabs[Math.max(0, dab)] = dab(small, dab);
                largeDabs[Math.max(0, dab)] = dab(large, dab);
            }
            double full = Timing.median(size.pick(31, 1), run -> {
                small.execute(new SetValue("bench", "/layers/0/density", Json.tree(DENSITY + (run + 1))));
                regrow(small);
            });
            double rebuild = Timing.median(size.pick(31, 1), run -> {
                small.live().changed(LayerId.Kind.HEIGHT, small.live().shape().bounds());
                regrow(small);
            });
            double edit = Timing.median(size.pick(5, 1), run -> {
                small.execute(new SetValue("bench", "/layers/0/density", Json.tree(unseenRule())));
                regrow(small);
            });
            return new Result(
                    Timing.median(smallDabs),
                    full,
                    instances,
                    rebuild,
                    Timing.median(largeDabs),
                    edit,
                    scriptDab(dabs),
                    gpu.deviceName());
        }
    }

    /** A rule of a new form each time, which neither our cache nor the driver's can have compiled before. */
    private static String unseenRule() {
        List<String> operators = List.of(" + ", " - ", " * ");
        return ThreadLocalRandom.current()
                .ints(16, 0, operators.size())
                .mapToObj(pick -> operators.get(pick) + "0.001")
                .collect(Collectors.joining("", DENSITY + " + (0", ")"));
    }

    /** Moves along a diagonal, so that some dabs straddle tile borders. */
    private double dab(Document document, int index) {
        double along = 100 + Math.floorMod(index * 37, 400);
        Brush brush = new Brush(new Sculpt.Raise(index % 2 == 0 ? 1 : -1), 25, 0.5);
        Stroke stroke = new Stroke(brush, PathPoint.evenly(List.of(new WorldPoint(along, 650 - along)), 1.0 / 60));
        return Timing.millis(() -> {
            document.execute(stroke);
            regrow(document);
        });
    }

    private double scriptDab(int dabs) {
        Project project = Project.create(scratch.resolve("forest"), hills(SIDE_METRES));
        try (Document document = new Document(gpu, project)) {
            document.keeper().takeCharge(warning -> {
                throw new InputException(warning);
            });
            document.execute(new SetUnpainted(new Unpainted("forest", false)));
            IntConsumer dab = index -> {
                int along = 100 + Math.floorMod(index * 37, 400);
                DAB_AND_COUNT
                        .formatted(index % 2 == 0 ? "raise" : "lower", along, 650 - along)
                        .lines()
                        .forEach(line -> runLine.accept(document, line));
            };
            Timing.median(dabs, dab);
            return Timing.median(dabs, dab);
        }
    }

    private int regrow(Document document) {
        LiveWorld live = document.live();
        List<TileKey> keys = live.shape().tilesIn(0, new WorldRect(0, 0, SIDE_METRES, SIDE_METRES));
        // As the view's streaming does.
        live.refresh(List.of(), keys, keys.size());
        int count = keys.stream()
                .mapToInt(key -> live.tile(key).instances().count())
                .sum();
        gpu.finish();
        return count;
    }

    private Document open(int sideMetres) {
        String biome = """
                {"layers": [{"id": "plants", "density": "%s", "species": [{"id": "fern"}], "spacing": 1, "footprint": 0.5}]}
                """.formatted(DENSITY);
        return Timing.world(gpu, sideMetres, new Base.Imported(hills(sideMetres)), biome);
    }

    /** Four octaves from 200 m down, about 25 m high, repeating every 600 m. */
    private static HeightGrid hills(int sideMetres) {
        int lines = sideMetres + 1;
        double[] waves = new double[4 * lines];
        Arrays.setAll(waves, i -> Math.sin(i / 4 * 2 * Math.PI / 300 * (1 << i % 4) + i % 4));
        float[] heights = new float[lines * lines];
        for (int i = 0; i < heights.length; i++) {
            double height = 40;
            for (int octave = 0; octave < 4; octave++) {
                height += 12.0 / (1 << octave) * waves[4 * (i % lines) + octave] * waves[4 * (i / lines) + octave];
            }
            heights[i] = (float) height;
        }
        return new HeightGrid(lines, lines, 1, 1, heights);
    }
}
