package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which planes a window needs, where each lies, and the paint that some start from. */
final class PlaneLayout {
    /** shaders/derive/stage.glsl names the planes before the first biome's. */
    static final int HEIGHT = 1;

    static final int FIRST_BIOME = 2;

    /** The biomes that can have weight in the window. Their planes lie together, in this order. */
    final List<Biome> biomes = new ArrayList<>();

    final Map<Field, Integer> fields = new LinkedHashMap<>();
    final Map<Integer, float[]> paint = new HashMap<>();
    /** The materials that are painted in the window. */
    final Map<Material, Integer> materials = new LinkedHashMap<>();

    private final Map<LayerId, Integer> overrides = new HashMap<>();
    private int count = FIRST_BIOME;

    /** Plane 0 where the window has no hole. */
    final int holes;

    final int grassHeight;

    PlaneLayout(DerivationPlan plan, Window window, boolean hasFlow) {
        for (Biome biome : plan.biomes) {
            boolean isPainted = addPaint(plan, window, new LayerId(LayerId.Kind.BIOME, biome.id()));
            if (isPainted || plan.ecology.growsUnpainted(biome)) {
                biomes.add(biome);
                fields.put(new Field(Field.Kind.BIOME, biome.id()), count++);
            }
        }
        for (Field field : plan.fields(biomes)) {
            boolean isPainted = field.kind() == Field.Kind.MASK
                    && addPaint(plan, window, new LayerId(LayerId.Kind.MASK, field.name()));
            if (isPainted || DistanceStage.makes(field) || (field.equals(Field.FLOW) && hasFlow)) {
                fields.put(field, count++);
            }
        }
        WorldRect bounds = window.bounds(plan.world.shape());
        // Samples beyond the world repeat its edge.
        WorldRect read = bounds.union(WorldRect.around(plan.world.shape().nearest(bounds.centre()), 0));
        if (plan.network.reaches(Way.Road.class, read)) {
            fields.put(Field.ROAD, count++);
        }
        if (plan.network.reaches(Way.River.class, read) || plan.network.reaches(Way.Lake.class, read)) {
            fields.put(Field.WATER, count++);
        }
        for (Material material : plan.paintedMaterials()) {
            if (addPaint(plan, window, material.paint())) {
                materials.put(material, count++);
            }
        }
        grassHeight = addPaint(plan, window, LayerId.GRASS_HEIGHT) ? count++ : 0;
        holes = addPaint(plan, window, LayerId.HOLES) ? count++ : 0;
        for (LayerId id : plan.world.layers().ids(LayerId.Kind.DENSITY)) {
            if (addPaint(plan, window, id)) {
                overrides.put(id, count++);
            }
        }
    }

    /** Notes a layer's paint, if the window has any, as the contents of the next plane. */
    private boolean addPaint(DerivationPlan plan, Window window, LayerId id) {
        Optional<float[]> values = plan.world.layers().get(id).read(plan.world.shape(), window);
        values.ifPresent(found -> paint.put(count, found));
        return values.isPresent();
    }

    int count() {
        return count;
    }

    /** Plane 0, all zeros, stands in for a field that is absent from the window. */
    int of(Field field) {
        return fields.getOrDefault(field, 0);
    }

    int ofBiome(String id) {
        return of(new Field(Field.Kind.BIOME, id));
    }

    int ofOverride(GrowthLayer layer) {
        return overrides.getOrDefault(layer.densityOverride(), 0);
    }
}
