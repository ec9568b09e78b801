package dev.understory.editor.operations;

import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.export.Progress;
import dev.understory.runtime.world.WorldShape;

/** What the slow part of an operation knows of the world, on any thread, and whom it tells how far it is. */
public record Preparation(WorldShape shape, Design design, Progress progress) {
    public static Preparation of(LiveWorld live, Progress progress) {
        return new Preparation(live.shape(), live.design(), progress);
    }
}
