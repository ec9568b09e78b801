package dev.understory.runtime.codec;

import java.util.List;

/** One term of a linear guess: the sample of a plane that lies some way east and south of the one to be guessed. */
record Tap(Plane plane, int east, int south) {
    /** The neighbours that come before a sample, the nearest first. */
    static List<Tap> before(Plane plane) {
        return List.of(
                new Tap(plane, -1, 0),
                new Tap(plane, 0, -1),
                new Tap(plane, -1, -1),
                new Tap(plane, 1, -1),
                new Tap(plane, -2, 0),
                new Tap(plane, 0, -2));
    }

    /** Of a plane that is known whole: its sample, and two before it, which say how the two planes differ there. */
    static List<Tap> beside(Plane plane) {
        return List.of(new Tap(plane, 0, 0), new Tap(plane, -1, 0), new Tap(plane, 0, -1));
    }

    int offset() {
        return south * plane.stride + east;
    }
}
