package dev.understory.runtime.asset;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of every model and texture without reading any, and the smallest form of each, which is always resident.
 * A vertex names a texture by its place in the list. The models that have a {@link ModelDetail} come after all others.
 */
public record Manifest(List<ModelEntry> models, List<TextureEntry> textures) {
    /** The side of a texture's smallest form. */
    public static final int TAIL_SIDE = 32;

    /**
     * One model. Its impostor's surface is the texture after that of its colour.
     *
     * @param id by which props name it
     * @param tint 0xRRGGBB, each a square root, for a prop of it; 0 if it has no tinted part
     * @param fineBytes the size of its fine mesh, which is streamed
     * @param collision what is solid of it
     * @param detail null unless it has full materials
     */
    public record ModelEntry(
            String id,
            int tint,
            Fittings fittings,
            Box box,
            Extent extent,
            boolean hasLeaves,
            boolean isRoof,
            Mesh coarse,
            int fineBytes,
            List<Density> densities,
            int impostorTexture,
            Mesh collision,
            @Nullable ModelDetail detail) {
        public ModelEntry(
                String id,
                int tint,
                Fittings fittings,
                Box box,
                Extent extent,
                boolean hasLeaves,
                boolean isRoof,
                Mesh coarse,
                int fineBytes,
                List<Density> densities,
                int impostorTexture) {
            this(
                    id,
                    tint,
                    fittings,
                    box,
                    extent,
                    hasLeaves,
                    isRoof,
                    coarse,
                    fineBytes,
                    densities,
                    impostorTexture,
                    coarse,
                    null);
        }
    }

    public Manifest {
        models = models instanceof ById ? models : new ById(models);
    }

    /** Every prop asks for its model by name, among thousands. */
    private static final class ById extends AbstractList<ModelEntry> {
        private final List<ModelEntry> all;
        private final Map<String, Integer> indices = new HashMap<>();

        ById(List<ModelEntry> all) {
            this.all = List.copyOf(all);
            IntStream.range(0, all.size()).forEach(index -> indices.putIfAbsent(all.get(index).id, index));
        }

        @Override
        public ModelEntry get(int index) {
            return all.get(index);
        }

        @Override
        public int size() {
            return all.size();
        }
    }

    /** -1 if it has no such model. */
    public int indexOf(String asset) {
        return ((ById) models).indices.getOrDefault(asset, -1);
    }

    /** The first texture stands in for one that it does not have. */
    public int textureNamed(String name) {
        return IntStream.range(0, textures.size())
                .filter(index -> textures.get(index).name.equals(name))
                .findFirst()
                .orElse(0);
    }

    /** How many times a texture repeats in a metre of a mesh. */
    public record Density(int texture, double repeatsPerMetre, boolean hasSurfaceMap) {}

    /** One texture, whose whole form has {@code side} texels a side. The levels of a compressed one are BC3 blocks, down to 4 texels. */
    public record TextureEntry(String name, int side, Image tail, boolean isCompressed) {
        public TextureEntry(String name, int side, Image tail) {
            this(name, side, tail, false);
        }
    }
}
