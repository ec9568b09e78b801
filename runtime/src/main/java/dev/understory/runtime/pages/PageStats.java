package dev.understory.runtime.pages;

/**
 * The state of the virtual texture.
 *
 * @param pending pages that the view wants, and that are missing or out of date
 * @param composited how many pages have been made so far
 * @param finestTexelMetres among the pages that the view wants
 */
public record PageStats(int resident, int capacity, int pending, long composited, double finestTexelMetres) {}
