package dev.understory.editor.cli;

import dev.understory.editor.document.Bookmarks;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.tools.CameraPath;
import dev.understory.editor.tools.Shoot;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.derive.HeatMap;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.figure.GridPicture;
import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.nav.Navigation;
import dev.understory.runtime.pack.PackFolder;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.posing.WaitingNpcs;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.FrameStats;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.camera.CameraRig;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Draws one settled, repeatable frame. It needs no display.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class RenderCommand extends Subcommand {

    @Parameters(paramLabel = "DIR", description = "A project, or baked packs.")
    private Path folder;

    @Option(names = "--out", required = true, paramLabel = "F.png", description = "The picture to write.")
    private Path out;

    @Option(names = "--camera", paramLabel = "X,Y,Z", description = "Default: the world's starting view.")
    private @Nullable String eye;

    @Option(names = "--look-at", paramLabel = "X,Y,Z", description = "Goes with --camera.")
    private @Nullable String target;

    @Mixin
    private PictureOptions picture;

    @Mixin
    private LensOptions lens;

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "An environment's preset, which the other options then change.")
    private @Nullable String preset;

    @Option(
            names = "--path",
            paramLabel = "F.json",
            description = "A camera path, for a numbered sequence of pictures.")
    private @Nullable Path path;

    @Option(names = "--frames", paramLabel = "N", defaultValue = "60", description = "Along the path. Default: 60.")
    private int frames;

    @Option(
            names = "--off",
            split = ",",
            paramLabel = "A",
            description = "Features, such as shadows, grass, occlusion and probes.")
    private List<String> off = new ArrayList<>();

    @Option(names = "--heat", paramLabel = "RULE", description = "Shows a rule on the ground as a heat map.")
    private @Nullable String heat;

    @Option(names = "--heat-range", paramLabel = "FROM:TO", defaultValue = "0:1", description = "Default: 0:1.")
    private String heatRange;

    @Option(
            names = "--view",
            paramLabel = "MODE",
            defaultValue = "lit",
            description = "A view mode, such as unlit, slope, normals or probes.")
    private ViewMode view;

    @Option(names = "--bookmark", paramLabel = "NAME", description = "A camera bookmark, in place of --camera.")
    private @Nullable String bookmark;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            defaultValue = "0",
            description = "The clock that moves water and wind. Default: 0.")
    private double seconds;

    @Option(
            names = "--push",
            paramLabel = "X,Z,RADIUS",
            description = "Something that stands in the grass. It may be repeated.")
    private List<String> pushes = new ArrayList<>();

    record Result(double frameMs, long triangles, int drawCalls, int instancesDrawn, long grassBlades, long gpuBytes) {}

    @Override
    int run() {
        picture.size(this);
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw badUsage("--out must end in .png, not '" + out + "'");
        }
        Optional<Camera> given = camera();
        Set<Feature> features = featuresOff();
        picture.environment(Environment.AFTERNOON);
        InputException.requireRange("--frames", frames, 1, Shoot.MOST_FRAMES);
        InputException.requireRange("--seconds", seconds, 0, 100_000);
        List<Pusher> pushers = pushes.stream()
                .map(text -> numbers("--push", text, ",", "X,Z,RADIUS"))
                .map(push -> new Pusher(
                        new WorldPoint(push[0], push[1]),
                        InputException.requireRange("a push's radius", push[2], 0.05, 30)))
                .toList();
        try (Owner owner = new Owner()) {
            Subject subject = Project.isAt(folder) || !new PackFolder(folder).exists() ? project(owner) : packs(owner);
            Function<Quality, Result> draw = quality -> draw(subject, quality, given, features, pushers);
            print(
                    picture.quality == null
                            ? Quality.suitedTo(subject.gpu).orLower(draw, lowered -> tell(lowered.loweredNotice()))
                            : draw.apply(picture.quality));
        }
        return 0;
    }

    private Result draw(
            Subject subject, Quality quality, Optional<Camera> given, Set<Feature> features, List<Pusher> pushers) {
        GameWindow.Size size = picture.size(this);
        Environment environment =
                picture.environment(preset == null ? subject.climate.environment() : subject.climate.preset(preset));
        try (Renderer renderer = new Renderer(subject.gpu, subject.source, quality)) {
            Camera camera = given.or(() -> Optional.ofNullable(bookmark)
                            .map(name -> Bookmarks.load(folder).camera(name)))
                    .or(() -> Optional.ofNullable(subject.startView))
                    .orElseGet(() -> CameraRig.overview(renderer.ground()));
            Frame frame = peopled(
                    new Frame(
                            camera,
                            size.width(),
                            size.height(),
                            environment,
                            features,
                            view,
                            seconds,
                            pushers,
                            lens.lens(),
                            List.of(),
                            null),
                    subject.source);
            Shoot.Shot shot = new Shoot.Shot(frame, out);
            CameraPath moves = path == null ? null : CameraPath.read(path, frame);
            try (Shoot shoot =
                    moves == null ? Shoot.single(renderer, shot) : Shoot.along(renderer, shot, moves, frames)) {
                shoot.run(progress("% drawn"));
                return measure(subject.gpu, renderer, moves == null ? frame : moves.at(1, frame));
            }
        }
    }

    /** With the NPCs where they wait, and for that view the navigation grids. */
    private Frame peopled(Frame frame, TileSource source) {
        Land land = new Land(source);
        Frame peopled = new WaitingNpcs().addTo(frame, land.characters(), land.entities(), land::groundAt);
        return view == ViewMode.NAVIGATION
                ? peopled.with(new GridPicture(land, new Navigation(land)).whole(frame.camera()))
                : peopled;
    }

    private record Subject(
            Gpu gpu, TileSource source, @Nullable Camera startView, Climate climate) {}

    private Subject packs(Owner owner) {
        if (heat != null || view == ViewMode.BIOME) {
            throw new InputException(
                    folder, "packs hold no rules or biomes, so --heat and --view biome need the project");
        }
        PackedWorld world = new PackedWorld(folder);
        loadPlugins(folder);
        return new Subject(
                owner.own(openGpu()),
                world,
                world.settings().startView(),
                Climate.USUAL.with(world.settings().environment()));
    }

    private Subject project(Owner owner) {
        Project project = open(folder);
        Gpu gpu = owner.own(openGpu());
        Document document = owner.own(new Document(gpu, project));

        document.live().showBiomes(view == ViewMode.BIOME);
        if (heat != null) {
            double[] ends = numbers("--heat-range", heatRange, ":", "FROM:TO");
            document.live().showHeatMap(new HeatMap(Parser.expression("--heat", heat), ends[0], ends[1]));
        }
        return new Subject(gpu, document.live(), project.startView(), project.climate());
    }

    /** One more frame as a moving view draws it, with everything resident and compiled. */
    private static Result measure(Gpu gpu, Renderer renderer, Frame frame) {
        renderer.draw(frame, 0, true);
        gpu.finish();
        long start = System.nanoTime();
        renderer.draw(frame, 0, true);
        gpu.finish();
        double millis = Math.round((System.nanoTime() - start) / 1e4) / 100.0;
        FrameStats stats = renderer.stats();
        return new Result(
                millis,
                stats.triangles(),
                stats.drawCalls(),
                stats.instancesDrawn(),
                stats.grassBlades(),
                stats.gpuBytes());
    }

    private Optional<Camera> camera() {
        if (eye == null && target == null) {
            return Optional.empty();
        }
        if (eye == null || target == null) {
            throw badUsage("--camera and --look-at must be given together");
        }
        Vector3d from = new Vector3d(numbers("--camera", eye, ",", "X,Y,Z"));
        Vector3d to = new Vector3d(numbers("--look-at", target, ",", "X,Y,Z"));
        InputException.requireRange(
                "the camera's distance from the world's corner", from.length(), 0, Camera.FARTHEST_METRES);
        if (from.equals(to)) {
            throw new InputException("--camera and --look-at are the same point, so there is no direction to look in");
        }
        return Optional.of(Camera.lookingAt(from, to));
    }

    private Set<Feature> featuresOff() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (String name : off) {

            features.add(parsed("--off", name, text -> Names.parse("feature", text, List.of(Feature.values()))));
        }
        return features;
    }
}
