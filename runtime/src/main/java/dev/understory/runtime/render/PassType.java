package dev.understory.runtime.render;

import dev.understory.runtime.render.pass.Pass;
import java.util.function.Function;

/**
 * A kind of pass. Within a phase, passes run in the order in which they were registered.
 *
 * @param timedAs passes that share this are timed together
 * @param maker makes it for one renderer, from what that renderer's passes share
 */
record PassType(String name, String timedAs, Phase phase, Function<Passes, Pass> maker) {
    /** The parts of a frame, in their order. */
    enum Phase {
        /** What later passes read, such as the sky's table and the shadow maps. */
        LOOKUPS,
        /** The ground, and what it takes to learn which pages and models the view wants. */
        SURVEY,
        /** All else that goes into the G-buffer. */
        SURFACES,
        LIGHTING,
        /** What is blended over the lit picture. */
        TRANSLUCENT,
        /** The lens, the exposure and the tone curve. */
        POST
    }

    PassType(String name, Phase phase, Function<Passes, Pass> maker) {
        this(name, name, phase, maker);
    }
}
