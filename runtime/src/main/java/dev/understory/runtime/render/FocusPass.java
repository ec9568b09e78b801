package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import java.util.stream.Stream;

/** Blurs what the lens does not have in focus. */
record FocusPass() implements Pass {
    /** As a share of the picture's height. */
    private static final double LARGEST_BLUR = 0.022;

    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().lens().farBlur() > 0;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return scene.targets().surfaceReads();
    }

    @Override
    public void run(Scene scene) {
        Targets targets = scene.targets();
        targets.lightCopy.copy(targets.light, scene.region());
        scene.gpu().use(Use.sampled(7, targets.lightCopy), Use.target(targets.light));
        Lens lens = scene.frame().lens();
        int height = scene.frame().height();
        Program program = scene.screenProgram("post/focus.frag")
                .floats(
                        "lens",
                        lens.focusMetres(),
                        lens.farBlur() * height,
                        Math.min(LARGEST_BLUR, 0.004 + 3 * lens.farBlur()) * height)
                .ints("taps", scene.effects().focusTaps());
        scene.drawScreen(targets.lighting, DrawState.REPLACE, program);
    }
}
