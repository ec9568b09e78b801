package dev.understory.editor.operations;

import dev.understory.editor.document.PlantEdits;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.extension.OperationContext;
import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;

/** The operations on single plants. */
sealed interface PlantOperations extends Operation {
    record Pinned(String id) {}

    @About("Deletes the plant that is nearest to a point.")
    record Delete(
            WorldPoint at,

            @About("Metres.") @Limits(least = 0.001, most = 100, usual = 1)
            double within) implements PlantOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(
                    context,
                    new PlantEdits.Delete(PlantEdits.nearest(context.document().live(), at, within)));
        }
    }

    @About("Brings back the plants that were deleted within a circle.")
    record Restore(
            WorldPoint at,

            @Limits(least = 0, most = WorldShape.LARGEST_METRES)
            double radius) implements PlantOperations {
        @Override
        public Record run(OperationContext context) {
            return Operations.execute(context, new PlantEdits.Restore(at, radius));
        }
    }

    @About("Keeps the nearest plant, whatever is painted.")
    @Replies("`id`")
    record Pin(
            WorldPoint at,

            @About("Metres.") @Limits(least = 0.001, most = 100, usual = 1)
            double within) implements PlantOperations {
        @Override
        public Record run(OperationContext context) {
            PlantEdits.Pin pin =
                    new PlantEdits.Pin(PlantEdits.nearest(context.document().live(), at, within));
            context.document().execute(pin);
            return new Pinned(pin.id());
        }
    }
}
