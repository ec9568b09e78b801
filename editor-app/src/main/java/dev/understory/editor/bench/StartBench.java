package dev.understory.editor.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;

/** Opens a world and draws one view of it, with no tile cached. */
record StartBench(Gpu gpu, BenchSize size) {
    private static final Path PROCESS_STATUS = Path.of("/proc/self/status");

    /**
     * From opening the project's folder.
     *
     * @param settledMs until every tile, page and model of the view is there
     * @param peakBytes the most memory that the whole process has held, as Linux counts it; 0 on other systems
     */
    record Result(double squareKilometres, double firstFrameMs, double settledMs, long peakBytes, int tiles) {}

    /** A process's peak never falls, so each world needs one of its own. */
    static Result inOwnProcess(Class<?> mainClass, Path folder, BenchSize size) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxRAMPercentage=50",
                "-cp",
                System.getProperty("java.class.path"),
                mainClass.getName(),
                "bench",
                "start",
                "--world",
                folder.toString()));
        if (size == BenchSize.TINY) {
            command.add("--tiny");
        }
        try (InputStream out = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start()
                .getInputStream()) {
            JsonNode found = Json.parse(new String(out.readAllBytes(), StandardCharsets.UTF_8));
            return new Result(
                    found.get("squareKilometres").asDouble(),
                    found.get("firstFrameMs").asDouble(),
                    found.get("settledMs").asDouble(),
                    found.get("peakBytes").asLong(),
                    found.get("tiles").asInt());
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }

    Result run(Path folder) {
        // The first time loads the models and the shaders, and its memory is the one that counts.
        Result first = open(folder);
        Result second = size == BenchSize.FULL ? open(folder) : first;
        return new Result(
                second.squareKilometres, second.firstFrameMs, second.settledMs, first.peakBytes, second.tiles);
    }

    private Result open(Path folder) {
        long began = System.nanoTime();
        try (Document document = new Document(gpu, Project.open(folder));
                Renderer renderer = new Renderer(gpu, document.live(), Quality.suitedTo(gpu))) {
            WorldShape shape = document.live().shape();
            WorldPoint place = new WorldPoint(0.5 * shape.widthMetres(), 0.72 * shape.depthMetres());
            Vector3d eye = new Vector3d(place.x(), document.live().heightNear(place) + 40, place.z());
            Frame frame = new Frame(
                    new Camera(eye, 0, -0.1), size.pick(640, 96), size.pick(360, 54), Environment.AFTERNOON, Set.of());
            renderer.stream(frame, 0);
            renderer.draw(frame, 0, true);
            gpu.finish();
            double first = Math.rint((System.nanoTime() - began) / 1e6);
            renderer.settle(frame);
            renderer.draw(frame, 0, false);
            gpu.finish();
            double settled = Math.rint((System.nanoTime() - began) / 1e6);
            return new Result(
                    shape.bounds().area() / 1e6,
                    first,
                    settled,
                    peakBytes(),
                    renderer.ground().tiles().size());
        }
    }

    private static long peakBytes() {
        try {
            return Files.readAllLines(PROCESS_STATUS, StandardCharsets.ISO_8859_1).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException notLinux) {
            return 0;
        }
    }
}
