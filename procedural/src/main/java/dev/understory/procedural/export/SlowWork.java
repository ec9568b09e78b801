package dev.understory.procedural.export;

/** Work for the GL thread that comes in short steps, so that frames can be drawn between them. */
public interface SlowWork<T> extends AutoCloseable {
    /** Says whether there is more to do. */
    boolean step();

    /** How far it is, from 0 to 1. */
    double share();

    T result();

    /** Does all that is left. */
    default T run(Progress progress) {
        while (step()) {
            progress.reached(share());
        }
        return result();
    }

    @Override
    void close();
}
