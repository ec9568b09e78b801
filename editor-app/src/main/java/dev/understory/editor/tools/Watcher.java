package dev.understory.editor.tools;

/** A progress listener. Hears of some {@link SlowWork}, on the window's thread. */
public interface Watcher<T> {
    /** Is asked on the GL thread. Work that is cancelled says no more. */
    boolean isCancelled();

    void reached(double share);

    void ended(T result);

    void failed(Throwable error);
}
