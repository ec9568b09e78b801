package dev.understory.procedural.source;

import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The bytes of one of an artist's files, as they were when it was first seen. They stay on disk until they are asked for. */
public final class SourceFile {
    private static final long LARGEST_BYTES = 1L << 30;
    /** Opening a world reads none of the files that it has seen before. */
    private static final DiskCache HASHES = DiskCache.named("source-hashes", 2);
    /** So that saving over a source in another program can be undone. */
    private static final DiskCache COPIES = DiskCache.named("sources", 1000);

    private final long hash;
    private final Path origin;

    private SourceFile(long hash, Path origin) {
        this.hash = hash;
        this.origin = origin;
    }

    public static SourceFile at(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            if (facts.size() > LARGEST_BYTES) {
                throw new InputException(file, "it is larger than the limit of 1 GB");
            }
            long stamp = new Digest()
                    .add(file.toAbsolutePath() + " " + facts.lastModifiedTime() + " " + facts.fileKey())
                    .addBits(facts.size())
                    .value();
            Optional<Long> known = HASHES.read(stamp).map(ByteBuffer::getLong);
            return new SourceFile(known.isPresent() ? known.get() : firstSeen(stamp, Files.readAllBytes(file)), file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    private static long firstSeen(long stamp, byte[] bytes) {
        long hash = hashOf(bytes);
        HASHES.write(stamp, DiskCache.view(new byte[Long.BYTES]).putLong(hash).array());
        if (!COPIES.has(hash)) {
            COPIES.write(hash, bytes);
        }
        return hash;
    }

    public static long hashOf(byte[] bytes) {
        return new Digest().add(bytes).value();
    }

    /** Equal for equal bytes. */
    public long hash() {
        return hash;
    }

    /** Throws {@link InputException} if the file has changed since, and no copy of it is left. */
    public byte[] bytes() {
        return find().orElseThrow(() ->
                new InputException(origin, "it has changed or gone since it was read, and no copy of it is left"));
    }

    private Optional<byte[]> find() {
        return read(Scratch.fileFor(hash)).or(() -> read(origin)).or(() -> COPIES.readBytes(hash));
    }

    private Optional<byte[]> read(Path file) {
        try {
            return Optional.of(Files.readAllBytes(file)).filter(bytes -> hashOf(bytes) == hash);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    /** Keeps its bytes for as long as the program runs, since its file may be replaced or deleted. */
    public SourceFile keep() {
        Path copy = Scratch.fileFor(hash);
        if (!Files.exists(copy)) {
            find().ifPresent(bytes -> Scratch.write(copy, bytes));
        }
        return this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceFile file && file.hash == hash;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }
}
