package dev.understory.runtime.sound;

import static org.lwjgl.stb.STBVorbis.stb_vorbis_close;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_get_info;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_get_samples_short_interleaved;
import static org.lwjgl.stb.STBVorbis.stb_vorbis_open_memory;

import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.lwjgl.stb.STBVorbisInfo;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Decodes Ogg Vorbis with stb_vorbis, once the pages are known to be whole: it passes over damage in silence. */
final class VorbisReader {
    private static final int PAGE_HEADER_BYTES = 27;
    private static final int PAGE_MARK = 0x5367674F;
    private static final int LAST_PAGE_FLAG = 4;
    private static final int CHECKSUM_AT = 22;

    private VorbisReader() {}

    static Pcm read(byte[] bytes) {
        long frames = checkedFrames(bytes);
        ByteBuffer file = MemoryUtil.memAlloc(bytes.length).put(0, bytes);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer error = stack.mallocInt(1);
            long decoder = stb_vorbis_open_memory(file, error, null);
            if (decoder == MemoryUtil.NULL) {
                throw new InputException("its Vorbis headers cannot be read (error " + error.get(0) + ")");
            }
            try {
                return decode(decoder, stb_vorbis_get_info(decoder, STBVorbisInfo.malloc(stack)), frames);
            } finally {
                stb_vorbis_close(decoder);
            }
        } finally {
            MemoryUtil.memFree(file);
        }
    }

    private static Pcm decode(long decoder, STBVorbisInfo info, long mostFrames) {
        int channels = info.channels();
        Pcm.requirePlayable(mostFrames, channels, info.sample_rate());
        short[] samples = new short[(int) mostFrames * channels];
        int frames = stb_vorbis_get_samples_short_interleaved(decoder, channels, samples);
        Pcm.requirePlayable(frames, channels, info.sample_rate());
        return new Pcm(
                frames == mostFrames ? samples : Arrays.copyOf(samples, frames * channels),
                channels,
                info.sample_rate());
    }

    /** Checks every page, and returns the position at which the last one ends. */
    private static long checkedFrames(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int at = 0;
        boolean isLast = false;
        long frames = 0;
        // Some encoders do not flag their last page, and some taggers append to it.
        while (!isLast && at < bytes.length) {
            int end = pageEnd(file, at);
            if (checksum(bytes, at, end) != file.getInt(at + CHECKSUM_AT)) {
                throw new InputException("it is damaged at byte " + at);
            }
            isLast = (bytes[at + 5] & LAST_PAGE_FLAG) != 0;
            frames = Math.max(frames, file.getLong(at + 6));
            at = end;
        }
        if (at + 4 <= bytes.length && file.getInt(at) == PAGE_MARK) {
            throw new InputException("it holds several Ogg streams; save it as one");
        }
        return Math.min(frames, Integer.MAX_VALUE);
    }

    private static int pageEnd(ByteBuffer file, int at) {
        int table = at + PAGE_HEADER_BYTES;
        int segments = table <= file.limit() ? Byte.toUnsignedInt(file.get(table - 1)) : 0;
        int end = table + segments;
        for (int segment = table; segment < Math.min(file.limit(), table + segments); segment++) {
            end += Byte.toUnsignedInt(file.get(segment));
        }
        if (end > file.limit()) {
            throw new InputException("it is truncated: it ends within an Ogg page");
        }
        return end;
    }

    /** Ogg's CRC is zlib's with the bits reversed and with no inversions, which a run over zeros cancels. */
    private static int checksum(byte[] bytes, int from, int to) {
        byte[] page = new byte[to - from];
        CRC32 ofZeros = new CRC32();
        ofZeros.update(page);
        for (int index = 0; index < page.length; index++) {
            page[index] = (byte) (Integer.reverse(bytes[from + index]) >>> 24);
        }
        Arrays.fill(page, CHECKSUM_AT, CHECKSUM_AT + Integer.BYTES, (byte) 0);
        CRC32 ofPage = new CRC32();
        ofPage.update(page);
        return Integer.reverse((int) (ofPage.getValue() ^ ofZeros.getValue()));
    }
}
