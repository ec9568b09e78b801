package dev.understory.editor.store;

import dev.understory.runtime.files.PortableNames;
import dev.understory.runtime.files.Retrying;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A project's folder as a place to write: its lock, and saves of many files that are all or nothing. */
public record ProjectFolder(Path path) {
    /** For what is derived or personal. Git ignores it. */
    public static final String LOCAL = ".understory";

    private static final String PLAN = "plan";
    private static final int WAITS = 300;

    /** A line of the plan. What it writes lies in {@code staged} until it is done. */
    private record Step(String line, Path staged) {
        boolean isDeletion() {
            return line.startsWith("delete ");
        }

        String relative() {
            return line.substring(line.indexOf(' ') + 1);
        }

        String caseless() {
            return relative().toLowerCase(Locale.ROOT);
        }

        void take(Path file) {
            try {
                if (isDeletion()) {
                    Retrying.deleteIfExists(file);
                } else if (Files.exists(staged)) {
                    Retrying.move(staged, file);
                }
            } catch (IOException e) {
                throw new InputException(file, e);
            }
        }
    }

    /** Empty if another editor has it. */
    public Optional<LockFile> lock() {
        return LockFile.take(path.resolve(LOCAL), "lock");
    }

    private Path staging() {
        return path.resolve(LOCAL).resolve("saving");
    }

    /** What a file is called on disk. One that format 1 stored under a name which Windows reserves keeps that. */
    public String nameOnDisk(String relative) {
        String portable = PortableNames.escape(relative);
        if (portable.equals(relative) || !isListed(relative)) {
            return portable;
        }
        if (isListed(portable)) {
            throw new InputException(
                    path.resolve(portable), relative + " stands for the same thing; remove one of them");
        }
        return relative;
    }

    /** Asks the folders, since on Windows a device's name exists everywhere. */
    private boolean isListed(String relative) {
        File folder = path.toFile();
        for (String name : relative.split("/", -1)) {
            String[] entries = folder.list();
            if (entries == null || !List.of(entries).contains(name)) {
                return false;
            }
            folder = new File(folder, name);
        }
        return true;
    }

    /** Where a file lies. Throws {@link InputException} if it, or a link on the way, leads out of the project. */
    public Path resolve(String relative) {
        try {
            Path file = path.resolve(nameOnDisk(relative));
            Path existing = Stream.iterate(file.toAbsolutePath(), Objects::nonNull, Path::getParent)
                    .filter(Files::exists)
                    .findFirst()
                    .orElseThrow();
            if (relative.matches("(.*/)?\\.\\.(/.*)?|.*\\\\.*")
                    || !existing.toRealPath().startsWith(path.toRealPath())) {
                throw new InputException(file, "it leads out of the project's folder");
            }
            return file;
        } catch (IOException e) {
            throw new InputException(path, e);
        } catch (InvalidPathException e) {
            throw new InputException(path, "'" + relative + "' cannot name a file here: " + e.getReason());
        }
    }

    /**
     * Writes some files and deletes others. All are first written aside, and then a plan that lists them. Without the plan
     * nothing has happened; with it, whoever opens the project next finishes the work.
     */
    public void write(SortedMap<String, Content> files) {
        if (files.isEmpty()) {
            return;
        }
        finish();
        try {
            StringBuilder plan = new StringBuilder();
            int number = 0;
            for (Map.Entry<String, Content> file : files.entrySet()) {
                boolean stays = !file.getValue().equals(Content.NONE);
                prepare(resolve(file.getKey()), stays);
                if (stays) {
                    stage(file.getKey(), number, file.getValue());
                }
                plan.append(stays ? "write " : "delete ").append(file.getKey()).append('\n');
                number++;
            }
            AtomicFiles.write(staging().resolve(PLAN), Content.ofText(plan.toString()));
            AtomicFiles.sync(staging());
        } catch (InputException e) {
            clear();
            throw e;
        }
        finish();
    }

    private void stage(String relative, int number, Content content) {
        try {
            AtomicFiles.write(staging().resolve(Integer.toString(number)), content);
        } catch (InputException e) {
            throw e.getCause() instanceof IOException cause ? new InputException(path.resolve(relative), cause) : e;
        }
    }

    /** Finds out now whatever could stop the plan later. */
    private static void prepare(Path file, boolean stays) {
        try {
            Path parent = Objects.requireNonNull(file.toAbsolutePath().getParent());
            if (stays) {
                Files.createDirectories(parent);
            }
            if (Files.isDirectory(file)) {
                throw new FileAlreadyExistsException(file.toString());
            }
            if (Stream.of(parent, file).anyMatch(each -> Files.exists(each) && !Files.isWritable(each))) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Before a project is read: finishes a save that was cut short, or waits for one that is under way. */
    public void settle() {
        for (int wait = 0; Files.exists(staging().resolve(PLAN)); wait++) {
            if (wait == WAITS) {
                throw new InputException(path, "another Understory is in the middle of saving it; try again");
            }
            lock().ifPresentOrElse(
                            lock -> {
                                try (lock) {
                                    finish();
                                }
                            },
                            () -> java.util.concurrent.locks.LockSupport.parkNanos(100_000_000));
        }
    }

    /** Each step can be done again without harm. It needs the lock. */
    public void finish() {
        List<String> plan = new String(Content.read(staging().resolve(PLAN)), StandardCharsets.UTF_8)
                .lines()
                .toList();
        Map<Boolean, List<Step>> steps = IntStream.range(0, plan.size())
                .mapToObj(number -> new Step(plan.get(number), staging().resolve(Integer.toString(number))))
                .collect(Collectors.partitioningBy(Step::isDeletion));
        List<Step> writes = steps.getOrDefault(false, List.of());
        Set<String> written = writes.stream()
                .filter(step -> !Files.exists(step.staged))
                .map(Step::caseless)
                .collect(Collectors.toSet());
        // Where capitals make no difference, deleting camp after Camp has been written would delete that.
        Stream<Step> deletions = steps.getOrDefault(true, List.of()).stream()
                .filter(step -> !written.contains(step.caseless()) || isListed(nameOnDisk(step.relative())));
        Set<Path> folders = new HashSet<>();
        for (Step step : Stream.concat(deletions, writes.stream()).toList()) {
            Path file = resolve(step.relative());
            step.take(file);
            folders.add(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        }
        folders.forEach(AtomicFiles::sync);
        clear();
    }

    /** The plan goes first, so that it never lists a file that was thrown away. */
    private void clear() {
        if (Files.isDirectory(staging(), LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> left = Files.list(staging())) {
                Retrying.deleteIfExists(staging().resolve(PLAN));
                for (Path file : left.toList()) {
                    Retrying.deleteIfExists(file);
                }
                Retrying.deleteIfExists(staging());
            } catch (IOException e) {
                throw new InputException(staging(), e);
            }
        }
    }
}
