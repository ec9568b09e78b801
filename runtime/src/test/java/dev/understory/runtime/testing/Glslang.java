package dev.understory.runtime.testing;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Khronos's reference compiler, which refuses what a lenient driver lets through. */
public final class Glslang {
    private Glslang() {}

    /** Returns its complaints, or nothing. {@code stage} is "vert", "frag" or "comp". */
    public static String check(String stage, String source) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("glslangValidator", "--stdin", "-S", stage)
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(source.getBytes(StandardCharsets.UTF_8));
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return process.waitFor() == 0 ? "" : "refused: " + output;
    }
}
