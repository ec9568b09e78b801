package dev.understory.editor.tools;

import dev.understory.editor.document.DesignCommand;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.procedural.way.Layout;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/**
 * What the layout tools are working on.
 *
 * @param id the selected way or decal; empty for none
 * @param knot the way's selected point, or {@link #LAST}
 * @param sketch the points clicked so far, while they are too few to make anything
 */
public record Focus(String id, int knot, List<WorldPoint> sketch) {
    /** Whichever is last when an edit's turn comes. The window may not have heard of the latest points yet. */
    public static final int LAST = Integer.MAX_VALUE;

    public static final Focus NONE = on("", LAST);

    public static Focus on(String id, int knot) {
        return new Focus(id, knot, List.of());
    }

    public int knotIn(Way way) {
        return Math.min(knot, way.knots().size() - 1);
    }

    /** Deletes the selected point. A way that would be left with too few goes whole, as a decal does. */
    public DesignCommand deletion(Layout layout) {
        Way way = layout.ways().get(id);
        if (way == null || way.knots().size() == Way.fewestKnots(way.kind())) {
            return new LayoutEdits.Remove(id);
        }
        return new LayoutEdits.ChangeWay(
                id, "Delete a point of", latest -> latest.changing(knots -> knots.remove(knotIn(latest))));
    }
}
