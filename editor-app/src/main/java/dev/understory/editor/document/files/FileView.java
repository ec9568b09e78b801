package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.editor.store.Diagnosis;
import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.files.PortableNames;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldShape;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A project's files as they are on disk, or as they would be with some changes. */
public final class FileView implements AutoCloseable {
    /** What tells that a file has changed, without reading it. */
    public record Stamp(long bytes, FileTime time, @Nullable Object key) {}

    final WorldShape shape;
    final long seed;
    private final ProjectFolder folder;
    private final Set<String> stored;
    private final Map<String, Content> changed;
    private @Nullable Path scratch;
    private @Nullable SortedSet<String> sorted;

    public FileView(Path folder, World world, Set<String> stored, Map<String, Content> changed) {
        this.folder = new ProjectFolder(folder);
        this.stored = stored;
        this.changed = changed;
        shape = world.shape();
        seed = world.seed();
    }

    public static boolean isKnown(String path) {
        return LayerFiles.holds(path)
                || (StackFiles.bearsOn(path) && path.endsWith(".json"))
                || FileKind.REGISTRY.all().stream()
                        .anyMatch(fileKind -> fileKind.unitOf(path).isPresent());
    }

    /** Of the files that a project is made of. */
    public static SortedMap<String, Stamp> scan(Path folder) {
        SortedMap<String, Stamp> stamps = new TreeMap<>();
        scan(folder, "", stamps);
        return stamps;
    }

    private static void scan(Path folder, String prefix, Map<String, Stamp> stamps) {
        for (Path entry : Folders.list(folder)) {
            String path = prefix + PortableNames.unescape(Folders.name(entry));
            // Within an asset's folder any name may be a file's or a folder's.
            if (isKnown(path) && !(isKnown(path + "/a") && Files.isDirectory(entry))) {
                stampOf(entry).ifPresent(stamp -> stamps.put(path, stamp));
            } else if (leadsToFiles(path)) {
                scan(entry, path + "/", stamps);
            }
        }
    }

    /** Whether a folder of that path could hold any. */
    public static boolean leadsToFiles(String path) {
        return path.matches("layers(/[^/.][^/]*){0,2}")
                || Stream.of(".json", ".rule", ".cube", ".model", ".wav", ".colour.png")
                        .anyMatch(ending -> isKnown(path + "/a" + ending));
    }

    public static Optional<Stamp> stampOf(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return Optional.of(new Stamp(facts.size(), facts.lastModifiedTime(), facts.fileKey()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    boolean alters(String path) {
        return changed.containsKey(path);
    }

    boolean has(String path) {
        return alters(path) ? !Content.NONE.equals(changed.get(path)) : stored.contains(path);
    }

    Stream<String> paths() {
        return Stream.concat(stored.stream(), changed.keySet().stream()).filter(this::has);
    }

    /** {@code prefix} ends in a slash. */
    Stream<String> pathsUnder(String prefix) {
        sorted = sorted == null ? paths().collect(Collectors.toCollection(TreeSet::new)) : sorted;
        return sorted.subSet(prefix, prefix + Character.MAX_VALUE).stream();
    }

    /** Where a file can be read; empty if there is none. */
    Optional<Path> find(String path) {
        return has(path) ? Optional.of(locate(path)) : Optional.empty();
    }

    /** A changed one is written to a scratch folder, so that all are read alike. */
    Path locate(String path) {
        Content content = changed.get(path);
        if (content == null) {
            return folder.resolve(path);
        }
        try {
            scratch = scratch == null ? Files.createTempDirectory("understory") : scratch;
        } catch (IOException e) {
            throw new InputException(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Path file = new ProjectFolder(scratch).resolve(path);
        AtomicFiles.write(file, content);
        return file;
    }

    <T> Optional<T> readJson(String path, Function<Fields, T> reader) {
        return find(path)
                .map(file -> Folders.readJson(file, fields -> {
                    T value = reader.apply(fields);
                    fields.refuseMisspelt();
                    return value;
                }));
    }

    /** Words why a file is not in use, led by its path in the project. */
    String problem(String path, InputException error) {
        String message = String.valueOf(error.getMessage());
        for (Path root : Stream.concat(Stream.of(folder.path()), Stream.ofNullable(scratch))
                .toList()) {
            String lead = root + File.separator;
            message = message.startsWith(lead)
                    ? message.substring(lead.length()).replace(File.separatorChar, '/')
                    : message;
        }
        String onDisk = message.replaceFirst("(?s)[:,] .*", "");
        String named = PortableNames.unescape(onDisk);
        String culprit = isKnown(named) ? named : path;
        Optional<String> cause = alters(culprit)
                ? Optional.empty()
                : Diagnosis.of(folder.path().resolve(isKnown(named) ? onDisk : path));
        boolean isOwn = culprit.equals(path) || ProjectLoader.unitsOf(culprit).contains(path);
        return cause.map(text -> culprit + ": " + text)
                .orElse(!isOwn ? path + " breaks " + message : isKnown(named) ? message : path + ": " + message);
    }

    @Override
    public void close() {
        Optional.ofNullable(scratch).ifPresent(Folders::deleteAll);
    }
}
