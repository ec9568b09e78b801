package dev.understory.editor.doctor;

import java.util.List;

/**
 * What the doctor found.
 *
 * @param version of OpenGL and the driver
 * @param memoryMegabytes 0 if the driver does not say
 * @param report the file that holds all this, and the frame that was drawn
 */
public record Report(
        String device,
        String vendor,
        String version,
        String kind,
        int memoryMegabytes,
        String quality,
        String note,
        String system,
        String java,
        List<Check> checks,
        String report) {
    /** {@code ms} includes compiling its shaders. */
    public record Check(String name, boolean ok, long ms, String detail) {}

    public long failures() {
        return checks.stream().filter(check -> !check.ok).count();
    }
}
