package dev.understory.runtime.world;

/**
 * A part of an entity. Each kind is one record, whose components are its fields in files, scripts, packs and the inspector. They may be
 * texts, lists of texts, numbers, flags, enums, colours, points and lists of points.
 */
public interface Component {}
