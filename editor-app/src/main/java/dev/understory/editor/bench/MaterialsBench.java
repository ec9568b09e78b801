package dev.understory.editor.bench;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.PutModels;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.cook.ImportSettings;
import dev.understory.procedural.cook.ModelSource;
import dev.understory.procedural.model.ModelReader;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.models.ModelStats;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.FrameStats;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;

/** A walk on low past two rows of boards, each of which has a material with a 2K texture of its own. */
record MaterialsBench(Gpu gpu, BenchSize size, Path scratch) {
    private static final double APART_METRES = 3;
    private static final String BOARD = """
   v -1 0 0
   v 1 0 0
   v 1 2 0
   v -1 2 0
   vt 0 0
   vt 1 0
   vt 1 1
   vt 0 1
   usemtl board
   f 1/1 2/2 3/3 4/4
   """;

    /** Each of the last five is the most at any stop of the walk. {@code residentSide} is that of the sharpest texture. */
    record Result(
            int materials,
            long textureBudget,
            long textureBytes,
            int penalty,
            int residentSide,
            int instances,
            int drawCalls) {}

    private record Stop(ModelStats models, FrameStats frame) {}

    Result run() {
        int count = size.pick(200, 2);
        try (Document document = Timing.world(gpu, 400, new Base.Flat(20), "{}")) {
            Map<String, ModelSource> boards = IntStream.range(0, count)
                    .parallel()
                    .boxed()
                    .collect(Collectors.toMap(index -> "board_" + index, this::board));
            document.execute(new PutModels("Add boards", boards));
            ScriptRunner script = new ScriptRunner(document);
            for (int index = 0; index < count; index++) {
                ObjectNode line = Operations.line("place").put("asset", "board_" + index);
                line.putArray("at").add(198.5 + 3 * (index % 2)).add(350 - APART_METRES * Math.floorDiv(index, 2));
                script.run(line);
            }
            try (Renderer renderer = new Renderer(gpu, document.live(), Quality.LOW)) {
                List<Stop> stops = IntStream.range(0, size.pick(20, 1))
                        .mapToObj(stop -> visit(renderer, 351 - 5 * APART_METRES * stop))
                        .toList();
                ToIntFunction<ToIntFunction<Stop>> most =
                        figure -> stops.stream().mapToInt(figure).max().orElseThrow();
                return new Result(
                        count,
                        stops.get(0).models.textureBudget(),
                        stops.stream()
                                .mapToLong(stop -> stop.models.textureBytes())
                                .max()
                                .orElseThrow(),
                        most.applyAsInt(stop -> stop.models.penalty()),
                        most.applyAsInt(MaterialsBench::sharpestSide),
                        most.applyAsInt(stop -> stop.frame.instancesDrawn()),
                        most.applyAsInt(stop -> stop.frame.drawCalls()));
            }
        }
    }

    private static int sharpestSide(Stop stop) {
        return stop.models.textures().stream()
                .mapToInt(ModelStats.TextureUse::residentSide)
                .max()
                .orElse(0);
    }

    private Stop visit(Renderer renderer, double z) {
        Frame frame = new Frame(
                new Camera(new Vector3d(199.3, 21.2, z), 0, 0),
                size.pick(1280, 96),
                size.pick(720, 54),
                Environment.AFTERNOON,
                Set.of());
        renderer.settle(frame);
        renderer.draw(frame, 0, false);
        return new Stop(renderer.report().models(), renderer.stats());
    }

    private ModelSource board(int index) {
        int side = size.pick(2048, 64);
        BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
        int tint = new Random(index).nextInt(1 << 24);
        image.getRaster()
                .setDataElements(
                        0,
                        0,
                        side,
                        side,
                        IntStream.range(0, side * side)
                                .map(at -> tint ^ (((at % side) ^ (at / side)) & 32))
                                .toArray());
        Path folder = scratch.resolve("board_" + index);
        try {
            Files.createDirectories(folder);
            ImageIO.write(image, "jpg", folder.resolve("board.jpg").toFile());
            Files.writeString(folder.resolve("board.mtl"), "newmtl board\nmap_Kd board.jpg\n");
            return ModelReader.read(
                    Files.writeString(folder.resolve("board.obj"), "mtllib board.mtl\n" + BOARD),
                    ImportSettings.usual(""),
                    "");
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }
}
