package dev.understory.runtime.cast;

/**
 * Who plays a world.
 *
 * @param player and {@code horse} are characters. The horse is the one that comes when called; empty for none.
 * @param hasWildlife whether its biomes place animals
 */
public record PlaySetup(String player, String horse, boolean hasWildlife) {
    /** Of a world that says nothing. */
    public static final PlaySetup USUAL = new PlaySetup("traveller", "horse", false);
}
