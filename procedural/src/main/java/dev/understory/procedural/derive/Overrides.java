package dev.understory.procedural.derive;

/** Single plants that an artist has taken out of the rules' hands. */
public record Overrides() {
    public static final Overrides NONE = new Overrides();
}
