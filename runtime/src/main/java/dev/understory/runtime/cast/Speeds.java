package dev.understory.runtime.cast;

/** In metres a second. {@code stroll} is that of an NPC on patrol. */
public record Speeds(double stroll, double walk, double run, double crouch) {
    public static final Speeds USUAL = new Speeds(1.4, 3, 6.5, 1.5);

    /** Its own speed, for one that a character with the usual speeds would have. */
    public double inPlaceOf(double usual) {
        if (equals(USUAL)) {
            return usual;
        }
        return usual <= USUAL.walk
                ? stroll + (walk - stroll) * (usual - USUAL.stroll) / (USUAL.walk - USUAL.stroll)
                : walk + (run - walk) * (usual - USUAL.walk) / (USUAL.run - USUAL.walk);
    }
}
