package dev.understory.runtime.render;

import java.util.Set;

/** Everything that decides a picture, apart from the world itself. */
public record Frame(Camera camera, int width, int height, Environment environment, Set<Feature> off) {
    public double aspect() {
        return (double) width / height;
    }

    public Frame resized(int newWidth, int newHeight) {
        return new Frame(camera, newWidth, newHeight, environment, off);
    }

    boolean shows(Feature feature) {
        return !off.contains(feature);
    }
}
