package dev.understory.runtime.mission;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Environment;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The tasks that change the world or the view, and ask nothing of the player. */
public sealed interface Effect extends Task {
    /** What any such task names is absent from the game until then. */
    @About("NPCs or props appear. Until then they are not in the game.")
    record Spawn(@Refers(Role.NPC_OR_PROP) List<String> entities) implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            skip(turn, DONE);
            return Task.done(String.join(", ", entities) + " appeared");
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.setScenery(turn.scenery().spawning(entities));
        }
    }

    /** The angle is from where it was placed, so 0 shuts it again. */
    @About("Swings a prop about its origin, as a door on its hinge.")
    record OpenDoor(
            @Refers(Role.PROP) String door,
            @Limits(least = -180, most = 180, usual = 100) double degrees) implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            skip(turn, DONE);
            return Task.done(door + " swung");
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.setScenery(turn.scenery().swinging(door, degrees, turn.tick()));
        }
    }

    /** With an objective it counts down on the screen. */
    @About("Lets time pass. In a race it is a time limit.")
    record Wait(
            @Limits(least = 0.02, most = 3600, usual = 2) double seconds, String objective) implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            if (!objective.isEmpty()) {
                turn.aim(objective + " (" + (long) Math.ceil(seconds - turn.seconds()) + " s)", List.of());
            }
            return Task.doneIf(turn.seconds() >= seconds, "the time was up");
        }

        @Override
        public boolean waits() {
            return true;
        }
    }

    /** For the rest of the game. */
    @About("Sets the time of day. NPCs see less at night.")
    record SetHour(@Limits(least = 0, most = 24, usual = 21) double hour) implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            skip(turn, DONE);
            return Task.done("the hour became " + InputException.plain(hour));
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.setScenery(turn.scenery().at(hour));
        }
    }

    /** For the rest of the game. */
    @About("Sets the weather. NPCs see less in fog.")
    record SetWeather(@Usual("rain") Environment.Weather weather) implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            skip(turn, DONE);
            return Task.done("the weather became " + weather.name().toLowerCase(Locale.ROOT));
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.setScenery(turn.scenery().in(weather));
        }
    }

    /** The player stands still meanwhile. */
    @About("Looks from one entity at another for a while.")
    record CameraShot(
            @Refers(Role.PLACE) String from,
            @Refers(Role.PLACE) String target,
            @Limits(least = 0.2, most = 120, usual = 3) double seconds,
            String caption)
            implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            turn.film(new Cues.Shot(from, target, caption));
            return Task.doneIf(turn.seconds() >= seconds, "the shot was over");
        }

        @Override
        public boolean waits() {
            return true;
        }
    }

    /** A person stands still meanwhile. A prop keeps the clip's last pose. */
    @About("An NPC, a prop or the player plays one of its clips.")
    record PlayClip(
            @About("Empty for the player.") @Refers(value = Role.NPC_OR_PROP, optional = true)
            String entity,

            @About("A clip's name, or an action such as talk.") @Usual("talk")
            String clip,

            @About("For how long it repeats; 0 plays it once.") @Limits(least = 0, most = 3600, usual = 0)
            double seconds)
            implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            double length = turn.perform(
                    new Cues.Performance(entity, clip, seconds > 0, turn.tick() - Math.round(60 * turn.seconds())));
            return Task.doneIf(
                    turn.seconds() > Math.max(0, (seconds > 0 ? seconds : length) - 0.01), "the clip was over");
        }

        @Override
        public void skip(Turn turn, String port) {
            turn.perform(new Cues.Performance(entity, clip, false, turn.tick() - 1_000_000));
        }

        @Override
        public boolean waits() {
            return true;
        }
    }

    /** The mission goes on at once. */
    @About("Plays a sound, at an entity or everywhere.")
    record PlaySound(
            String sound,

            @About("Empty for everywhere.") @Refers(value = Role.PLACE, optional = true)
            String at,

            @Limits(least = 0, most = 2, usual = 1) double volume)
            implements Effect {
        @Override
        public Optional<Exit> step(Turn turn) {
            turn.sound(new Cues.Sound(sound, at, volume, false));
            return Task.done(sound + " began");
        }
    }
}
