package dev.understory.editor.store;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.files.Retrying;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.UserFolders;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One editor's unsaved changes, on disk. It lies in the project, or if that cannot be written to, in the user's own folder. */
public final class Journal implements AutoCloseable {
    private static final String EXTENSION = ".journal";

    /** It is written afresh once it has grown by this much more than it then held. */
    private static final long SLACK_BYTES = 64 << 20;

    /** The journal of an editor that has ended without saving. It is locked, so that nobody else recovers it too. */
    public record Orphan(Path file, LockFile lock) {
        public List<Change> changes() {
            return JournalFile.read(file);
        }

        public void delete() {
            Journal.delete(file);
            lock.close();
        }
    }

    private final List<Path> homes;
    private final String name = UUID.randomUUID().toString();
    private final Set<String> told = new HashSet<>();
    private @Nullable Orphan open;
    private long room;
    private Executor flusher = Runnable::run;
    private Consumer<InputException> onFailure = error -> {};

    /** False once a flush has failed, until it is written afresh. */
    private volatile boolean isSound = true;

    public Journal(Path project) {
        homes = homesOf(project);
    }

    /** From now on {@link #add} leaves the wait for the disk to an executor of one thread, which tells of failures. */
    @Internal
    public void flushOn(Executor executor, Consumer<InputException> failures) {
        flusher = executor;
        onFailure = failures;
    }

    private static List<Path> homesOf(Path project) {
        String key = Long.toHexString(new Digest()
                .add(project.toAbsolutePath().normalize().toString())
                .value());
        return List.of(
                project.resolve(ProjectFolder.LOCAL),
                UserFolders.data().resolve("journals").resolve(key));
    }

    /** Oldest first. The caller must close their locks. */
    public static List<Orphan> orphansOf(Path project) {
        return homesOf(project).stream()
                .flatMap(home -> Stream.ofNullable(home.toFile().listFiles((folder, file) -> file.endsWith(EXTENSION)))
                        .flatMap(Stream::of))
                .sorted(Comparator.comparingLong(File::lastModified))
                .flatMap(file -> LockFile.take(file.getParentFile().toPath(), file.getName() + ".lock")
                        .map(lock -> new Orphan(file.toPath(), lock))
                        .stream())
                .toList();
    }

    /** Returns once the edit is on the disk, unless {@link #flushOn} was called. {@code unsaved} gives all changes since the last save, for when it has to start afresh. */
    public void add(List<Change> edit, Supplier<List<Change>> unsaved) {
        if (edit.isEmpty()) {
            return;
        }
        if (open != null && room > 0 && isSound && append(open.file, edit)) {
            return;
        }
        // With no earlier journal to lose, the first need not wait for the disk either.
        if (open == null && begin(unsaved.get())) {
            return;
        }
        replace(unsaved.get());
    }

    private boolean append(Path file, List<Change> edit) {
        byte[] entry = JournalFile.entry(edit, told);
        try {
            Files.write(file, entry, StandardOpenOption.APPEND);
        } catch (IOException fullOrGone) {
            // A fresh one is smaller, and can go elsewhere.
            return false;
        }
        room -= entry.length;
        edit.forEach(change -> told.add(change.path()));
        flusher.execute(() -> flush(file));
        return isSound;
    }

    private boolean begin(List<Change> unsaved) {
        Path home = homes.get(0);
        Path file = home.resolve(name + EXTENSION);
        if (unsaved.isEmpty()) {
            return false;
        }
        try {
            open = new Orphan(
                    file, LockFile.take(home, name + EXTENSION + ".lock").orElseThrow(IOException::new));
            Files.write(file, JournalFile.header());
        } catch (IOException | InputException notInTheProject) {
            return false;
        }
        told.clear();
        room = SLACK_BYTES;
        isSound = true;
        flusher.execute(() -> AtomicFiles.sync(home));
        return append(file, unsaved);
    }

    private void flush(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        } catch (NoSuchFileException savedMeanwhile) {
            // Its edits are in the project.
        } catch (IOException e) {
            isSound = false;
            onFailure.accept(new InputException(file, e));
        }
    }

    /** Throws {@link InputException} if it can be written nowhere. */
    public void replace(List<Change> unsaved) {
        room = 0;
        told.clear();
        if (unsaved.isEmpty()) {
            discard();
            return;
        }
        byte[] entry = JournalFile.entry(unsaved, told);
        try {
            writeIn(homes.get(0), entry);
        } catch (InputException notInTheProject) {
            writeIn(homes.get(1), entry);
        }
        room = entry.length + SLACK_BYTES;
        isSound = true;
        unsaved.forEach(change -> told.add(change.path()));
    }

    private void writeIn(Path home, byte[] entry) {
        Path file = home.resolve(name + EXTENSION);
        Optional<LockFile> fresh = LockFile.take(home, name + EXTENSION + ".lock");
        try {
            AtomicFiles.write(file, out -> {
                out.write(JournalFile.header());
                out.write(entry);
            });
        } catch (InputException e) {
            fresh.ifPresent(LockFile::close);
            throw e;
        }
        AtomicFiles.sync(home);
        fresh.ifPresent(lock -> {
            discard();
            open = new Orphan(file, lock);
        });
    }

    public void discard() {
        Optional.ofNullable(open).ifPresent(Orphan::delete);
        open = null;
    }

    private static void delete(Path file) {
        try {
            Retrying.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Whatever it holds stays, to be recovered. */
    @Override
    public void close() {
        Optional.ofNullable(open).ifPresent(left -> left.lock.close());
        open = null;
    }
}
