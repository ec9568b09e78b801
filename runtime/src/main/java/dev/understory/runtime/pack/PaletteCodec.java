package dev.understory.runtime.pack;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.io.ChunkFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The ground's materials and their textures, as entries of assets.pack. */
final class PaletteCodec {
    private static final String MATERIALS = "materials";

    private record Materials(List<GroundMaterial> materials, int textures) {}

    private PaletteCodec() {}

    static void write(PackDraft draft, long inputs, Palette palette) {
        draft.add(
                MATERIALS,
                inputs,
                out -> Records.write(
                        out,
                        new Materials(palette.materials(), palette.textures().size())));
        for (int index = 0; index < palette.textures().size(); index++) {
            GroundTexture texture = palette.textures().get(index);
            draft.add("ground " + index, inputs, out -> {
                writeImage(out, texture.colour());
                writeImage(out, texture.surface());
            });
        }
    }

    static Palette read(PackFile file) {
        Materials stored = file.read(MATERIALS, in -> Records.read(in, Materials.class));
        return new Palette(
                stored.materials,
                file.read("ground 0", stored.textures, in -> new GroundTexture(readImage(in), readImage(in))));
    }

    static void writeImage(ChunkFile.Output out, Image image) throws IOException {
        out.ints(image.side(), image.levels().size());
        for (int level = 0; level < image.levels().size(); level++) {
            out.ints(DeltaCodec.BYTES.encode(image.levels().get(level), image.side() >> level));
        }
    }

    static Image readImage(ChunkFile.Input in) throws IOException {
        int[] size = in.ints();
        List<int[]> levels = new ArrayList<>();
        while (levels.size() < size[1]) {
            levels.add(DeltaCodec.BYTES.decode(in.ints(), size[0] >> levels.size()));
        }
        return new Image(size[0], levels);
    }
}
