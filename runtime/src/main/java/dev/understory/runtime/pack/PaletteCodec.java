package dev.understory.runtime.pack;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.io.ChunkFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ground's materials and their textures, as entries of assets.pack. */
final class PaletteCodec {
    private static final String MATERIALS = "materials";

    private static final int SMALLEST_DETAIL = 4;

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
                ImageCodec.write(out, texture.colour());
                ImageCodec.write(out, texture.surface());
            });
        }
        IntStream.range(0, palette.textures().size())
                .filter(index -> palette.textures().get(index).largestSide() > GroundTexture.SIDE)
                .forEach(index -> writeDetail(
                        draft,
                        inputs,
                        index,
                        Objects.requireNonNull(palette.textures().get(index).detail())));
    }

    private static String nameOf(int texture, boolean isSurface, int side) {
        return "ground " + texture + (isSurface ? " surface/" : " colour/") + side;
    }

    /** Smallest first, so that any size of it is one read. */
    private static void writeDetail(PackDraft draft, long inputs, int texture, GroundTexture.Detail detail) {

        for (boolean isSurface : List.of(false, true)) {
            IntStream.iterate(SMALLEST_DETAIL, side -> side <= detail.side(), side -> 2 * side)
                    .forEach(side -> draft.add(
                            nameOf(texture, isSurface, side),
                            inputs,
                            out -> out.ints(
                                    detail.read(isSurface, side).levels().get(0))));
        }
    }

    private record StoredDetail(PackFile file, int texture, int side) implements GroundTexture.Detail {
        static @Nullable StoredDetail of(PackFile file, int texture) {
            int side = IntStream.iterate(
                            SMALLEST_DETAIL,
                            each -> file.find(nameOf(texture, false, each)).isPresent(),
                            each -> 2 * each)
                    .max()
                    .orElse(0);
            return side == 0 ? null : new StoredDetail(file, texture, side);
        }

        @Override
        public Image read(boolean isSurface, int wanted) {
            List<int[]> levels = new ArrayList<>(file.read(
                    nameOf(texture, isSurface, SMALLEST_DETAIL),
                    1 + Integer.numberOfTrailingZeros(wanted / SMALLEST_DETAIL),
                    ChunkFile.Input::ints));
            Collections.reverse(levels);
            return new Image(wanted, levels);
        }
    }

    static Palette read(PackFile file) {
        Materials stored = file.read(MATERIALS, in -> Records.read(in, Materials.class));
        List<GroundTexture> small = IntStream.range(0, stored.textures)
                .parallel()
                .mapToObj(index -> file.read(
                        "ground " + index,
                        in -> new GroundTexture(ImageCodec.read(in, file), ImageCodec.read(in, file))))
                .toList();
        return new Palette(
                stored.materials,
                IntStream.range(0, small.size())
                        .mapToObj(index -> new GroundTexture(
                                small.get(index).colour(), small.get(index).surface(), StoredDetail.of(file, index)))
                        .toList());
    }
}
