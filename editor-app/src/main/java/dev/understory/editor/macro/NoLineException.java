package dev.understory.editor.macro;

/** Says why an edit cannot be written as script lines. */
final class NoLineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoLineException(String why) {
        super(why);
    }
}
