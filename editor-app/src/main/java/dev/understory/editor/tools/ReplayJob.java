package dev.understory.editor.tools;

import dev.understory.procedural.export.SlowWork;
import dev.understory.runtime.history.Replay;

/** Plays a recording between frames, so that it can then be scrubbed. */
record ReplayJob(Replay replay) implements SlowWork<Replay> {
    @Override
    public boolean step() {
        return replay.step();
    }

    @Override
    public double share() {
        return replay.share();
    }

    @Override
    public Replay result() {
        return replay;
    }

    @Override
    public void close() {
        // It holds nothing of the GPU's.
    }
}
