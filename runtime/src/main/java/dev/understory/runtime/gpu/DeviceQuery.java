package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_RENDERER;
import static org.lwjgl.opengl.GL45C.GL_VENDOR;
import static org.lwjgl.opengl.GL45C.GL_VERSION;
import static org.lwjgl.opengl.GL45C.glGetIntegerv;
import static org.lwjgl.opengl.GL45C.glGetString;

import dev.understory.runtime.device.Device;
import org.lwjgl.opengl.GLCapabilities;

/** Asks the current context what it runs on. */
final class DeviceQuery {
    private static final int NVX_DEDICATED_KILOBYTES = 0x9047;
    private static final int ATI_FREE_TEXTURE_KILOBYTES = 0x87FC;

    private DeviceQuery() {}

    static Device describe(GLCapabilities capabilities, String choiceNote) {
        String name = String.valueOf(glGetString(GL_RENDERER));
        boolean isSoftware = Device.kindOf(name) == Device.Kind.SOFTWARE;
        String note = isSoftware ? "No graphics card is in use: " + name + " draws in software, slowly. " : "";
        return new Device(
                String.valueOf(glGetString(GL_VENDOR)),
                name,
                String.valueOf(glGetString(GL_VERSION)),
                isSoftware ? 0 : kilobytes(capabilities) / 1024,
                (note + choiceNote).strip());
    }

    /** Intel's Windows driver has neither extension. */
    private static int kilobytes(GLCapabilities capabilities) {
        int[] answer = new int[4];
        if (capabilities.GL_NVX_gpu_memory_info) {
            glGetIntegerv(NVX_DEDICATED_KILOBYTES, answer);
        } else if (capabilities.GL_ATI_meminfo) {
            glGetIntegerv(ATI_FREE_TEXTURE_KILOBYTES, answer);
        }
        return answer[0];
    }
}
