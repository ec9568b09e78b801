package dev.understory.editor.operations;

import dev.understory.editor.document.LayerEdits;
import dev.understory.editor.document.Stroke;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.editor.extension.SculptBrush;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Axes;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Named;
import dev.understory.runtime.api.Usual;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Registry;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The operations on the ground's shape. */
sealed interface TerrainOperations extends Operation {
    /** What can be done to a layer. */
    enum Action {
        ADD,
        SET,
        MOVE,
        MERGE_DOWN,
        REMOVE
    }

    record Added(String id) {}

    record Entry(String id, String name, double strength, boolean visible, boolean locked) {}

    record Stack(List<Entry> layers) {}

    @Named("sculpt")
    @About("A stroke that shapes the ground.")
    record SculptStroke(
            @About("One of the tools below.") String tool,
            StrokeFields stroke,

            @About("The id of the height layer; by default the top one.") @Nullable
            String layer,

            @Variants(Variants.Sort.BRUSH) Fields settings)
            implements TerrainOperations, StrokeOperation {
        @Override
        public Stroke strokeIn(LiveWorld live) {
            Registry.Entry<BrushType> type = BrushType.REGISTRY.require(tool);
            SculptBrush brush =
                    type.provider().call(() -> Operations.read(type.kind().record(), settings));
            settings.refuseMisspelt();
            return stroke.of(
                    type.kind().effect(brush, live.shape(), stroke.points(), stroke.radius(), live::heightNear), layer);
        }
    }

    @About("Adds, sets, moves, merges or removes a height layer.")
    @Replies("For add, `id`")
    record Layer(
            Action action,
            @About("For all but add.") @Nullable String id,

            @About("For add, which needs it, and set.") @Nullable
            String name,

            @About("For add; by default made from the name.") @Nullable
            String newId,

            @Limits(least = -HeightLayer.STRONGEST, most = HeightLayer.STRONGEST) @Nullable
            Double strength,

            @Nullable Boolean visible,
            @Nullable Boolean locked,

            @About("For move; 0 is the bottom.") @Limits(least = 0, most = Terrain.MOST_LAYERS) @Nullable
            Double index)
            implements TerrainOperations {
        @Override
        public Record run(OperationContext context) {
            Terrain terrain = context.document().live().design().terrain();
            String own = action != Action.ADD
                    ? Operations.required(id, "id")
                    : newId != null ? newId : LayerEdits.freshId(terrain, Operations.required(name, "name"));
            if (action == Action.ADD
                    && terrain.layers().stream().anyMatch(layer -> layer.id().equals(own))) {
                throw new InputException("there is a layer '" + own + "' already");
            }
            context.document()
                    .execute(
                            switch (action) {
                                case ADD -> new LayerEdits.Put(changed(new HeightLayer(own, own)), "Add layer " + own);
                                case SET -> new LayerEdits.Put(changed(terrain.layer(own)), "Set layer " + own);
                                case MOVE ->
                                    new LayerEdits.Move(
                                            own,
                                            Operations.required(index, "index").intValue());
                                case MERGE_DOWN -> new LayerEdits.MergeDown(own);
                                case REMOVE -> new LayerEdits.Remove(own);
                            });
            return action == Action.ADD ? new Added(own) : DONE;
        }

        private HeightLayer changed(HeightLayer old) {
            return new HeightLayer(
                    old.id(),
                    Objects.requireNonNullElse(name, old.name()),
                    Objects.requireNonNullElse(strength, old.strength()),
                    Objects.requireNonNullElse(visible, old.isVisible()),
                    Objects.requireNonNullElse(locked, old.isLocked()));
        }
    }

    @About("Lists the height layers.")
    @Replies("`layers`, bottom first, each with `id`, `name`, `strength`, `visible` and `locked`")
    record Layers() implements TerrainOperations {
        @Override
        public Record run(OperationContext context) {
            return new Stack(context.document().live().design().terrain().layers().stream()
                    .map(layer ->
                            new Entry(layer.id(), layer.name(), layer.strength(), layer.isVisible(), layer.isLocked()))
                    .toList());
        }
    }

    @Named("base")
    @About("Puts other ground under the layers: a generated one, or a heightmap with the options of an import.")
    record ReplaceBase(
            @Nullable Template template,
            @Usual("1") long seed,
            @Nullable Path file,

            @MayBeNull @Limits(least = 0.01, most = 100_000) @Nullable
            Double cellSize,

            @Axes({"min", "max"}) double @Nullable [] heightRange,
            @Nullable String encoding,
            @About("As 1025x513.") @Nullable String rawSize,

            @MayBeNull @Limits(least = 8, most = 32) @Nullable
            Double rawBits,

            ImportOptions.@Nullable Endian byteOrder,
            boolean smooth)
            implements TerrainOperations, SlowOperation {
        @Override
        public Operation prepare(Preparation world) {
            Base base = file == null
                    ? Operations.required(template, "template").generate(world.shape(), seed)
                    : new Base.Imported(Heightmap.read(file, ImportOptions.read(Operations.fieldsOf(this)))
                            .gridFor(world.shape()));
            return context -> Operations.execute(context, new LayerEdits.ReplaceBase(base));
        }
    }
}
