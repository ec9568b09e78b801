package dev.understory.runtime.render.terrain;

import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.pages.VirtualTexture;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the virtual texture what the ground in view wants. It runs while the depth holds the ground alone. */
public final class FeedbackPass implements Pass {
    private final VirtualTexture pages;

    /** What was last surveyed. A view is surveyed once, at whatever size it is first drawn, so its pages hold still. */
    private record Sight(Camera camera, double halfHeight, int width, int height) {}

    private @Nullable Sight surveyed;
    private @Nullable Frame shown;
    private boolean isAdding;

    public FeedbackPass(VirtualTexture pages) {
        this.pages = pages;
    }

    /** The size at which the next frames will be seen, even if they are drawn smaller. */
    public void expect(Frame frame) {
        shown = frame;
    }

    /** During {@code work}, a part of the view is surveyed in place of the whole, so that the pages elsewhere hold still. */
    public void allowingParts(Runnable work) {
        isAdding = true;
        try {
            work.run();
        } finally {
            isAdding = false;
        }
    }

    public void forget() {
        surveyed = null;
    }

    private Sight sightOf(Scene scene) {
        Frame full = Objects.requireNonNullElse(shown, scene.frame());
        return new Sight(scene.frame().camera(), scene.frame().lens().halfHeight(), full.width(), full.height());
    }

    @Override
    public boolean isNeeded(Scene scene) {
        // A moving view that kept asking anew would never hear from a card that is a frame behind.
        boolean mustWait = scene.hurried() && pages.awaitsSurvey();
        return (isAdding || !scene.isPartial()) && !mustWait && !sightOf(scene).equals(surveyed);
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.sampled(0, scene.targets().depth));
    }

    @Override
    public void run(Scene scene) {
        surveyed = sightOf(scene);
        if (scene.isPartial()) {
            pages.surveyMore(scene.targets().depth, scene.eye(), scene.region());
        } else {
            pages.survey(
                    scene.targets().depth,
                    scene.eye(),
                    (double) surveyed.height() / scene.frame().height());
        }
    }
}
