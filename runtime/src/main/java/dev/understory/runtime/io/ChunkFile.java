package dev.understory.runtime.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** The container of every binary file: a four-letter tag, a version, and checksummed chunks of packed words. */
public final class ChunkFile {
    private static final int VERSION = 1;
    private static final int MOST_WORDS = 1 << 24;

    private ChunkFile() {}

    /** Writes chunks in order. */
    public static final class Output {
        private final DataOutputStream out;

        public Output(OutputStream stream, String tag) throws IOException {
            out = new DataOutputStream(stream);
            out.writeBytes(tag);
            out.writeInt(VERSION);
        }

        public void ints(int... words) throws IOException {
            chunk(words.length, Packing.pack(words));
        }

        public void floats(float... values) throws IOException {
            chunk(values.length, Packing.pack(values));
        }

        public void bytes(byte[] bytes) throws IOException {
            chunk(bytes.length, Packing.compress(bytes));
        }

        private void chunk(int words, byte[] packed) throws IOException {
            out.writeInt(words);
            out.writeInt(packed.length);
            out.writeInt(checksum(packed));
            out.write(packed);
        }
    }

    /** Reads chunks in the order in which they were written. */
    public static final class Input {
        private final DataInputStream in;

        private Input(InputStream stream, String tag) throws IOException {
            in = new DataInputStream(stream);
            if (!Arrays.equals(in.readNBytes(4), tag.getBytes(StandardCharsets.US_ASCII))) {
                throw new InputException("it is damaged, or is not an Understory file of this kind");
            }
            int version = in.readInt();
            if (version != VERSION) {
                throw new InputException("it has format version " + version + "; this Understory reads " + VERSION);
            }
        }

        public int[] ints() throws IOException {
            int words = in.readInt();
            return Packing.unpackInts(packed(words), words);
        }

        public float[] floats() throws IOException {
            int words = in.readInt();
            return Packing.unpackFloats(packed(words), words);
        }

        public byte[] bytes() throws IOException {
            int length = in.readInt();
            return Packing.expand(packed(length), length);
        }

        private byte[] packed(int words) throws IOException {
            int length = in.readInt();
            int expected = in.readInt();
            if (words < 0 || words > MOST_WORDS || length < 0 || length > 5 * MOST_WORDS) {
                throw new InputException("it is damaged: a chunk has an impossible size");
            }
            byte[] packed = in.readNBytes(length);
            if (packed.length < length) {
                throw new EOFException();
            }
            if (checksum(packed) != expected) {
                throw new InputException("it is damaged: its checksum does not match");
            }
            return packed;
        }
    }

    /** Makes a value from a file's chunks. */
    public interface Decoder<T> {
        T decode(Input input) throws IOException;
    }

    /** Reads a file. Any fault becomes an {@link InputException} that names it. */
    public static <T> T read(Path file, String tag, Decoder<T> decoder) {
        try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
            return decode(file, stream, tag, decoder);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Writes a value's chunks. */
    public interface Encoder {
        void encode(Output output) throws IOException;
    }

    /** The bytes of a file that is part of a larger one. */
    public static byte[] encode(String tag, Encoder encoder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            encoder.encode(new Output(bytes, tag));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** As {@link #read}, for a part of {@code file}. */
    public static <T> T decode(Path file, byte[] part, String tag, Decoder<T> decoder) {
        return decode(file, new ByteArrayInputStream(part), tag, decoder);
    }

    private static <T> T decode(Path file, InputStream stream, String tag, Decoder<T> decoder) {
        try {
            return decoder.decode(new Input(stream, tag));
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    public static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
