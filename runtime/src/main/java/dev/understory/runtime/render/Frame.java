package dev.understory.runtime.render;

import java.util.Set;

/**
 * Everything that decides a picture, apart from the world itself.
 *
 * @param seconds on the clock that moves water
 */
public record Frame(
        Camera camera,
        int width,
        int height,
        Environment environment,
        Set<Feature> off,
        ViewMode view,
        double seconds) {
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
        return new Frame(camera, newWidth, newHeight, environment, off, view, seconds);
    }

    boolean shows(Feature feature) {
        // Shadows would hide what a diagram of the ground shows.
        boolean suitsView =
                switch (feature) {
                    case GROWTH -> view.showsGrowth();
                    case SHADOWS -> view == ViewMode.LIT;
                    default -> true;
                };
        return suitsView && !off.contains(feature);
    }
}
