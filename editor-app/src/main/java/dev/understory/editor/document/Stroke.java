package dev.understory.editor.document;

import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Dab;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.List;

/** A whole brush stroke. */
public record Stroke(Brush brush, List<PathPoint> path) implements Command {
    @Override
    public String label() {
        return brush.effect().label();
    }

    @Override
    public void apply(Transaction transaction) {
        WorldRect reach = path.stream()
                .map(point -> WorldRect.around(point.place(), brush.radiusMetres()))
                .reduce(WorldRect::union)
                .orElseThrow();
        WorldShape shape = transaction.live().shape();
        if (!reach.touches(shape.bounds())) {
            throw new InputException("the stroke lies outside the world, which is " + shape.describeSize());
        }
        LiveStroke stroke = new LiveStroke(transaction, brush, path.get(0).place());
        if (brush.effect() instanceof Sculpt.Placed) {
            stroke.apply(List.of(new Dab(path.get(0).place(), 1, 0)));

        } else {
            stroke.extend(path);
            stroke.finish();
        }
    }
}
