package dev.understory.runtime.audio;

import java.util.Optional;
import java.util.OptionalDouble;
import org.joml.Vector3d;
import org.lwjgl.openal.AL10;
import org.lwjgl.openal.AL11;
import org.lwjgl.openal.EXTEfx;
import org.lwjgl.openal.EXTSourceRadius;

/** One sound that is playing, or that will once it has loaded: an OpenAL source with its low-pass filter. {@link Mixer} owns it. */
final class Voice {
    /** A direction shorter than this surrounds the listener. */
    private static final float RADIUS = 0.3f;

    /** What a roof leaves of the sound as a whole, and of its treble. */
    private static final double MUFFLED_GAIN = 0.55;

    private static final double MUFFLED_TREBLE = 0.04;

    final SoundBank.Key key;
    final Bus bus;

    /** For a loop, how far into it to start. */
    private final OptionalDouble loopSeconds;

    private Arrival arrival = Arrival.SILENT;
    private double pitch = 1;
    private int source;
    private int filter;
    private boolean isOver;

    Voice(SoundBank.Key key, Bus bus, OptionalDouble loopSeconds) {
        this.key = key;
        this.bus = bus;
        this.loopSeconds = loopSeconds;
    }

    void set(Arrival newArrival, double newPitch) {
        arrival = newArrival;
        pitch = newPitch;
    }

    double gain() {
        return arrival.gain();
    }

    boolean isOver() {
        return isOver;
    }

    /** Starts or resumes it, and tells OpenAL how it sounds to one who faces as a camera with this yaw does. */
    void update(SoundBank bank, double yaw, double busVolume) {
        if (isOver || (source == 0 && !attach(bank))) {
            return;
        }
        int state = AL10.alGetSourcei(source, AL10.AL_SOURCE_STATE);
        if (state == AL10.AL_STOPPED) {
            stop();
            return;
        }
        Vector3d local = arrival.direction().rotateY(yaw, new Vector3d());
        AL10.alSource3f(source, AL10.AL_POSITION, (float) local.x, (float) local.y, (float) local.z);
        AL10.alSourcef(source, AL10.AL_GAIN, (float)
                (busVolume * arrival.gain() * Math.pow(MUFFLED_GAIN, arrival.muffling())));
        AL10.alSourcef(source, AL10.AL_PITCH, (float) pitch);
        EXTEfx.alFilterf(filter, EXTEfx.AL_LOWPASS_GAINHF, (float) Math.pow(MUFFLED_TREBLE, arrival.muffling()));
        AL10.alSourcei(source, EXTEfx.AL_DIRECT_FILTER, filter);
        if (state != AL10.AL_PLAYING) {
            AL10.alSourcePlay(source);
        }
    }

    private boolean attach(SoundBank bank) {
        Optional<SoundBank.Buffer> buffer = bank.poll(key);
        isOver = buffer.isPresent() && buffer.get().name() == 0;
        if (buffer.isEmpty() || isOver) {
            return false;
        }
        source = AL10.alGenSources();
        filter = EXTEfx.alGenFilters();
        EXTEfx.alFilteri(filter, EXTEfx.AL_FILTER_TYPE, EXTEfx.AL_FILTER_LOWPASS);
        AL10.alSourcei(source, AL10.AL_BUFFER, buffer.get().name());
        AL10.alSourcei(source, AL10.AL_SOURCE_RELATIVE, AL10.AL_TRUE);
        AL10.alSourcef(source, AL10.AL_MAX_GAIN, 4);
        AL10.alSourcef(source, EXTSourceRadius.AL_SOURCE_RADIUS, RADIUS);
        loopSeconds.ifPresent(seconds -> {
            AL10.alSourcei(source, AL10.AL_LOOPING, AL10.AL_TRUE);
            AL10.alSourcef(
                    source, AL11.AL_SEC_OFFSET, (float) (seconds % buffer.get().seconds()));
        });
        return true;
    }

    void pause() {
        if (source != 0) {
            AL10.alSourcePause(source);
        }
    }

    void stop() {
        if (source != 0) {
            AL10.alDeleteSources(source);
            EXTEfx.alDeleteFilters(filter);
        }
        source = 0;
        isOver = true;
    }
}
