package dev.understory.runtime.sound;

import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads uncompressed WAV files: integers of 8 to 32 bits and floats, with plain or extensible headers. */
final class WavReader {
    private static final int INTEGER = 1;
    private static final int FLOAT = 3;
    private static final int EXTENSIBLE = 0xFFFE;

    /** What a recorder leaves as a length if it cannot go back to fill it in. RF64 does the same. */
    private static final long UNKNOWN_LENGTH = 0xFFFF_FFFFL;

    private record Header(int encoding, int channels, long framesPerSecond, int sampleBytes) {}

    private WavReader() {}

    static Pcm read(byte[] bytes) {
        ByteBuffer format = chunk(bytes, "fmt ")
                .orElseThrow(() -> new InputException("it has no 'fmt' chunk; it may be truncated"));
        Header header = headerOf(format);
        ByteBuffer data = chunk(bytes, "data")
                .orElseThrow(() -> new InputException("it has no 'data' chunk; it may be truncated"));
        int frames = data.remaining() / (header.sampleBytes * header.channels);
        Pcm.requirePlayable(frames, header.channels, header.framesPerSecond);
        short[] samples = new short[frames * header.channels];
        for (int index = 0; index < samples.length; index++) {
            samples[index] = Pcm.quantize(sample(data, index * header.sampleBytes, header));
        }
        return new Pcm(samples, header.channels, (int) header.framesPerSecond);
    }

    private static Optional<ByteBuffer> chunk(byte[] bytes, String wanted) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long at = 12;
        while (at + 8 <= bytes.length) {
            int start = (int) at + 8;
            long length = Integer.toUnsignedLong(file.getInt(start - 4));
            if (new String(bytes, start - 8, 4, StandardCharsets.ISO_8859_1).equals(wanted)) {
                int left = bytes.length - start;
                if (length > left && length != UNKNOWN_LENGTH) {
                    throw new InputException("it is truncated: its '" + wanted.strip() + "' chunk has " + left + " of "
                            + length + " bytes");
                }
                return Optional.of(
                        file.slice(start, (int) Math.min(length, left)).order(ByteOrder.LITTLE_ENDIAN));
            }
            // Chunks start on even bytes.
            at = start + length + length % 2;
        }
        return Optional.empty();
    }

    private static Header headerOf(ByteBuffer format) {
        if (format.remaining() < 16) {
            throw new InputException("its 'fmt' chunk is too short");
        }
        int tag = Short.toUnsignedInt(format.getShort(0));
        int encoding = tag == EXTENSIBLE && format.remaining() >= 26 ? Short.toUnsignedInt(format.getShort(24)) : tag;
        if (encoding != INTEGER && encoding != FLOAT) {
            throw new InputException("it is compressed with " + nameOf(encoding) + "; save it as PCM or as Ogg Vorbis");
        }
        int channels = Short.toUnsignedInt(format.getShort(2));
        if (channels == 0) {
            throw new InputException("it has no channels");
        }
        // Samples fill their containers from the top, so the container's size is all that matters.
        int sampleBytes = Short.toUnsignedInt(format.getShort(12)) / channels;
        if (encoding == FLOAT ? sampleBytes != 4 && sampleBytes != 8 : sampleBytes < 1 || sampleBytes > 4) {
            throw new InputException("its samples have " + 8 * sampleBytes + " bits, which is not read");
        }
        return new Header(encoding, channels, Integer.toUnsignedLong(format.getInt(4)), sampleBytes);
    }

    private static String nameOf(int encoding) {
        return switch (encoding) {
            case 2, 0x11 -> "ADPCM";
            case 6 -> "A-law";
            case 7 -> "mu-law";
            case 0x55 -> "MP3";
            default -> "codec 0x" + Integer.toHexString(encoding);
        };
    }

    private static double sample(ByteBuffer data, int at, Header header) {
        if (header.encoding == FLOAT) {
            return header.sampleBytes == 4 ? data.getFloat(at) : data.getDouble(at);
        }
        return switch (header.sampleBytes) {
            case 1 -> (Byte.toUnsignedInt(data.get(at)) - 128) / 128.0;
            case 2 -> data.getShort(at) / 0x1p15;
            case 3 -> (data.getShort(at + 1) * 256 + Byte.toUnsignedInt(data.get(at))) / 0x1p23;
            default -> data.getInt(at) / 0x1p31;
        };
    }
}
