package dev.understory.viewport.loop;

import dev.understory.runtime.render.Frame;
import dev.understory.runtime.stream.Ground;

/** Has the last word on each frame, on the GL thread. */
public interface Director {
    /** Returns a frame that equals the last one if nothing has changed, so that the view can rest. */
    Frame direct(Frame wanted, Ground ground);

    /** Whether its frames will change with nobody asking. */
    boolean isBusy();
}
