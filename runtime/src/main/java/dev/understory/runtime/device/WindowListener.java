package dev.understory.runtime.device;

/** Hears of what the user does in a window. */
public interface WindowListener {
    /**
     * A key or a mouse button. A key that is held is pressed again and again, with {@code isRepeat}.
     *
     * @param code GLFW's
     * @param printed what the keyboard's layout has on the key; empty if nothing
     */
    void pressed(int code, String printed, boolean isRepeat);

    void released(int code, String printed);

    /** The free pointer, in the picture's pixels from the top left. */
    void pointed(double x, double y);

    /** The mouse, while the pointer is captured. */
    void moved(double rightPixels, double downPixels);

    void focused(boolean hasFocus);
}
