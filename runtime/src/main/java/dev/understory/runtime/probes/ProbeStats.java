package dev.understory.runtime.probes;

/**
 * What the probes have done so far.
 *
 * @param traced how many have had their visibility and bounce worked out
 * @param relit how many have been given the light of an hour
 * @param pending how many are waiting to be traced
 * @param captured how many reflection probes have been captured
 */
public record ProbeStats(long traced, long relit, int pending, long captured) {}
