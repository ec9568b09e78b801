package dev.understory.runtime.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesTest {
    @TempDir
    Path folder;

    @Property(tries = 100)
    void packingKeepsEveryBit(@ForAll int[] words) {
        assertThat(Packing.unpackInts(Packing.pack(words), words.length)).isEqualTo(words);
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("a"), "old");
        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a");
    }

    @Test
    void everyTruncationAndEveryFlippedByteOfAChunkFileIsNoticed() throws IOException {
        Path file = folder.resolve("chunks");
        AtomicFiles.write(file, out -> new ChunkFile.Output(out, "TEST").floats(1, 2.5f, -0f));
        assertThat(ChunkFile.read(file, "TEST", ChunkFile.Input::floats)).containsExactly(1, 2.5f, -0f);
        byte[] good = Files.readAllBytes(file);
        for (int at = 0; at < good.length; at++) {
            byte[] flipped = good.clone();
            flipped[at] ^= 0x10;
            for (byte[] bad : List.of(flipped, Arrays.copyOf(good, at))) {
                Files.write(file, bad);
                assertThatThrownBy(() -> ChunkFile.read(file, "TEST", ChunkFile.Input::floats))
                        .isInstanceOf(InputException.class)
                        .hasMessageStartingWith(file.toString());
            }
        }
    }
}
