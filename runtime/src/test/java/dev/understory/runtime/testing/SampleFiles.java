package dev.understory.runtime.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;

/** The real files of other people, which are not in the repository. */
public final class SampleFiles {
    private SampleFiles() {}

    /** Skips the test where the folder is absent. */
    public static Path file(String name) {
        Path folder = Path.of(System.getProperty("understory.root"))
                .resolve(System.getenv().getOrDefault("UNDERSTORY_SAMPLES", "../shared/data"));
        Assumptions.assumeTrue(Files.isDirectory(folder), "the sample data is absent; set UNDERSTORY_SAMPLES");
        return folder.resolve(name);
    }
}
