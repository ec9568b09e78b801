package dev.understory.runtime.render;

import dev.understory.runtime.world.Pusher;
import java.util.List;
import java.util.Set;

/**
 * Everything that decides a picture, apart from the world itself.
 *
 * @param seconds on the clock that moves water and wind
 * @param pushers what stands in the grass
 */
public record Frame(
        Camera camera,
        int width,
        int height,
        Environment environment,
        Set<Feature> off,
        ViewMode view,
        double seconds,
        List<Pusher> pushers) {
    public Frame(
            Camera camera,
            int width,
            int height,
            Environment environment,
            Set<Feature> off,
            ViewMode view,
            double seconds) {
        this(camera, width, height, environment, off, view, seconds, List.of());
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

    public Frame resized(int newWidth, int newHeight) {
        return new Frame(camera, newWidth, newHeight, environment, off, view, seconds, pushers);
    }

    /** The same view at another moment. */
    public Frame at(double newSeconds, List<Pusher> newPushers) {
        return new Frame(camera, width, height, environment, off, view, newSeconds, newPushers);
    }

    boolean shows(Feature feature) {
        // Shadows would hide what a diagram of the ground shows.
        boolean suitsView =
                switch (feature) {
                    case GROWTH, GRASS -> view.showsGrowth();
                    case PARTICLES -> view.showsGrowth() && !off.contains(Feature.GROWTH);
                    case SHADOWS -> view == ViewMode.LIT;
                    default -> true;
                };
        return suitsView && !off.contains(feature);
    }
}
