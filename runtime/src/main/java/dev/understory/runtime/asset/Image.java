package dev.understory.runtime.asset;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import java.util.List;

/** A square RGBA8 image with its mip levels, largest first. Red is the lowest byte. */
public record Image(int side, List<int[]> levels) {
    /** Makes a filtered texture array, which the caller owns, of images that all have one size. */
    public static GpuTexture upload(Gpu gpu, List<Image> images) {
        Image first = images.isEmpty() ? new Image(1, List.of(new int[1])) : images.get(0);
        GpuTexture array =
                GpuTexture.array(gpu, Format.RGBA8, first.side, Math.max(1, images.size()), first.levels.size());
        for (int layer = 0; layer < images.size(); layer++) {
            for (int level = 0; level < first.levels.size(); level++) {
                array.write(layer, level, images.get(layer).levels.get(level));
            }
        }
        return gpu.isSoftware() ? array.smooth() : array.trilinear();
    }
}
