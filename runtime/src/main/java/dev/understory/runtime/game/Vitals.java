package dev.understory.runtime.game;

/**
 * Health and combat state. How a person is doing in a fight.
 *
 * @param hurtAt the tick of the last harm, which {@code harm} names
 * @param swungAt the tick at which it last struck
 */
public record Vitals(double health, long hurtAt, String harm, long swungAt) {
    public static final double FULL = 100;
    public static final int SWING_TICKS = 24;
    public static final Vitals FRESH = new Vitals(FULL, -1000, "", -1000);

    Vitals hurt(double damage, String cause, long tick) {
        return new Vitals(Math.max(0, health - damage), tick, cause, swungAt);
    }

    Vitals swinging(long tick) {
        return new Vitals(health, hurtAt, harm, tick);
    }

    Vitals healed(double gain) {
        return new Vitals(Math.min(FULL, health + gain), hurtAt, harm, swungAt);
    }
}
