package dev.understory.runtime.audio;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.Pcm;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.ALC;
import org.lwjgl.openal.ALC10;
import org.lwjgl.openal.ALCCapabilities;
import org.lwjgl.openal.ALCapabilities;
import org.lwjgl.openal.EXTThreadLocalContext;
import org.lwjgl.openal.SOFTHRTF;
import org.lwjgl.openal.SOFTLoopback;
import org.lwjgl.openal.SOFTOutputLimiter;
import org.lwjgl.system.MemoryUtil;

/** An OpenAL device with its context. The context is bound to a thread and not to the process, so several can be open at once. */
public final class AudioDevice implements AutoCloseable {
    /** Of a loopback device, which is always stereo. */
    public static final int FRAMES_PER_SECOND = 48_000;

    private final long device;
    private final long context;
    private final ALCapabilities capabilities;
    private final boolean isLoopback;

    private AudioDevice(long device, long context, boolean isLoopback) {
        this.device = device;
        this.context = context;
        this.isLoopback = isLoopback;
        ALCCapabilities ofDevice = ALC.createCapabilities(device);
        EXTThreadLocalContext.alcSetThreadContext(context);
        capabilities = AL.createCapabilities(ofDevice);
        // Listener works out how loud each sound is.
        AL10.alDistanceModel(AL10.AL_NONE);
    }

    /** The system's usual output. Throws {@link InputException} if there is none. */
    public static AudioDevice speakers() {
        return named(null);
    }

    static AudioDevice named(@Nullable String name) {
        AlsaMessages.silence();
        return open(
                () -> ALC10.alcOpenDevice(name), false, SOFTOutputLimiter.ALC_OUTPUT_LIMITER_SOFT, ALC10.ALC_TRUE, 0);
    }

    /** One that mixes into memory when it is asked to, and needs no sound card. It mixes floats, since integers would be dithered. */
    public static AudioDevice loopback() {
        return open(
                () -> SOFTLoopback.alcLoopbackOpenDeviceSOFT((CharSequence) null),
                true,
                ALC10.ALC_FREQUENCY,
                FRAMES_PER_SECOND,
                SOFTLoopback.ALC_FORMAT_CHANNELS_SOFT,
                SOFTLoopback.ALC_STEREO_SOFT,
                SOFTLoopback.ALC_FORMAT_TYPE_SOFT,
                SOFTLoopback.ALC_FLOAT_SOFT,
                SOFTHRTF.ALC_HRTF_SOFT,
                ALC10.ALC_FALSE,
                SOFTOutputLimiter.ALC_OUTPUT_LIMITER_SOFT,
                ALC10.ALC_TRUE,
                0);
    }

    private static AudioDevice open(LongSupplier opener, boolean isLoopback, int... attributes) {
        long device;
        try {
            device = opener.getAsLong();
        } catch (LinkageError e) {
            throw new InputException("the OpenAL library cannot be loaded");
        }
        if (device == MemoryUtil.NULL) {
            throw new InputException("no sound device was found");
        }
        long context = ALC10.alcCreateContext(device, attributes);
        if (context == MemoryUtil.NULL) {
            ALC10.alcCloseDevice(device);
            throw new InputException("the sound device cannot be started");
        }
        return new AudioDevice(device, context, isLoopback);
    }

    void makeCurrent() {
        EXTThreadLocalContext.alcSetThreadContext(context);
        AL.setCurrentThread(capabilities);
    }

    boolean isLoopback() {
        return isLoopback;
    }

    /** Mixes the next frames of a loopback device, as interleaved stereo. */
    public short[] render(int frames) {
        float[] mixed = new float[2 * frames];
        SOFTLoopback.alcRenderSamplesSOFT(device, mixed, frames);
        short[] samples = new short[mixed.length];
        for (int index = 0; index < mixed.length; index++) {
            samples[index] = Pcm.quantize(mixed[index]);
        }
        return samples;
    }

    @Override
    public void close() {
        EXTThreadLocalContext.alcSetThreadContext(MemoryUtil.NULL);
        AL.setCurrentThread(null);
        ALC10.alcDestroyContext(context);
        ALC10.alcCloseDevice(device);
    }
}
