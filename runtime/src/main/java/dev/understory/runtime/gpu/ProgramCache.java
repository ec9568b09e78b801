package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_FALSE;
import static org.lwjgl.opengl.GL45C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL45C.GL_NUM_PROGRAM_BINARY_FORMATS;
import static org.lwjgl.opengl.GL45C.GL_PROGRAM_BINARY_FORMATS;
import static org.lwjgl.opengl.GL45C.GL_PROGRAM_BINARY_LENGTH;
import static org.lwjgl.opengl.GL45C.glGetInteger;
import static org.lwjgl.opengl.GL45C.glGetIntegerv;
import static org.lwjgl.opengl.GL45C.glGetProgramBinary;
import static org.lwjgl.opengl.GL45C.glGetProgrami;
import static org.lwjgl.opengl.GL45C.glProgramBinary;

import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.Digest;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** Linked programs on disk, by their text and the driver that compiled them. */
final class ProgramCache {
    private static final int MOST_MEGABYTES = 100;

    private final DiskCache files = DiskCache.named("programs", MOST_MEGABYTES);
    private final int[] formats = new int[glGetInteger(GL_NUM_PROGRAM_BINARY_FORMATS)];
    private final String driver;

    ProgramCache(String driver) {
        this.driver = driver;
        if (formats.length > 0) {
            glGetIntegerv(GL_PROGRAM_BINARY_FORMATS, formats);
        }
    }

    private long keyOf(List<String> texts) {
        Digest digest = new Digest().add(driver);
        texts.forEach(digest::add);
        return digest.value();
    }

    /** Says whether the program is now linked. A driver may refuse what it gave earlier. */
    boolean load(int program, List<String> texts) {
        ByteBuffer entry = files.read(keyOf(texts)).orElse(null);
        if (entry == null) {
            return false;
        }
        int format = entry.getInt();
        if (Arrays.stream(formats).noneMatch(known -> known == format)) {
            return false;
        }
        glProgramBinary(
                program,
                format,
                ByteBuffer.allocateDirect(entry.remaining()).put(entry).flip());
        return glGetProgrami(program, GL_LINK_STATUS) != GL_FALSE;
    }

    void store(int program, List<String> texts) {
        int length = formats.length == 0 ? 0 : glGetProgrami(program, GL_PROGRAM_BINARY_LENGTH);
        if (length > 0) {
            int[] format = new int[1];
            ByteBuffer binary = ByteBuffer.allocateDirect(length);
            glGetProgramBinary(program, null, format, binary);
            byte[] entry = new byte[Integer.BYTES + length];
            DiskCache.view(entry).putInt(format[0]).put(binary);
            files.write(keyOf(texts), entry);
        }
    }
}
