package dev.understory.editor.document;

import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.DabSpacer;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.OptionalDouble;

/** A stroke that is applied as its path arrives. The result is the same however the path is cut into pieces. */
public final class LiveStroke {
    private final Transaction transaction;
    private final Brush brush;
    private final DabSpacer spacer;

    public LiveStroke(Transaction transaction, Brush brush, WorldPoint start) {
        this.transaction = transaction;
        this.brush =
                new Brush(resolve(brush.effect(), transaction.live(), start), brush.radiusMetres(), brush.strength());
        spacer = new DabSpacer(brush);
    }

    private static Effect resolve(Effect effect, LiveWorld live, WorldPoint start) {
        if (effect instanceof Effect.PaintBiome paint) {
            live.ecology().biome(paint.biome());
        }
        if (effect instanceof Effect.Approach approach && approach.layer().kind() == LayerId.Kind.DENSITY) {
            live.ecology().indexOf(approach.layer().name());
        }
        if (effect instanceof Effect.Flatten flatten && flatten.heightMetres().isEmpty()) {
            return new Effect.Flatten(
                    OptionalDouble.of(live.probe(live.shape().nearest(start)).height()));
        }
        return effect;
    }

    public void extend(List<PathPoint> points) {
        transaction.live().brusher().apply(brush, spacer.extend(points), transaction::write);
    }

    public void finish() {
        transaction.live().brusher().apply(brush, spacer.finish(), transaction::write);
    }
}
