package dev.understory.runtime.probes;

import org.joml.Vector3dc;

/**
 * One probe, read back for inspection.
 *
 * @param skyVisibility from 0 to 1
 * @param light from above, as it is exposed
 */
public record LightProbe(double skyVisibility, Vector3dc light) {}
