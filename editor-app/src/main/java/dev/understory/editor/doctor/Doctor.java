package dev.understory.editor.doctor;

import dev.understory.procedural.export.Progress;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.device.Device;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.UserFolders;
import dev.understory.runtime.render.Quality;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;

/** Runs the checks, and writes a report to attach to a bug. */
public final class Doctor {
    private record Named(String name, Supplier<Finding> check) {}

    private Doctor() {}

    public static Path usualFile() {
        return UserFolders.data().resolve("doctor-report.zip");
    }

    /** It opens a context of its own, so it needs a thread that has none. Interrupting that thread cancels it. */
    public static Report examine(Path file, Progress progress) {
        try (Gpu gpu = Gpu.open();
                FrameChecks frames = new FrameChecks(gpu)) {
            List<Named> all = checks(new BrushChecks(gpu), new GrowthChecks(gpu), frames);
            List<Report.Check> results = new ArrayList<>();
            for (Named each : all) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                results.add(run(each));
                progress.reached((double) results.size() / all.size());
            }
            Report report = reportOf(gpu, results, file.toAbsolutePath().toString());
            // The path may hold the user's name, and the file is for strangers.
            write(file, reportOf(gpu, results, ""), frames.picture());
            return report;
        }
    }

    private static List<Named> checks(BrushChecks brushes, GrowthChecks growth, FrameChecks frames) {
        return List.of(
                new Named("brush_raise", brushes::raise),
                new Named("brush_flatten", brushes::flatten),
                new Named("brush_smooth", brushes::smooth),
                new Named("growth_placement", growth::placement),
                new Named("growth_density", growth::density),
                new Named("growth_regrowth", growth::regrowth),
                new Named("culling_frustum", frames::frustum),
                new Named("culling_occlusion", frames::occlusion),
                new Named("frame", frames::golden),
                new Named("frame_timer", frames::timer));
    }

    /** A shader that does not compile is just what a report is for. */
    private static Report.Check run(Named named) {
        long start = System.nanoTime();
        Finding finding;
        try {
            finding = named.check.get();
        } catch (RuntimeException e) {
            finding = new Finding(false, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
        return new Report.Check(named.name, finding.isOk(), (System.nanoTime() - start) / 1_000_000, finding.detail());
    }

    private static Report reportOf(Gpu gpu, List<Report.Check> checks, String path) {
        Device device = gpu.device();
        return new Report(
                device.name(),
                device.vendor(),
                device.version(),
                Names.of(device.kind()),
                device.memoryMegabytes(),
                Names.of(Quality.suitedTo(gpu)),
                device.note(),
                properties("os.name", "os.version", "os.arch"),
                properties("java.vendor", "java.version"),
                checks,
                path);
    }

    private static String properties(String... names) {
        return Stream.of(names).map(System::getProperty).collect(Collectors.joining(" "));
    }

    private static void write(Path file, Report report, Optional<BufferedImage> frame) {
        AtomicFiles.write(file, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.putNextEntry(new ZipEntry("report.json"));
            zip.write(Json.pretty(Json.tree(report)).getBytes(StandardCharsets.UTF_8));
            if (frame.isPresent()) {
                zip.putNextEntry(new ZipEntry("frame.png"));
                ImageIO.write(frame.get(), "png", zip);
            }
            zip.finish();
        });
    }
}
