package dev.understory.editor.document.files;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.layer.TileFile;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads files into a design. One that is broken, or that the rest cannot do with, is left out and becomes a problem. */
public final class ProjectLoader {
    /** Up to this many files that each fail alone are also tried with one left out, since they may need each other. */
    private static final int MOST_ENTANGLED = 24;

    /** {@code problems} are by the paths of the files that were left out. */
    public record Result(Design design, Map<LayerFiles.Place, TileFile> tiles, SortedMap<String, String> problems) {}

    private record Patch(String unit, Consumer<DesignBuilder> change) {}

    private final FileView files;
    private final SortedMap<String, String> problems = new TreeMap<>();

    /** Shared between readings, so that a file which is read twice gives the same objects. */
    private final Map<String, Consumer<DesignBuilder>> known;

    private Design design;

    private ProjectLoader(Design from, FileView files, Map<String, Consumer<DesignBuilder>> known) {
        design = from;
        this.files = files;
        this.known = known;
    }

    /** The files that stand for all that a change of this one bears on. */
    public static List<String> unitsOf(String path) {
        return LayerFiles.holds(path)
                ? List.of(path)
                : FileKind.REGISTRY.all().stream()
                        .flatMap(fileKind -> fileKind.unitOf(path).stream())
                        .toList();
    }

    public static Result read(
            Design from, Set<String> paths, FileView files, Map<String, Consumer<DesignBuilder>> known) {
        ProjectLoader loader = new ProjectLoader(from, files, known);
        Map<LayerFiles.Place, TileFile> tiles = new HashMap<>();
        paths.stream()
                .filter(LayerFiles::holds)
                .forEach(path ->
                        loader.attempt(path, () -> tiles.put(LayerFiles.placeOf(path), LayerFiles.read(path, files))));
        List<Patch> patches = new ArrayList<>();
        for (FileKind fileKind : FileKind.REGISTRY.all()) {
            // What is gone makes way first.
            paths.stream()
                    .flatMap(path -> fileKind.unitOf(path).stream())
                    .distinct()
                    .sorted(Comparator.comparing(files::has).thenComparing(Comparator.naturalOrder()))
                    .forEach(unit -> loader.attempt(unit, () -> patches.add(loader.patchOf(fileKind, unit))));
        }
        if (paths.stream().anyMatch(StackFiles::bearsOn)) {
            loader.attempt(StackFiles.FOLDER, () -> {
                List<HeightLayer> stack = StackFiles.read(files, loader::attempt);
                patches.add(new Patch(
                        StackFiles.FOLDER, draft -> draft.terrain = new Terrain(draft.terrain.base(), stack)));
            });
        }
        loader.applyAll(patches);
        return new Result(loader.design, tiles, loader.problems);
    }

    private Patch patchOf(FileKind fileKind, String unit) {
        return new Patch(
                unit,
                files.alters(unit)
                        ? fileKind.read(unit, files)
                        : known.computeIfAbsent(unit, own -> fileKind.read(own, files)));
    }

    private void attempt(String path, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            problems.put(path, files.problem(path, e));
        }
    }

    private void applyAll(List<Patch> patches) {
        List<Patch> left = patches;
        for (int before = Integer.MAX_VALUE; !left.isEmpty() && left.size() < before; ) {
            before = left.size();
            left = applyByHalves(left);
            if (left.size() == before && before > 2 && before <= MOST_ENTANGLED) {
                List<Patch> stuck = left;
                left = stuck.stream()
                        .filter(odd -> applies(stuck.stream()
                                .filter(other -> !other.equals(odd))
                                .toList()))
                        .findFirst()
                        .map(List::of)
                        .orElse(stuck);
            }
        }
    }

    /** Returns those that failed. */
    private List<Patch> applyByHalves(List<Patch> patches) {
        if (applies(patches)) {
            return List.of();
        }
        int half = patches.size() / 2;
        return half == 0
                ? patches
                : Stream.concat(
                                applyByHalves(patches.subList(0, half)).stream(),
                                applyByHalves(patches.subList(half, patches.size())).stream())
                        .toList();
    }

    private boolean applies(List<Patch> patches) {
        try {
            DesignBuilder draft = new DesignBuilder(design);
            patches.forEach(patch -> patch.change.accept(draft));
            design = draft.build();
            patches.forEach(patch -> problems.remove(patch.unit));
            return true;
        } catch (InputException e) {
            if (patches.size() == 1) {
                problems.put(patches.get(0).unit, files.problem(patches.get(0).unit, e));
            }
            return false;
        }
    }
}
