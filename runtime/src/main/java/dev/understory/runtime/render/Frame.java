package dev.understory.runtime.render;

import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Pusher;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides a picture, apart from the world itself.
 *
 * @param seconds on the clock that moves water and wind
 * @param pushers what stands in the grass
 * @param entities drawn in place of the world's own, as when a mission has taken some away or opened a door
 * @param actors people and animals
 */
public record Frame(
        Camera camera,
        int width,
        int height,
        Environment environment,
        Set<Feature> off,
        ViewMode view,
        double seconds,
        List<Pusher> pushers,
        Lens lens,
        List<Figure> figures,
        @Nullable Entities entities,
        @Internal Actors actors) {
    public Frame(
            Camera camera,
            int width,
            int height,
            Environment environment,
            Set<Feature> off,
            ViewMode view,
            double seconds,
            List<Pusher> pushers,
            Lens lens,
            List<Figure> figures,
            @Nullable Entities entities) {
        this(camera, width, height, environment, off, view, seconds, pushers, lens, figures, entities, Actors.NONE);
    }

    public Frame(
            Camera camera,
            int width,
            int height,
            Environment environment,
            Set<Feature> off,
            ViewMode view,
            double seconds) {
        this(camera, width, height, environment, off, view, seconds, List.of(), Lens.USUAL, List.of(), null);
    }

    public Frame(Camera camera, int width, int height, Environment environment, Set<Feature> off, ViewMode view) {
        this(camera, width, height, environment, off, view, 0);
    }

    public Frame(Camera camera, int width, int height, Environment environment, Set<Feature> off) {
        this(camera, width, height, environment, off, ViewMode.LIT);
    }

    public double aspect() {
        return (double) width / height;
    }

    /** From eye-relative metres to clip space, with y flipped and depth reversed out to infinity. */
    public Matrix4f clipFromEye() {
        float zoom = (float) (Camera.HALF_HEIGHT / lens.halfHeight());
        return new Matrix4f().scale(zoom, zoom, 1).mul(camera.clipFromEye(aspect()));
    }

    public Frame resized(int newWidth, int newHeight) {
        return new Frame(
                camera, newWidth, newHeight, environment, off, view, seconds, pushers, lens, figures, entities, actors);
    }

    /** The same view at another moment. */
    public Frame at(double newSeconds, List<Pusher> newPushers) {
        return new Frame(
                camera, width, height, environment, off, view, newSeconds, newPushers, lens, figures, entities, actors);
    }

    public Frame from(Camera newCamera, Lens newLens) {
        return new Frame(
                newCamera, width, height, environment, off, view, seconds, pushers, newLens, figures, entities, actors);
    }

    public Frame in(Environment newEnvironment) {
        return new Frame(
                camera, width, height, newEnvironment, off, view, seconds, pushers, lens, figures, entities, actors);
    }

    public Frame among(@Nullable Entities others) {
        return new Frame(
                camera, width, height, environment, off, view, seconds, pushers, lens, figures, others, actors);
    }

    /** With more figures. */
    public Frame with(List<Figure> more) {
        return new Frame(
                camera,
                width,
                height,
                environment,
                off,
                view,
                seconds,
                pushers,
                lens,
                Stream.concat(figures.stream(), more.stream()).toList(),
                entities,
                actors);
    }

    /** With other actors. */
    @Internal
    public Frame withActors(Actors others) {
        return new Frame(
                camera, width, height, environment, off, view, seconds, pushers, lens, figures, entities, others);
    }

    /** Whether a feature is on, and suits the view. */
    @Internal
    public boolean shows(Feature feature) {
        // Most effects would hide what a diagram shows.
        boolean suitsView =
                switch (feature) {
                    case GRASS -> view.showsGrowth() && view != ViewMode.NAVIGATION;
                    case GROWTH, FUR, PROBES, INTERIORS, WEATHER -> view.showsGrowth();
                    case PARTICLES -> view.showsGrowth() && !off.contains(Feature.GROWTH);
                    case SHADOWS, CONTACT_SHADOWS, FOG, LAMPS, BLOOM, GRADING, ADAPTATION -> view == ViewMode.LIT;
                    case REFLECTIONS -> view == ViewMode.LIT || view == ViewMode.WHITE_SKY;
                    default -> true;
                };
        return suitsView && !off.contains(feature);
    }
}
