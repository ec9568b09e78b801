package dev.understory.runtime.cast;

import java.util.List;
import java.util.Locale;

/** What a character has a clip for. Each has the words that such clips are named by, the likeliest first. */
public enum Action {
    IDLE("idle", "stand", "standing", "breathing", "survey", "rest"),
    WALK("walk", "walking"),
    /** Between a walk and a run. Most characters do without. */
    JOG("jog", "jogging", "trot", "fast walk"),
    RUN("run", "running", "gallop", "sprint", "canter", "fly", "flying", "flap", "dash"),
    CROUCH("crouch walk", "crouched walking", "sneak", "sneaking", "crouch", "crouching", "crouched"),
    JUMP("jump start", "jump", "jumping", "leap"),
    FALL("fall", "falling", "jump idle", "jump loop", "in air", "airborne"),
    CLIMB("climb", "climbing", "ladder"),
    ATTACK("attack", "slash", "punch", "punching", "strike", "melee", "kick", "bite"),
    HIT("hit", "hurt", "damage", "impact", "flinch"),
    DIE("death", "die", "dying", "dead"),
    TALK("talk", "talking", "speak", "conversation", "interact"),
    RIDE("ride", "riding", "mounted"),
    GRAZE("graze", "grazing", "eat", "eating", "peck", "headlow");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    final List<String> words;

    Action(String... words) {
        this.words = List.of(words);
    }

    /** Whose clips do for it when it has none, the best first. */
    List<Action> standIns() {
        return switch (this) {
            case WALK -> List.of(JOG, RUN, IDLE);
            case JOG, RUN -> List.of(this == RUN ? JOG : RUN, WALK, IDLE);
            case CROUCH, CLIMB -> List.of(WALK, JOG, RUN, IDLE);
            case JUMP, FALL -> List.of(this == JUMP ? FALL : JUMP, RUN, IDLE);
            case IDLE, ATTACK, HIT, DIE, TALK, RIDE, GRAZE -> List.of(IDLE);
        };
    }

    /** As files and scripts spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
