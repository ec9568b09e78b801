package dev.understory.editor.doctor;

import java.util.Locale;

/** What a check saw, in words for a bug report. */
record Finding(boolean isOk, String detail) {
    /** A value that is not a number fails. */
    static Finding atMost(String what, double value, double limit) {
        return new Finding(
                value <= limit, String.format(Locale.ROOT, "%s: %.4g, and at most %.4g is right", what, value, limit));
    }

    static Finding between(String what, long value, long least, long most) {
        return new Finding(
                value >= least && value <= most, what + ": " + value + ", and " + least + " to " + most + " is right");
    }
}
