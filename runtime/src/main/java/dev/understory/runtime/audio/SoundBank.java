package dev.understory.runtime.audio;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.BuiltInSounds;
import dev.understory.runtime.sound.Pcm;
import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.Soundscape;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lwjgl.openal.AL10;

/** The OpenAL buffers of the sounds that have been played. They are decoded or synthesized in the background. */
final class SoundBank implements AutoCloseable {
    /** Beyond this, those that are not playing are dropped, the longest unused first. */
    private static final long MOST_BYTES = 256L << 20;

    /** One take of a sound: a file, or else a variant of a built-in one. */
    record Key(String sound, @Nullable SoundAsset file, int variant, boolean isMono) {
        private Pcm load() {
            Pcm whole = file == null ? BuiltInSounds.synthesize(sound, variant) : file.decode();
            return isMono ? whole.mono() : whole;
        }
    }

    /** One whose {@code name} is 0 could not be read. */
    record Buffer(int name, double seconds, long bytes) {}

    private final boolean waits;
    private final Consumer<String> notices;
    private final Map<Key, CompletableFuture<Pcm>> loading = new HashMap<>();
    private final Map<Key, Buffer> loaded = new LinkedHashMap<>(16, 0.75f, true);

    /** One that {@code waits} for each sound gives the same mix every time. */
    SoundBank(boolean waits, Consumer<String> notices) {
        this.waits = waits;
        this.notices = notices;
    }

    /** Empty if there is no such sound. {@code choice} is any number, and picks a variant. */
    static Optional<Key> keyOf(Soundscape sounds, String id, long choice, boolean isMono) {
        List<SoundAsset> files = sounds.filesOf(id);
        if (!files.isEmpty()) {
            return Optional.of(new Key(id, files.get(Math.floorMod(choice, files.size())), 0, isMono));
        }
        int variants = BuiltInSounds.variantsOf(id);
        return variants == 0
                ? Optional.empty()
                : Optional.of(new Key(id, null, Math.floorMod(choice, variants), isMono));
    }

    /** Empty while it is loading. */
    Optional<Buffer> poll(Key key) {
        return find(key, waits);
    }

    void await(Key key) {
        find(key, true);
    }

    private Optional<Buffer> find(Key key, boolean mayWait) {
        Buffer known = loaded.get(key);
        if (known != null) {
            return Optional.of(known);
        }
        CompletableFuture<Pcm> load = loading.computeIfAbsent(key, same -> CompletableFuture.supplyAsync(key::load));
        if (!mayWait && !load.isDone()) {
            return Optional.empty();
        }
        loading.remove(key);
        Buffer buffer = upload(key, load);
        loaded.put(key, buffer);
        return Optional.of(buffer);
    }

    private Buffer upload(Key key, CompletableFuture<Pcm> load) {
        try {
            Pcm sound = load.join();
            int name = AL10.alGenBuffers();
            AL10.alBufferData(
                    name,
                    sound.channels() == 1 ? AL10.AL_FORMAT_MONO16 : AL10.AL_FORMAT_STEREO16,
                    sound.samples(),
                    sound.framesPerSecond());
            return new Buffer(name, sound.seconds(), (long) Short.BYTES * sound.samples().length);
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof InputException cause)) {
                throw e;
            }
            notices.accept("The sound '" + key.sound + "' cannot be played: " + cause.getMessage());
            return new Buffer(0, 0, 0);
        }
    }

    void trim(Predicate<Key> isPlaying) {
        long bytes = loaded.values().stream().mapToLong(Buffer::bytes).sum();
        Iterator<Map.Entry<Key, Buffer>> oldestFirst = loaded.entrySet().iterator();
        while (bytes > MOST_BYTES && oldestFirst.hasNext()) {
            Map.Entry<Key, Buffer> entry = oldestFirst.next();
            if (!isPlaying.test(entry.getKey())) {
                bytes -= entry.getValue().bytes;
                AL10.alDeleteBuffers(entry.getValue().name);
                oldestFirst.remove();
            }
        }
    }

    @Override
    public void close() {
        loaded.values().forEach(buffer -> AL10.alDeleteBuffers(buffer.name));
    }
}
