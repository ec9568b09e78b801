package dev.understory.runtime.sound;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes 16-bit WAV files, in parts, so that a long one need not be held whole. */
public final class WavWriter {
    private WavWriter() {}

    public static byte[] bytesOf(Pcm sound) {
        byte[] header = header(sound.frames(), sound.channels(), sound.framesPerSecond());
        byte[] data = data(sound.samples());
        return ByteBuffer.allocate(header.length + data.length)
                .put(header)
                .put(data)
                .array();
    }

    public static byte[] header(int frames, int channels, int framesPerSecond) {
        int frameBytes = channels * Short.BYTES;
        return ByteBuffer.allocate(44)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("RIFF".getBytes(StandardCharsets.US_ASCII))
                .putInt(36 + frames * frameBytes)
                .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
                .putInt(16)
                .putShort((short) 1)
                .putShort((short) channels)
                .putInt(framesPerSecond)
                .putInt(framesPerSecond * frameBytes)
                .putShort((short) frameBytes)
                .putShort((short) Short.SIZE)
                .put("data".getBytes(StandardCharsets.US_ASCII))
                .putInt(frames * frameBytes)
                .array();
    }

    public static byte[] data(short[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        return bytes.array();
    }
}
