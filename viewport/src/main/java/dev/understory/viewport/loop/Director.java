package dev.understory.viewport.loop;

import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import java.util.List;

/** A frame hook. Has the last word on each frame, on the GL thread. */
public interface Director {
    /** Returns a frame that equals the last one if nothing has changed, so that the view can rest. */
    Frame direct(Frame wanted, Ground ground);

    /** What it adds over the frame that it last directed. */
    List<Overlay> overlays();

    /** Whether its frames will change with nobody asking. */
    boolean isBusy();
}
