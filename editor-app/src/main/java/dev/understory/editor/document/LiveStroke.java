package dev.understory.editor.document;

import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Dab;
import dev.understory.procedural.brush.DabSpacer;
import dev.understory.procedural.brush.Earlier;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A stroke that is applied as its path arrives. The result is the same however the path is cut into pieces. */
public final class LiveStroke {
    private final Transaction transaction;
    private final Brush brush;
    private final DabSpacer spacer;

    private final @Nullable Earlier earlier;

    public LiveStroke(Transaction transaction, Brush brush, WorldPoint start) {
        this.transaction = transaction;
        LiveWorld live = transaction.live();
        check(brush, live.design());
        boolean needsHeight = brush.effect() instanceof Sculpt.Flatten flatten
                && flatten.heightMetres().isEmpty();
        this.brush = needsHeight ? brush.with(new Sculpt.Flatten(OptionalDouble.of(live.heightNear(start)))) : brush;
        spacer = new DabSpacer(brush);
        earlier = brush.looksBack() ? transaction.own(live.freeze(brush.mask())) : null;
    }

    private static void check(Brush brush, Design design) {
        Effect effect = brush.effect();
        if (effect instanceof Sculpt) {
            design.terrain().layer(brush.layer()).requireEditable();
        } else if (effect instanceof Effect.PaintBiome paint) {
            design.ecology().biome(paint.biome());
        } else if (effect instanceof Effect.PaintMaterial paint) {
            design.ecology().surfaces().material(paint.material());
        } else if (effect instanceof Effect.PaintGrass grass && grass.type() != null) {
            design.ecology().surfaces().requireGrass(grass.type());
        } else if (effect instanceof Effect.Approach approach
                && approach.layer().kind() == LayerId.Kind.DENSITY) {
            design.ecology().indexOf(approach.layer().name());
        }
    }

    public void extend(List<PathPoint> points) {

        apply(spacer.extend(points));
    }

    public void finish() {
        apply(spacer.finish());
    }

    void apply(List<Dab> dabs) {
        transaction.live().brusher().apply(brush, dabs, earlier, transaction::write);
    }
}
