package dev.understory.runtime.device;

import java.util.regex.Pattern;

/**
 * A graphics device and its driver, as they describe themselves.
 *
 * @param memoryMegabytes its own memory; 0 if the driver does not say
 * @param note what the user should know of how it was chosen; empty if nothing
 */
public record Device(String vendor, String name, String version, int memoryMegabytes, String note) {
    private static final Pattern SOFTWARE = Pattern.compile("llvmpipe|softpipe|SwiftShader|Basic Render|GDI Generic");

    /** OpenGL has no word for sharing main memory, so it is told from the name. */
    private static final Pattern INTEGRATED = Pattern.compile(
            String.join(
                    "|",
                    // All of Intel's but the numbered Arc cards.
                    "Intel(?!.*Arc.* (Pro )?[AB]\\d\\d)",
                    // AMD's processors, by their Windows names and by Mesa's.
                    "Radeon(\\(TM\\))? ((RX )?Vega \\d\\d? |R\\d )?Graphics",
                    "Radeon(\\(TM\\))? \\d{3}M",
                    "\\b(raven2?|picasso|renoir|cezanne|rembrandt|vangogh|phoenix|raphael_mendocino)\\b",
                    "Adreno|Mali|Tegra|Apple"),
            Pattern.CASE_INSENSITIVE);

    /** What does the drawing. */
    public enum Kind {
        SOFTWARE,
        INTEGRATED,
        DISCRETE
    }

    public static Kind kindOf(String name) {
        if (SOFTWARE.matcher(name).find()) {
            return Kind.SOFTWARE;
        }
        return INTEGRATED.matcher(name).find() ? Kind.INTEGRATED : Kind.DISCRETE;
    }

    public Kind kind() {
        return kindOf(name);
    }

    /** Differs between any two that may round differently. */
    public String identity() {
        return vendor + ", " + name + ", " + version;
    }

    /** Without the details that drivers put in brackets or after a slash. */
    public String shortName() {
        return name.replaceAll("\\((R|TM)\\)", "")
                .replaceFirst(" \\(.*|/.*", "")
                .strip();
    }
}
