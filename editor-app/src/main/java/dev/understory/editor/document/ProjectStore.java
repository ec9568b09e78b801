package dev.understory.editor.document;

import dev.understory.editor.document.files.Baseline;
import dev.understory.editor.document.files.DesignBuilder;
import dev.understory.editor.document.files.FileKind;
import dev.understory.editor.document.files.FileView;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.document.files.FormatVersion;
import dev.understory.editor.document.files.LayerFiles;
import dev.understory.editor.document.files.NewFolder;
import dev.understory.editor.document.files.ProjectFile;
import dev.understory.editor.document.files.ProjectLoader;
import dev.understory.editor.store.Change;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.Merge;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.TileFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Camera;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A document's files: what has changed here since they were read, what others have changed in them, and which are broken. */
final class ProjectStore {
    /** The world with something taken in. {@code conflicts} say where an unsaved edit met another's change, and was kept. */
    record Update(Design design, Map<LayerFiles.Place, TileFile> tiles, List<String> conflicts) {}

    private final World world;
    private final Baseline saved;
    private Path folder;
    private SortedMap<String, FileView.Stamp> stamps;
    private SortedMap<String, String> problems;

    ProjectStore(Project project) {
        world = project.world();
        folder = project.folder();
        saved = new Baseline(world, world.layers().copy(), project.design());
        stamps = new TreeMap<>(project.stored().stamps());
        problems = project.stored().problems();
    }

    List<String> problems() {
        return problems.values().stream().distinct().toList();
    }

    /** Has the next reload read the broken files, though they are as they were. */
    void retryProblems() {
        stamps.keySet().removeAll(problems.keySet());
    }

    void touch(LayerId layer, BlockKey block) {
        saved.touch(layer, block);
    }

    List<Change> unsaved(Design current) {
        return saved.changes(current);
    }

    /** Throws {@link InputException} if any of these would write over a broken file. */
    void requireSound(Stream<String> paths) {
        paths.flatMap(path -> Stream.concat(
                        Stream.of(path),
                        ProjectLoader.unitsOf(path).stream().filter(unit -> !path.equals(ProjectFile.NAME))))
                .flatMap(path -> Stream.ofNullable(problems.get(path)))
                .findFirst()
                .ifPresent(problem -> {
                    throw new InputException(
                            "that would overwrite a file which is not in use; mend or remove it first. " + problem);
                });
    }

    private FileView view(Map<String, Content> changed) {
        return new FileView(folder, world, stamps.keySet(), changed);
    }

    private static Map<String, Content> contents(List<Change> changes) {
        return changes.stream()
                .collect(Collectors.toMap(Change::path, Change::after, (first, last) -> last, HashMap::new));
    }

    /** Takes in what has changed on disk, if anything has. A folder that has lost its project.json is taken to be out of reach. */
    Optional<Update> reload(Design current) {
        SortedMap<String, FileView.Stamp> now = FileView.scan(folder);
        if (now.equals(stamps) || !now.containsKey(ProjectFile.NAME)) {
            return Optional.empty();
        }
        Set<String> paths = new TreeSet<>(problems.keySet());
        Stream.concat(now.keySet().stream(), stamps.keySet().stream())
                .filter(path -> !Objects.equals(now.get(path), stamps.get(path)))
                .forEach(paths::add);
        stamps = now;
        List<Change> unsaved = unsaved(current);
        Map<String, Consumer<DesignBuilder>> known = new HashMap<>();
        ProjectLoader.Result disk = ProjectLoader.read(saved.design(), paths, view(Map.of()), known);
        problems = disk.problems();
        paths.removeIf(path -> problems.containsKey(path)
                || ProjectLoader.unitsOf(path).stream()
                        .anyMatch(unit ->
                                problems.containsKey(unit) && !(path.equals(ProjectFile.NAME) && !unit.equals(path))));
        Map<String, Content> merged = contents(unsaved);
        List<String> conflicts = new ArrayList<>();
        unsaved.stream()
                .filter(change -> paths.contains(change.path()))
                .forEach(change -> merge(change, stored(change.path()), merged, conflicts));
        try (FileView files = view(merged)) {
            ProjectLoader.Result live = unsaved.isEmpty() ? disk : ProjectLoader.read(current, paths, files, known);
            live.problems().values().stream()
                    .filter(problem -> !problems.containsValue(problem))
                    .forEach(problem -> conflicts.add(problem + "; so yours is kept"));
            saved.take(disk.design(), disk.tiles());
            return Optional.of(new Update(live.design(), live.tiles(), conflicts));
        }
    }

    /** Only the folder's list tells camp from Camp on every system, so a file that it lacks is not looked for. */
    private byte[] stored(String path) {
        return stamps.containsKey(path) ? Content.read(new ProjectFolder(folder).resolve(path)) : new byte[0];
    }

    /** What to write for a change; empty if its file needs no writing. */
    private Optional<Content> over(Change change, ProjectFolder target) {
        return stamps.containsKey(change.path())
                ? Merge.over(change, target.resolve(change.path()))
                : Optional.of(change.after()).filter(after -> !after.equals(Content.NONE));
    }

    private static void merge(Change change, byte[] theirs, Map<String, Content> merged, List<String> conflicts) {
        Merge merge = Merge.of(change, theirs);
        merged.put(change.path(), merge.merged());
        merge.conflict()
                .ifPresent(where -> conflicts.add(
                        change.path() + " was also changed elsewhere, " + where + "; there your version is kept"));
    }

    /** The world with a journal's changes. Throws {@link InputException} unless all of them can be taken in. */
    Update recover(Design current, List<Change> journalled) {
        journalled.stream()
                .filter(change -> !FileView.isKnown(change.path()))
                .findAny()
                .ifPresent(change -> {
                    throw new InputException(
                            "the journal names '" + change.path() + "', which is no file of a project");
                });
        requireSound(journalled.stream().map(Change::path));
        Map<String, Content> merged = contents(unsaved(current));
        List<String> conflicts = new ArrayList<>();
        for (Change change : journalled) {
            Content unsaved = merged.put(change.path(), change.after());
            if (change.isMergeable()) {
                merge(change, unsaved == null ? stored(change.path()) : unsaved.bytes(), merged, conflicts);
            }
        }
        try (FileView files = view(merged)) {
            ProjectLoader.Result result =
                    ProjectLoader.read(current, contents(journalled).keySet(), files, new HashMap<>());
            result.problems().values().stream()
                    .filter(problem -> !problems.containsValue(problem))
                    .findFirst()
                    .ifPresent(problem -> {
                        throw new InputException(
                                "the unsaved work no longer fits the project, and is left as it is: " + problem);
                    });
            return new Update(result.design(), result.tiles(), conflicts);
        }
    }

    /** All or nothing. */
    void save(Design current) {
        List<Change> changes = unsaved(current);
        requireSound(changes.stream().map(Change::path));
        if (!Project.isAt(folder)) {
            throw new InputException(folder, "its " + ProjectFile.NAME + " is gone; the folder may have been moved");
        }
        ProjectFolder target = new ProjectFolder(folder);
        SortedMap<String, Content> files = new TreeMap<>();
        changes.forEach(change -> over(change, target).ifPresent(content -> files.put(change.path(), content)));
        FormatVersion.raiseFor(files, target, current);
        target.write(files);
        files.forEach((path, content) -> FileKind.set(
                stamps,
                path,
                content.equals(Content.NONE) ? Optional.empty() : FileView.stampOf(target.resolve(path))));
        saved.catchUp(current);
    }

    /** Copies the project, writes the unsaved work there, and goes on in the copy. What the old folder has lost comes from memory. */
    void saveAs(Path other, Design current, @Nullable Camera startView) {
        if (other.toAbsolutePath()
                .normalize()
                .startsWith(folder.toAbsolutePath().normalize())) {
            throw new InputException(other, "it lies within the project; choose a folder outside it");
        }
        List<Change> changes = unsaved(current);
        Baseline nothing = new Baseline(world, new Layers(), Project.blank());
        world.layers().ids().forEach(id -> world.layers().get(id).keys().forEach(block -> nothing.touch(id, block)));
        NewFolder.fill(other, () -> {
            Folders.copy(folder, other);
            ProjectFolder target = new ProjectFolder(other);
            SortedMap<String, Content> files = new TreeMap<>(contents(nothing.changes(current)));
            files.put(ProjectFile.NAME, Content.ofJson(() -> ProjectFile.whole(world, current, startView)));
            files.keySet().removeAll(FileView.scan(other).keySet());
            for (Change change : changes) {
                // A broken file stays in the old folder.
                Optional<Content> content =
                        problems.containsKey(change.path()) ? Optional.of(change.after()) : over(change, target);
                content.ifPresent(own -> files.putIfAbsent(change.path(), own));
            }
            FormatVersion.raiseFor(files, target, current);
            target.write(files);
        });
        folder = other;
        stamps = FileView.scan(other);
        problems = new TreeMap<>(problems);
        changes.forEach(change -> problems.remove(change.path()));
        saved.catchUp(current);
    }
}
