package dev.understory.procedural.source;

import dev.understory.runtime.io.InputException;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that a model names, among those of one folder and below it, so that a model cannot pull other files into a project.
 * Paths are within that folder, with forward slashes.
 */
public final class SourceFolder {
    private static final int DEEPEST = 6;
    private static final int MOST_LISTED = 100_000;

    private final Function<String, Optional<SourceFile>> opener;
    private final Supplier<Collection<String>> lister;
    private final SortedMap<String, SourceFile> used = new TreeMap<>();
    private @Nullable List<String> listed;

    private SourceFolder(Function<String, Optional<SourceFile>> opener, Supplier<Collection<String>> lister) {
        this.opener = opener;
        this.lister = lister;
    }

    public static SourceFolder of(Map<String, SourceFile> files) {
        return new SourceFolder(path -> Optional.ofNullable(files.get(path)), files::keySet);
    }

    public static SourceFolder onDisk(Path root) {
        return new SourceFolder(path -> open(root, path), () -> list(root));
    }

    private static Optional<SourceFile> open(Path root, String path) {
        try {
            Path file = root.resolve(path);
            boolean counts = Files.isRegularFile(file)
                    && Files.size(file) > 0
                    && file.normalize().startsWith(root.normalize());
            return counts ? Optional.of(SourceFile.at(file)) : Optional.empty();
        } catch (InvalidPathException | IOException e) {
            return Optional.empty();
        }
    }

    /** The visible files in a folder and below it. Folders that cannot be read are passed over. */
    public static List<String> list(Path root) {
        List<String> paths = new ArrayList<>();
        Deque<String> folders = new ArrayDeque<>(List.of(""));
        while (!folders.isEmpty() && paths.size() < MOST_LISTED) {
            String folder = folders.remove();
            for (File entry : Objects.requireNonNullElse(new File(root.toFile(), folder).listFiles(), new File[0])) {
                String path = folder + entry.getName();
                if (entry.getName().startsWith(".") || entry.getName().equals("__MACOSX")) {
                    continue;
                }
                if (entry.isFile()) {
                    paths.add(path);
                } else if (path.split("/", -1).length < DEEPEST && !Files.isSymbolicLink(entry.toPath())) {
                    folders.add(path + "/");
                }
            }
        }
        Collections.sort(paths);
        return paths;
    }

    /** Throws {@link InputException} if it is not there. */
    public SourceFile get(String path) {
        SourceFile file =
                opener.apply(path).orElseThrow(() -> new InputException("'" + path + "' is missing or empty"));
        used.put(path, file);
        return file;
    }

    /** Those that {@link #get} has been asked for. */
    public SortedMap<String, SourceFile> used() {
        return new TreeMap<>(used);
    }

    /**
     * The path of a file that another names. Exporters keep the artist's own paths, and Windows ignores capitals. So unless the name leads
     * straight to a file, the one whose path ends most like it is taken.
     */
    public Optional<String> find(String from, String name) {
        String written = name.strip().replace('\\', '/');
        List<String> spellings = List.of(written, decoded(written));
        return spellings.stream()
                .flatMap(each -> relativeTo(from, each).stream())
                .filter(path -> opener.apply(path).isPresent())
                .findFirst()
                .or(() -> spellings.stream()
                        .flatMap(each -> mostAlike(from, each).stream())
                        .findFirst());
    }

    private static Optional<String> relativeTo(String from, String name) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (from.substring(0, from.lastIndexOf('/') + 1) + name).split("/", -1)) {
            if (step.equals("..") && steps.pollLast() == null) {
                return Optional.empty();
            }
            if (!step.matches("\\.{0,2}")) {
                steps.add(step);
            }
        }
        // A project leaves hidden files out, and no system allows the others.
        boolean isPlain =
                !name.startsWith("/") && steps.stream().noneMatch(step -> step.matches("(?s)\\..*|.*[:\\p{Cntrl}].*"));
        return isPlain ? Optional.of(String.join("/", steps)) : Optional.empty();
    }

    private Optional<String> mostAlike(String from, String name) {
        listed = listed == null ? lister.get().stream().sorted().toList() : listed;
        List<String> wanted = stepsOf(name);
        List<String> near = stepsOf(from);
        return listed.stream()
                .filter(path -> sharedEnd(stepsOf(path), wanted) > 0
                        && opener.apply(path).isPresent())
                .min(Comparator.comparingInt((String path) -> -sharedEnd(stepsOf(path), wanted))
                        .thenComparingInt(path -> -Arrays.mismatch(stepsOf(path).toArray(), near.toArray()))
                        .thenComparingInt(String::length));
    }

    private static List<String> stepsOf(String path) {
        return List.of(Normalizer.normalize(path, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .split("/", -1));
    }

    private static int sharedEnd(List<String> one, List<String> other) {
        int shared = 0;
        while (shared < Math.min(one.size(), other.size())
                && one.get(one.size() - 1 - shared).equals(other.get(other.size() - 1 - shared))) {
            shared++;
        }
        return shared;
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return name;
        }
    }

    public static String extensionOf(String path) {
        return path.replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    }
}
