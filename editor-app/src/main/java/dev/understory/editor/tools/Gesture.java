package dev.understory.editor.tools;

/** A drag that a tool has accepted. It ends with exactly one of {@link #end} and {@link #cancel}. */
public interface Gesture {
    void update(Pointer pointer);

    /** Says that time has passed with the pointer still. */
    void rest(double seconds);

    void end(double seconds);

    /** Takes back all that the gesture did. */
    void cancel();
}
