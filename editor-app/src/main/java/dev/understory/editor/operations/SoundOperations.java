package dev.understory.editor.operations;

import dev.understory.editor.document.AddSound;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.document.Removal;
import dev.understory.editor.extension.Operation;
import dev.understory.runtime.api.About;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operations on a world's own sounds. */
sealed interface SoundOperations extends Operation {
    record AddedSound(String id, double seconds, int channels, int sampleRate) {}

    @About("Adds a WAV or Ogg Vorbis file. One with the id of a built-in sound replaces that.")
    @Replies("`id`, `seconds`, `channels`, `sampleRate`; after a removal `warnings`, which name what still uses it")
    record Sound(
            @Nullable Path file,

            @About("By default from the file's name.") @Nullable
            String id,

            @About("Removes it instead.") boolean remove)
            implements SoundOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            if (remove) {
                String own = Operations.required(id, "id");
                return context -> removed(context.document(), own);
            }
            AddSound sound = AddSound.read(Operations.required(file, "file"), id);
            return context -> {
                context.document().execute(sound);
                return new AddedSound(
                        sound.id(),
                        Math.rint(1000 * sound.seconds()) / 1000,
                        sound.channels(),
                        sound.framesPerSecond());
            };
        }

        private static Record removed(Document document, String id) {
            List<String> users = new Removal(NameKind.SOUND, id, new AddSound.Remove(id)).runIn(document);
            // A built-in namesake, or numbered variants, may take its place.
            return new Operations.Removed(document.live().soundscape().ids().contains(id) ? List.of() : users);
        }
    }
}
