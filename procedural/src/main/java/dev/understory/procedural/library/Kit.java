package dev.understory.procedural.library;

import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.asset.Mesh;
import java.util.List;
import java.util.function.Consumer;

/** The built-in things that are built: modular pieces, and prefabs. */
enum Kit {
    HUT(Prefabs::hut),
    HOUSE(Prefabs::house),
    WATCHTOWER(Prefabs::watchtower),
    TENT(Prefabs::tent),
    FLOOR(Pieces::floor),
    WALL(Pieces::wall),
    DOORWAY(Pieces::doorway),
    DOOR(Pieces::door),
    WINDOW(Pieces::window),
    ROOF(Pieces::roof),
    GABLE(Pieces::gable),
    STAIRS(Pieces::stairs),
    LADDER(Pieces::ladder),
    FENCE(Pieces::fence),
    BRIDGE(Pieces::bridge),
    LANTERN(Pieces::lantern),
    CRATE(Prefabs::crate),
    CAMPFIRE(Prefabs::campfire);

    @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
    private final Consumer<BoxMeshBuilder> plan;

    Kit(Consumer<BoxMeshBuilder> plan) {
        this.plan = plan;
    }

    private BoxMeshBuilder built(boolean isFine) {
        BoxMeshBuilder boxes = new BoxMeshBuilder(isFine, this != LANTERN && this != CRATE && this != CAMPFIRE);
        plan.accept(boxes);
        return boxes;
    }

    /** The fine one, and then the coarse. */
    List<Mesh> meshes() {
        return List.of(built(true).mesh(), built(false).mesh());
    }

    Fittings fittings() {
        return built(false).fittings();
    }
}
