package dev.understory.runtime.models;

import java.util.List;

/**
 * The state of model streaming.
 *
 * @param penalty how many times every texture's side has been halved, to fit the budget or to get over a jump
 * @param textures the most wasteful first
 */
public record ModelStats(
        long textureBytes,
        long textureBudget,
        long meshBytes,
        long meshBudget,
        int penalty,
        int pending,
        long reads,
        List<TextureUse> textures) {

    /** One texture's side as it is held, and as the view needs it. */
    public record TextureUse(String name, int residentSide, int wantedSide) {
        public long wastedBytes() {
            return Math.max(0, bytesOf(residentSide) - bytesOf(wantedSide));
        }
    }

    /** With its mip levels. */
    static long bytesOf(int side) {
        return 16L * side * side / 3;
    }
}
