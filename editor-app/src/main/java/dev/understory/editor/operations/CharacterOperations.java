package dev.understory.editor.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.SetPlaySetup;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.life.CharacterJson;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.CharacterFaults;
import dev.understory.runtime.cast.CharacterSpec;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Mix;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.cast.PlaySetup;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Life;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Values;
import dev.understory.runtime.posing.CharacterPoses;
import dev.understory.runtime.posing.Posed;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The operations on characters, on who plays, and on poses. */
sealed interface CharacterOperations extends Operation {
    record Playing(String character, String horse, boolean wildlife) {}

    /** A size or a speed of 0 is found from the model. */
    record Figures(
            @About("Metres.") @Limits(least = 0, most = 50) @Nullable
            Double height,

            @About("Metres a second.") @Limits(least = 0, most = 20) @Nullable
            Double walk,

            @Limits(least = 0, most = 30) @Nullable Double run,
            @Limits(least = 0, most = 20) @Nullable Double crouch,

            @About("The length of its fur, in metres.") @Limits(least = 0, most = 0.3) @Nullable
            Double fur) {}

    @Named("character")
    @About("Makes a character, or sets any of its fields. Its clips are found by their names.")
    @Replies(
            "`id`; `clips`, by action; `standIns`, `height`, `walk`, `run`, `crouch`, `allClips`, `parts`, `hidden`, `legs`, `warnings`")
    record DefineCharacter(
            String id,

            @About("An imported model, or a body such as built-in/guard. A new one needs it.") @Nullable
            String model,

            Figures figures,

            @About("By action, a clip's name. An empty one is found by its name again.") @Nullable
            JsonNode clips,

            @About("Other models, whose clips it has too.") @Nullable
            List<String> animations,

            @About("The meshes that are not drawn.") @Nullable
            List<String> hide,

            @About("Each with model and joint, and any of x, y, z, pitch, yaw, roll and scale.") @Nullable
            JsonNode attachments,

            @About("Whether it can be ridden.") @Nullable Boolean mount,

            @About("With colour and length; or false.") @Nullable
            JsonNode cloak,

            @About("All of it, as its file has it. Other fields then change that.") @Nullable
            JsonNode definition,

            @About("Removes it instead.") boolean remove)
            implements CharacterOperations {
        @Override
        public Record run(OperationContext context) {
            SourceName name = SourceName.character(id);
            if (remove) {
                return SourceOperations.removeSource(context, name);
            }
            LiveWorld live = context.document().live();
            if (definition != null && !definition.isObject()) {
                throw Values.mismatch(definition, "'definition'", "an object");
            }
            ObjectNode json = changed(
                    definition != null
                            ? definition.deepCopy()
                            : Optional.ofNullable(live.ecology().sources().all().get(name))
                                    .map(Json::parse)
                                    .orElseGet(Json::object));
            CharacterSpec spec =
                    CharacterJson.read(new Fields(json), live.ecology().catalog());
            Cast trial = new Cast(new Cast.Stored(PlaySetup.USUAL, new TreeMap<>(Map.of(id, spec))), live.assets());
            GameCharacter character = trial.find(id).orElseThrow();
            // What a new export has broken since may stay, but this line must bring no mistake of its own.
            List<String> before = live.characters()
                    .find(id)
                    .filter(old -> old.spec.model().equals(spec.model()))
                    .map(CharacterFaults::mistakes)
                    .orElse(List.of());
            CharacterFaults.mistakes(character).stream()
                    .filter(mistake -> !before.contains(mistake))
                    .forEach(mistake -> {
                        throw new InputException(mistake);
                    });
            context.document().execute(new SetSource(name, Json.pretty(json)));
            return CharacterReply.of(character, trial);
        }

        /** Clips, parts and joints are a model's own, so another model starts without the choices of those, and at its own size and speeds. */
        private ObjectNode changed(ObjectNode old) {
            ObjectNode given = Operations.jsonOf(this).without(List.of("id", "remove", "clips", "definition"));
            if (model != null && !model.equals(old.path("model").asText())) {
                old.remove(List.of("clips", "hide", "attachments", "height", "walk", "run", "crouch", "fur", "cloak"));
            }
            old.setAll(given);
            if (clips != null) {
                if (!clips.isObject()) {
                    throw Values.mismatch(clips, "'clips'", "an object");
                }
                old.withObjectProperty("clips")
                        .<ObjectNode>setAll((ObjectNode) clips)
                        .removeIf(clip -> clip.isNull()
                                || (clip.isTextual() && clip.asText().isEmpty()));
            }
            return BooleanNode.FALSE.equals(cloak) ? old.without("cloak") : old;
        }
    }

    @About("Sets who the player is, which horse comes when called, and whether biomes have their wildlife.")
    @Replies("`character`, `horse`, `wildlife`")
    record Player(
            @Nullable String character,
            @About("Empty for none.") @Nullable String horse,
            @Nullable Boolean wildlife) implements CharacterOperations {
        @Override
        public Record run(OperationContext context) {
            PlaySetup old = context.document().live().design().campaign().setup();
            PlaySetup setup = new PlaySetup(
                    character == null ? old.player() : character.isEmpty() ? PlaySetup.USUAL.player() : character,
                    Objects.requireNonNullElse(horse, old.horse()),
                    Objects.requireNonNullElse(wildlife, old.hasWildlife()));
            context.document().execute(new SetPlaySetup(setup));
            return new Playing(setup.player(), setup.horse(), setup.hasWildlife());
        }
    }

    @Named("pose")
    @About("Says how someone in the game is posed. With a character and a clip, it needs no game.")
    @Replies(
            "`character`; `clip`, the strongest; `clips`, each with `weight` and `seconds`; `joints`, each name with its place; `feet`; `contacts`")
    record FindPose(
            @About("player, an NPC, \"the horse\" or an animal.") @Usual("player")
            String id,

            @About("One to pose alone at the origin.") @Nullable
            String character,

            @About("A clip's name, or an action.") @Usual("idle")
            String clip,

            @Limits(least = 0, most = 3600, usual = 0) double seconds)
            implements CharacterOperations {
        @Override
        public Record run(OperationContext context) {
            return character == null
                    ? inGame(ScriptGame.of(context))
                    : alone(context.document().live(), character);
        }

        private Record alone(LiveWorld live, String chosen) {
            GameCharacter found = live.characters()
                    .find(chosen)
                    .orElseThrow(() -> Names.unknown(
                            "character", chosen, live.ecology().fauna().ids()));
            Clip own = found.clipOrAction(clip)
                    .orElseThrow(() -> Names.unknown(
                            "clip", clip, found.clips.stream().map(Clip::name).toList()));
            return PoseReply.of(Posed.of(chosen, found, Mix.of(own, seconds), new Vector3d(), 0), 0);
        }

        private Record inGame(ScriptGame game) {
            GameState state = game.playing().state();
            List<Posed> all = new CharacterPoses(game.current().land(), state).all();
            String key = id.equals("player") ? Life.PLAYER : id;
            Posed posed = all.stream()
                    .filter(each -> each.id().equals(key))
                    .findFirst()
                    .orElseThrow(() -> Names.unknown(
                            "character near the player",
                            id,
                            all.stream()
                                    .map(each -> each.id().isEmpty() ? "player" : each.id())
                                    .toList()));
            return PoseReply.of(
                    posed,
                    Optional.ofNullable(state.life().motions().get(key))
                            .map(Motion::contacts)
                            .orElse(0));
        }
    }
}
