package dev.understory.runtime.world;

/** A foliage interactor. Something that stands in the grass and pushes it aside, such as a character. */
public record Pusher(WorldPoint place, double radiusMetres) {}
