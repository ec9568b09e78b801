package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.runtime.io.AtomicFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** Runs edit scripts that are written with single quotes. */
final class Scripts {
    private Scripts() {}

    static Cli run(Path world, String lines) {
        Path file = world.resolveSibling("script.jsonl");
        AtomicFiles.write(file, lines.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
        return Cli.run("run", world, file);
    }

    /** Every line must work. */
    static List<ObjectNode> replies(Path world, String lines) {
        Cli result = run(world, lines);
        assertThat(result.status()).as("%s", result).isZero();
        return result.replies();
    }

    static ObjectNode last(Path world, String lines) {
        List<ObjectNode> replies = replies(world, lines);
        return replies.get(replies.size() - 1);
    }
}
