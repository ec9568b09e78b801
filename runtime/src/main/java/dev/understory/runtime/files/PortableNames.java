package dev.understory.runtime.files;

import java.io.File;
import java.util.regex.Pattern;

/** Windows keeps names such as con and aux for devices, whatever follows the dot. On disk they get a tilde, which no id has. */
public final class PortableNames {
    private static final String RESERVED = "(?i)(?<=^|/)(con|prn|aux|nul|com\\d|lpt\\d)";
    private static final Pattern PLAIN = Pattern.compile(RESERVED + "(?=[./]|$)");
    private static final Pattern ESCAPED = Pattern.compile(RESERVED + "~(?=[./]|$)");

    private PortableNames() {}

    /** Takes a relative path with forward slashes. */
    public static String escape(String path) {
        return PLAIN.matcher(path).replaceAll("$1~");
    }

    public static String unescape(String path) {
        return ESCAPED.matcher(path).replaceAll("$1");
    }

    public static boolean isWindows() {
        return File.separatorChar == '\\';
    }
}
