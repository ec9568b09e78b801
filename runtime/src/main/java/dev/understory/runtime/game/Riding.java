package dev.understory.runtime.game;

/** The horse that the player has last ridden or called. While it is mounted, its body is the player's. */
public record Riding(Person horse, String character, Status status) {
    /** The id of one that was called, and is no entity. No entity's id has a space. */
    public static final String OWN = "the horse";

    /** What it is doing. */
    public enum Status {
        WAITING,
        COMING,
        MOUNTED
    }

    Riding with(Person other, Status newStatus) {
        return new Riding(other, character, newStatus);
    }
}
