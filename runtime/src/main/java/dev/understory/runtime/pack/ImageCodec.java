package dev.understory.runtime.pack;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.codec.MipCodec;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** An RGBA8 image with its mip levels, as chunks. The smallest comes first, since each level is coded by the one below. */
final class ImageCodec {
    /** Up to this side, a level is smaller as it is than with the weights of its guesses. */
    private static final int LARGEST_PLAIN = 16;

    private ImageCodec() {}

    static void write(ChunkFile.Output out, Image image) throws IOException {
        List<int[]> levels = image.levels();
        out.ints(image.side(), levels.size());
        for (int level = levels.size() - 1; level >= 0; level--) {
            if (isPlain(image.side(), levels.size(), level)) {
                out.ints(levels.get(level));
            } else {
                out.bytes(MipCodec.encode(levels.get(level), levels.get(level + 1)));
            }
        }
    }

    static Image read(ChunkFile.Input in, PackFile file) throws IOException {
        if (!file.isRangeCoded()) {
            return DeltaCodec.readImage(in);
        }
        int[] size = in.ints();
        List<int[]> levels = new ArrayList<>();
        for (int level = size[1] - 1; level >= 0; level--) {
            levels.add(0, isPlain(size[0], size[1], level) ? in.ints() : MipCodec.decode(in.bytes(), levels.get(0)));
        }
        return new Image(size[0], levels);
    }

    private static boolean isPlain(int side, int levels, int level) {
        return level == levels - 1 || side >> level <= LARGEST_PLAIN;
    }
}
