package dev.understory.editor.document;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Overrides;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.library.Species;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The commands that act on single plants. */
public final class PlantEdits {
    private PlantEdits() {}

    /** Deletes a plant for good. For a pinned one, the grown plant that it was made from goes too. */
    public record Delete(Plant plant) implements DesignCommand {
        @Override
        public String label() {
            return "Delete " + plant.species().id();
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Overrides overrides = live.design().overrides();
            String layer = plant.layer();
            for (String id : pinIds(overrides, plant)) {
                layer = Objects.requireNonNull(overrides.pins().get(id)).layer();
                overrides = overrides.with(id, null);
            }
            return live.design()
                    .with(layer == null ? overrides : overrides.deleting(new Overrides.Deletion(layer, plant.place())));
        }
    }

    /** Brings back the plants that were deleted within a circle. */
    public record Restore(WorldPoint centre, double radiusMetres) implements DesignCommand {
        @Override
        public String label() {
            return "Restore deleted plants";
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Overrides overrides = live.design().overrides();
            Overrides restored = overrides.restoring(place -> place.distance(centre) <= radiusMetres);
            if (restored.equals(overrides)) {
                throw new InputException(
                        "no plant was deleted within " + InputException.plain(radiusMetres) + " m of there");
            }
            return live.design().with(restored);
        }
    }

    /** Makes a grown plant a placed object. */
    public record Pin(Plant plant) implements DesignCommand {
        /** Made from the place, so that two people's pins never need the same name. */
        public String id() {
            return plant.species().id() + "_" + Math.round(plant.x() * 100) + "_" + Math.round(plant.z() * 100);
        }

        @Override
        public String label() {
            return "Pin " + plant.species().id();
        }

        @Override
        public Design applyTo(LiveWorld live) {
            if (plant.layer() == null) {
                throw new InputException("that " + plant.species().id() + " is pinned already");
            }
            Overrides.Pin pin = plant.species().origin() == Species.Origin.IMPORTED
                    ? new Overrides.Pin(
                            plant.place(),
                            plant.traits().withModel(0),
                            plant.layer(),
                            plant.species().id())
                    : new Overrides.Pin(plant.place(), plant.traits(), plant.layer());
            return live.design().with(live.design().overrides().with(id(), pin));
        }
    }

    /** Removes a placed object, which gives its place back to the rules. */
    public record Unpin(String id) implements DesignCommand {
        @Override
        public String label() {
            return "Unpin " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            live.design().overrides().pin(id);
            return live.design().with(live.design().overrides().with(id, null));
        }
    }

    /** The ids of the pins that stand where a plant does. */
    public static List<String> pinIds(Overrides overrides, Plant plant) {
        return overrides.pins().entrySet().stream()
                .filter(pin -> pin.getValue().place().distance(plant.place()) < 0.001)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    public static Plant nearest(LiveWorld live, WorldPoint place, double withinMetres) {
        return live.plants(WorldRect.around(place, withinMetres)).stream()
                .filter(plant -> plant.place().distance(place) <= withinMetres)
                .min(Comparator.comparingDouble(plant -> plant.place().distance(place)))
                .orElseThrow(() -> new InputException(
                        "no plant stands within " + InputException.plain(withinMetres) + " m of there"));
    }
}
