package dev.understory.editor.store;

import dev.understory.runtime.files.Retrying;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.UserFolders;
import java.io.File;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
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

    public Journal(Path project) {
        homes = homesOf(project);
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

    /** Returns once the edit is on the disk. {@code unsaved} gives all changes since the last save, for when it has to start afresh. */
    public void add(List<Change> edit, Supplier<List<Change>> unsaved) {
        if (edit.isEmpty()) {
            return;
        }
        if (open != null && room > 0) {
            byte[] entry = JournalFile.entry(edit, told);
            try (FileChannel channel = FileChannel.open(open.file, StandardOpenOption.APPEND)) {
                Channels.newOutputStream(channel).write(entry);
                channel.force(false);
                room -= entry.length;
                edit.forEach(change -> told.add(change.path()));
                return;
            } catch (IOException fullOrGone) {
                // A fresh one is smaller, and can go elsewhere.
            }
        }
        replace(unsaved.get());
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
