package dev.understory.editor.tools;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.export.Export;
import dev.understory.procedural.export.Progress;
import dev.understory.runtime.gpu.Gpu;
import java.util.function.Supplier;

/** Sets a world aside to be exported. */
final class Exporting {
    private Exporting() {}

    /** Gives work that exports the world as it is now. It is for another thread, and has a GL context of its own. */
    static Supplier<ObjectNode> prepare(LiveWorld live, Export export, Progress progress) {
        World copy = new World(
                live.shape(), live.world().seed(), live.world().layers().copy());
        Design design = live.design();
        return () -> {
            try (Gpu gpu = Gpu.open();
                    LiveWorld world = new LiveWorld(gpu, copy, design)) {
                return export.run(world, progress);
            }
        };
    }
}
