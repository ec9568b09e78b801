package dev.understory.procedural.texture;

import dev.understory.runtime.asset.GroundTexture;
import org.jspecify.annotations.Nullable;

/** The maps of a user's material, each as channels from 0 to 1 over a {@link Canvas}. */
record TextureParts(
        float[][] colour,
        float @Nullable [][] normal,

        float @Nullable [][] height,
        float @Nullable [][] roughness,
        float @Nullable [][] occlusion) {

    /** How many texels high the heights are taken to be, where no normal map says. */
    private static final float RELIEF = 8;

    GroundTexture joined() {
        Canvas canvas = new Canvas();
        float[] heights = Canvas.evened(height == null ? Noises.blurred(colour[1], 1) : height[0]);
        for (int at = 0; at < Canvas.COUNT; at++) {
            for (int channel = 0; channel < 3; channel++) {
                canvas.albedo[channel][at] = (float) Math.pow(colour[channel][at], 2.2);
            }
            canvas.height[at] = RELIEF * heights[at];
            canvas.roughness[at] = roughness == null ? 0.85f : roughness[0][at];
        }
        GroundTexture derived = canvas.finish();
        int[] surface = derived.surface().levels().get(0);
        for (int at = 0; at < Canvas.COUNT; at++) {
            if (normal != null) {
                surface[at] = (surface[at] & ~0xFFFF) | Canvas.bytes(normal[0][at], 1 - normal[1][at], 0, 0);
            }
            if (occlusion != null) {
                surface[at] = (surface[at] & ~0xFF0000) | Canvas.bytes(0, 0, occlusion[0][at], 0);
            }
        }
        return GroundTexture.of(derived.colour().levels().get(0), surface);
    }
}
