package dev.understory.runtime.render.post;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Lens;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import java.util.stream.Stream;

/** Blurs what the lens does not have in focus. */
public record FocusPass() implements Pass {
    /** As a share of the picture's height. */
    private static final double LARGEST_BLUR = 0.022;

    /** The radius of the circle that a point at infinity becomes, as a share of the picture's height. */
    private static double farBlur(Lens lens) {
        double focal = lens.focalMillimetres();
        return lens.fStop() == Lens.PINHOLE
                ? 0
                : focal * focal / (lens.fStop() * (1000 * lens.focusMetres() - focal)) / 48;
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return farBlur(scene.frame().lens()) > 0;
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
                        farBlur(lens) * height,
                        Math.min(LARGEST_BLUR, 0.004 + 3 * farBlur(lens)) * height)
                .ints("taps", scene.effects().focusTaps());
        scene.drawScreen(targets.lighting, DrawState.REPLACE, program);
    }
}
