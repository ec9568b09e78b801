package dev.understory.runtime.audio;

import dev.understory.runtime.game.Game;
import dev.understory.runtime.game.GameState;
import java.util.List;
import java.util.stream.Stream;

/** Turns one unbroken run of a game's states into voices. */
final class SoundScene {
    /** What changes slowly is looked for this often. */
    private static final int SURVEY_TICKS = 15;

    private final Game game;
    private final OneShots shots;
    private final Loops loops;
    private final BodySounds bodies;
    private final AmbienceSounds ambience;
    private final EntitySounds entities;
    private final CueSounds cues;
    private List<Loop> waters = List.of();
    private Moment last;

    /** The start of a game is heard. Any later state has been heard before, so only its loops are. */
    SoundScene(Mixer mixer, Game game, GameState first) {
        this.game = game;
        shots = new OneShots(mixer);
        loops = new Loops(mixer);
        bodies = new BodySounds(shots);
        ambience = new AmbienceSounds(shots);
        entities = new EntitySounds(shots);
        cues = new CueSounds(shots);
        last = Moment.of(game, first);
        if (first.tick() > 0) {
            cues.skip(first.story().cues());
        }
        survey(last);
        update(last);
    }

    /** Whether a step from that state would go on from what it has heard. */
    boolean isAt(Game other, GameState state) {
        return game.equals(other) && last.state().equals(state);
    }

    void hear(GameState state) {
        Moment now = Moment.of(game, state);
        if (!now.sounds().own().equals(last.sounds().own())) {
            loops.restart();
        }
        boolean hasJumped =
                state.player().position().distance(last.state().player().position()) > 5;
        if (state.tick() % SURVEY_TICKS == 0 || hasJumped) {
            survey(now);
        }
        update(now);
        last = now;
    }

    private void survey(Moment now) {
        ambience.survey(now);
        entities.survey(now);
        waters = WaterSounds.around(now.listener());
    }

    private void update(Moment now) {
        bodies.update(now);
        cues.update(now);
        loops.update(
                now,
                Stream.of(ambience.update(now), entities.update(now), waters)
                        .flatMap(List::stream)
                        .toList());
        shots.update(now);
    }
}
