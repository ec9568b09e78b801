package dev.understory.editor.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.SculptBrushes;
import dev.understory.editor.requests.StrokeLines;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.brush.StrokeGesture;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.viewport.gizmo.GroundRing;
import dev.understory.viewport.picking.Ray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Drags brushes over a world in real time, through the editor's own session and loop, with the journal on. */
record EditBench(Path folder, BenchSize size) {
    private static final double RADIUS_METRES = 25;
    private static final double MOUSE_HERTZ = 60;

    /**
     * @param pictureMs the median time between pictures that show new ground or plants
     * @param keptShare of the pixels, those that the stroke's pictures leave exactly as they were
     * @param finalMs from releasing the button until the picture is final
     * @param waitsPerDab for the dabs that gather during one picture, with their regrowth
     * @param waitsAfterwards from the release until the picture is final
     */
    record Drag(
            String tool,
            double pictureMs,
            double keptShare,
            double finalMs,
            double waitsPerDab,
            long waitsAfterwards) {}

    /**
     * The first three are those of the worse stroke, and each ratio is over {@code trianglesMs}.
     *
     * @param waitsPerFrame while the camera turns
     * @param firstLandMs from opening the world a second time, in a program that is already running
     */
    record Result(
            double pictureMs,
            double finalMs,
            double waitsPerDab,
            double waitsPerFrame,
            double trianglesMs,
            double pictureRatio,
            double finalRatio,
            double firstLandMs,
            double openFinalMs,
            List<Drag> strokes,
            int width,
            int height,
            String device) {}

    /** The view of a window of 1600 by 900. */
    private Frame frame(Camera camera, Project project) {
        return new Frame(
                camera,
                size.pick(1084, 160),
                size.pick(600, 90),
                project.climate().environment(),
                Set.of());
    }

    Result run() {
        if (size == BenchSize.FULL) {
            try (EditLoop first = new EditLoop()) {
                Project project = Project.open(folder);
                first.thread.view(frame(first.open(project), project), List.of());
                first.awaitFinal();
            }
        }
        long began = System.nanoTime();
        try (EditLoop loop = new EditLoop()) {
            Project project = Project.open(folder);
            Frame frame = frame(loop.open(project), project);
            loop.thread.view(frame, List.of());
            double firstLand = millis(began, loop.next());
            EditLoop.Shown rest = loop.awaitFinal();
            double openFinal = millis(began, rest);
            List<Drag> strokes = new ArrayList<>();
            rest = drag(loop, frame, rest, StrokeLines.sculpt(new SculptBrushes.Raise()), 0.72, strokes);
            drag(loop, frame, rest, StrokeLines.biome("forest"), 0.62, strokes);
            double waitsPerFrame = turn(loop, frame);
            double triangles = loop.onGlThread(gpu -> {
                try (TriangleBaseline baseline = new TriangleBaseline(gpu)) {
                    return new FrameTimer(gpu, size).time(baseline::draw)[0];
                }
            });
            ToDoubleFunction<ToDoubleFunction<Drag>> worst =
                    figure -> strokes.stream().mapToDouble(figure).max().orElseThrow();
            double picture = worst.applyAsDouble(Drag::pictureMs);
            double last = worst.applyAsDouble(Drag::finalMs);
            return new Result(
                    picture,
                    last,
                    worst.applyAsDouble(Drag::waitsPerDab),
                    waitsPerFrame,
                    triangles,
                    FrameTimer.ratio(picture, triangles),
                    FrameTimer.ratio(last, triangles),
                    firstLand,
                    openFinal,
                    strokes,
                    frame.width(),
                    frame.height(),
                    loop.thread.device().name());
        }
    }

    private static double millis(long since, EditLoop.Shown picture) {
        return Math.rint((picture.nanos() - since) / 1e6);
    }

    /** Across a fifth of the view, at a share of its height. Adds the figures to a list, and returns the final picture. */
    private EditLoop.Shown drag(
            EditLoop loop, Frame frame, EditLoop.Shown before, ObjectNode stroke, double down, List<Drag> figures) {
        int moves = size.pick(180, 30);
        IntFunction<Pointer> pointerAt = move -> new Pointer(
                Ray.through(frame.camera(), 0.4 + 0.2 * move / moves, down, frame.aspect()),
                before.status().ground(),
                System.nanoTime() / 1e9,
                false,
                false);
        if (pointerAt.apply(0).place().isEmpty()) {
            throw new InputException(folder, "its view shows no ground to paint on");
        }
        loop.awaitChecks();
        loop.drain();
        long waits = loop.onGlThread(Gpu::waits);
        long began = System.nanoTime();
        ObjectNode line = stroke.put("radius", RADIUS_METRES).put("strength", 0.5);
        Gesture gesture = new StrokeGesture(loop.session::edit, pointer -> line, pointerAt.apply(0));
        for (int move = 1; move <= moves; move++) {
            LockSupport.parkNanos(began + (long) (1e9 * move / MOUSE_HERTZ) - System.nanoTime());
            Pointer pointer = pointerAt.apply(move);
            gesture.update(pointer);
            loop.thread.view(
                    frame,
                    pointer.place().stream()
                            .<Overlay>map(place -> new GroundRing(place, RADIUS_METRES, 0xFFFFFF, 2))
                            .toList());
        }
        long released = System.nanoTime();
        gesture.end(released / 1e9);
        List<EditLoop.Shown> fresh = new ArrayList<>(List.of(before));
        for (EditLoop.Shown picture = loop.next();
                fresh.size() == 1 || picture.nanos() < released;
                picture = loop.next()) {
            if (!picture.status()
                    .ground()
                    .equals(fresh.get(fresh.size() - 1).status().ground())) {
                fresh.add(picture);
            }
        }
        EditLoop.Shown last = loop.awaitFinal();
        double[] gaps = IntStream.range(1, fresh.size())
                .mapToDouble(at -> millis(at == 1 ? began : fresh.get(at - 1).nanos(), fresh.get(at)))
                .toArray();
        EditLoop.Shown during = fresh.get(fresh.size() - 1);
        int[] pixels = during.pixels();
        long kept = IntStream.range(0, pixels.length)
                .filter(at -> pixels[at] == before.pixels()[at])
                .count();
        figures.add(new Drag(
                loop.lastStep,
                Timing.median(gaps),
                FrameTimer.ratio(kept, pixels.length),
                millis(released, last),
                FrameTimer.ratio(during.waits() - waits, gaps.length),
                last.waits() - during.waits()));
        return last;
    }

    private double turn(EditLoop loop, Frame frame) {
        loop.awaitChecks();
        long before = loop.onGlThread(Gpu::waits);
        long after = before;
        int frames = size.pick(12, 3);

        for (int step = 1; step <= frames; step++) {
            Camera camera = frame.camera();
            loop.thread.view(
                    frame.from(new Camera(camera.position(), camera.yaw() + 0.02 * step, camera.pitch()), frame.lens()),
                    List.of());
            after = loop.next().waits();
        }
        loop.onGlThread(gpu -> {
            loop.thread.pause();
            return gpu;
        });
        return FrameTimer.ratio(after - before, frames);
    }
}
