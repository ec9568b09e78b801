package dev.understory.runtime.io;

import java.io.EOFException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Bad input. The message names the cause, and is shown to the user without a stack trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(Path file, String problem) {
        super(file + ": " + problem);
    }

    public InputException(Path file, IOException cause) {
        super(file + ": " + describe(cause), cause);
    }

    /** Returns {@code value} if it lies in the range, which a value that is not finite never does. */
    public static double requireRange(String what, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new InputException(
                    what + " must be from " + plain(least) + " to " + plain(most) + ", not " + plain(value));
        }
        return value;
    }

    /** A number as a person would write it. */
    public static String plain(double value) {
        if (!(Math.abs(value) < 1e15)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(9))
                .stripTrailingZeros()
                .toPlainString();
    }

    private static String describe(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        if (e instanceof EOFException) {
            return "the file ends too early; it may be truncated";
        }
        if (e instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return Objects.requireNonNullElse(e.getMessage(), "it cannot be read or written");
    }
}
