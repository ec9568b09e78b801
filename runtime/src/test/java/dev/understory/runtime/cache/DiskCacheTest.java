package dev.understory.runtime.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
    @TempDir
    Path folder;

    @Test
    void itStaysWithinItsSizeAndKeepsWhatWasUsedLast() {
        DiskCache cache = new DiskCache(folder, 10_000);
        for (int key = 0; key < 40; key++) {
            cache.write(key, new byte[900]);
            folder.resolve(Long.toHexString(key)).toFile().setLastModified(1000L * (key + 1));
            assertThat(cache.read(0)).isPresent();
            assertThat(Stream.of(folder.toFile().listFiles())
                            .mapToLong(File::length)
                            .sum())
                    .isLessThanOrEqualTo(10_000);
        }
        assertThat(cache.has(39)).isTrue();
        assertThat(cache.has(1)).isFalse();
    }

    @Test
    void anEntryThatIsCutShortOrUnderAnotherNameIsAbsent() throws IOException {
        DiskCache cache = new DiskCache(folder, 10_000);
        cache.write(1, new byte[] {1, 2, 3});
        Files.copy(folder.resolve("1"), folder.resolve("2"));
        Files.write(folder.resolve("3"), new byte[] {1});
        assertThat(cache.read(1)).contains(ByteBuffer.wrap(new byte[] {1, 2, 3}));
        assertThat(cache.read(2)).isEmpty();
        assertThat(cache.read(3)).isEmpty();
    }

    @Test
    void aFolderThatCannotBeMadeOnlyLeavesItEmpty() throws IOException {
        DiskCache cache = new DiskCache(Files.createFile(folder.resolve("file")).resolve("cache"), 10_000);
        cache.write(1, new byte[1]);
        assertThat(cache.read(1)).isEmpty();
    }
}
