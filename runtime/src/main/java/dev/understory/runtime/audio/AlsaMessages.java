package dev.understory.runtime.audio;

import org.lwjgl.system.APIUtil;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;
import org.lwjgl.system.SharedLibrary;

/** With no sound card, Linux's ALSA prints eight errors about its configuration, which would bury the one notice that says so. */
final class AlsaMessages {
    private AlsaMessages() {}

    /** Unless OpenAL Soft has been asked to log. The library is never unloaded, since it would forget this. */
    static void silence() {
        if (Platform.get() != Platform.LINUX || System.getenv("ALSOFT_LOGLEVEL") != null) {
            return;
        }
        try {
            SharedLibrary alsa = APIUtil.apiCreateLibrary("libasound.so.2");
            long setHandler = alsa.getFunctionAddress("snd_lib_error_set_handler");
            // The handler must be a C function that ignores its arguments and changes nothing, as this one does.
            long handler = alsa.getFunctionAddress("snd_asoundlib_version");
            if (setHandler != MemoryUtil.NULL && handler != MemoryUtil.NULL) {
                JNI.invokePI(handler, setHandler);
            }
        } catch (LinkageError absent) {
            // Then it prints nothing either.
        }
    }
}
