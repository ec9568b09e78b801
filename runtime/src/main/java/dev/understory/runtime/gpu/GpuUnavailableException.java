package dev.understory.runtime.gpu;

/** The machine cannot give an OpenGL 4.5 context. The message is written for the user. */
public final class GpuUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GpuUnavailableException(String cause) {
        super("Understory needs OpenGL 4.5, which is not available: " + cause + ".\n"
                + "Update the graphics driver or, on Linux, install Mesa (libegl1, libegl-mesa0, libgl1-mesa-dri),"
                + " which also works with no graphics card.\n"
                + "The commands 'new' and 'import' work without OpenGL.");
    }
}
