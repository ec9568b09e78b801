package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.Layer;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;

/** The commands that change the stack of height layers. */
public final class LayerEdits {
    private LayerEdits() {}

    /** An id for a new layer, made from its name, that no other layer has. Two people's layers of different names never share one. */
    public static String freshId(Terrain terrain, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.replaceAll("[^a-z0-9]+", "_").replaceAll("^[^a-z]+|_$", "");
        String stem = plain.isEmpty() ? "layer" : plain.substring(0, Math.min(40, plain.length()));
        String id = Stream.iterate(1, number -> number + 1)
                .map(number -> number == 1 ? stem : stem + "_" + number)
                .filter(each -> terrain.layers().stream().noneMatch(layer -> layer.answersTo(each)))
                .findFirst()
                .orElseThrow();
        boolean tellsName = lower.replaceAll("[\\s\\p{Punct}]", "").equals(stem.replace("_", ""));
        return tellsName ? id : HeightLayer.tagged(id, new Digest().add(name).value());
    }

    /** A layer with a name that anyone else's next one would get too, so its id is tagged at random. */
    public static HeightLayer numbered(Terrain terrain) {
        String name = "Layer " + (terrain.layers().size() + 1);
        return new HeightLayer(
                HeightLayer.tagged(
                        freshId(terrain, name), ThreadLocalRandom.current().nextLong()),
                name);
    }

    /** Sets a layer's name, strength and switches. One with a new id is added on top. */
    public record Put(HeightLayer layer, String label) implements DesignCommand {
        @Override
        public Design applyTo(LiveWorld live) {
            return live.design().with(live.design().terrain().changing(layers -> {
                int index = layers.stream().map(HeightLayer::id).toList().indexOf(layer.id());
                if (index < 0) {
                    layers.add(layer);
                    return;
                }
                if (layer.isLocked() && layer.strength() != layers.get(index).strength()) {
                    layers.get(index).requireUnlocked();
                }
                layers.set(index, layer);
            }));
        }
    }

    /** Moves a layer to a place in the stack, counted from 0 at the bottom. */
    public record Move(String id, int index) implements DesignCommand {
        @Override
        public String label() {
            return "Move a layer";
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Terrain terrain = live.design().terrain();
            HeightLayer layer = terrain.layer(id);
            InputException.requireRange(
                    "the layer's place", index, 0, terrain.layers().size() - 1);
            return live.design().with(terrain.changing(layers -> {
                layers.remove(layer);
                layers.add(index, layer);
            }));
        }
    }

    /** Removes a layer with all that it holds. */
    public record Remove(String id) implements Command {
        @Override
        public String label() {
            return "Remove a layer";
        }

        @Override
        public void apply(Transaction transaction) {
            Design design = transaction.live().design();
            HeightLayer layer = design.terrain().layer(id).requireUnlocked();
            if (design.terrain().layers().size() == 1) {
                throw new InputException("the last layer cannot be removed");
            }
            rewrite(transaction, layer, blocksOf(transaction, layer).keys(), key -> new float[BlockKey.SAMPLES]);
            transaction.setDesign(design.with(design.terrain().changing(layers -> layers.remove(layer))));
        }
    }

    /** Adds a layer to the one below it, both at their strengths, so that the ground stays as it is. */
    public record MergeDown(String id) implements Command {
        @Override
        public String label() {
            return "Merge a layer down";
        }

        @Override
        public void apply(Transaction transaction) {
            Terrain terrain = transaction.live().design().terrain();
            HeightLayer upper = terrain.layer(id).requireEditable();
            int index = terrain.layers().indexOf(upper);
            if (index == 0) {
                throw new InputException("the layer '" + upper.name() + "' has none below it");
            }
            HeightLayer lower = terrain.layers().get(index - 1).requireEditable();
            Layer from = blocksOf(transaction, upper);
            Layer into = blocksOf(transaction, lower);
            double ratio = upper.factor() / lower.factor();
            rewrite(transaction, lower, from.keys(), key -> {
                float[] sum = into.block(key).clone();
                float[] added = from.block(key);
                for (int i = 0; i < sum.length; i++) {
                    sum[i] = (float) (sum[i] + ratio * added[i]);
                }
                return sum;
            });
            new Remove(id).apply(transaction);
        }
    }

    /** Puts other ground under the layers, which stay as they are. */
    public record ReplaceBase(Base base) implements DesignCommand {
        @Override
        public String label() {
            return "Replace the base";
        }

        @Override
        public Design applyTo(LiveWorld live) {
            return live.design().with(new Terrain(base, live.design().terrain().layers()));
        }
    }

    private static Layer blocksOf(Transaction transaction, HeightLayer layer) {
        return transaction.live().world().layers().get(layer.samples());
    }

    private static void rewrite(
            Transaction transaction, HeightLayer layer, Set<BlockKey> keys, Function<BlockKey, float[]> samples) {
        for (BlockKey key : List.copyOf(keys)) {
            transaction.write(
                    layer.samples(),
                    Map.of(key, samples.apply(key)),
                    key.bounds(transaction.live().shape()));
        }
    }
}
