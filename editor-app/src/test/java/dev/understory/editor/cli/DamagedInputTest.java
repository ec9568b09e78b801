package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.document.AddLut;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Mutations;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.editor.store.Content;
import dev.understory.editor.store.Journal;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.heightmap.Heightmap;
import dev.understory.procedural.heightmap.ImportOptions;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.testing.TestGpu;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to what users bring. It is either taken or refused with a message; any other exception fails. */
@Tag("slow")
class DamagedInputTest {
    @TempDir
    Path folder;

    private static int refusals(int rounds, byte[] whole, Consumer<byte[]> reader) {
        Random random = new Random(whole.length);
        int refused = 0;
        for (int round = 0; round < rounds; round++) {
            byte[] damaged = Mutations.of(whole, random);
            try {
                reader.accept(damaged);
            } catch (InputException e) {
                assertThat(e.getMessage()).isNotBlank();
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(
                        new String(damaged, 0, Math.min(300, damaged.length), StandardCharsets.ISO_8859_1), e);
            }
        }
        return refused;
    }

    private Path write(String name, byte[] bytes) {
        AtomicFiles.write(folder.resolve(name), bytes);
        return folder.resolve(name);
    }

    @Test
    void heightmapsAndGrades() {
        Path world = folder.resolve("w");
        Cli.run("new", world, "--size", 100, "--template", "hills");
        for (String name : List.of("h.png", "h.r16", "h.r32", "h.exr", "h.tif")) {
            assertThat(Cli.run("export", world, "--heightmap", folder.resolve(name), "--resolution", 9)
                            .status())
                    .isZero();
            assertThat(refusals(
                            150,
                            Content.read(folder.resolve(name)),
                            bytes -> Heightmap.read(write(name, bytes), ImportOptions.NONE.withCell(1))))
                    .isPositive();
        }
        byte[] grid = "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 30\nNODATA_value -9\n1 2 3\n4 -9 6\n"
                .getBytes(StandardCharsets.UTF_8);
        assertThat(refusals(300, grid, bytes -> Heightmap.read(write("h.asc", bytes), ImportOptions.NONE)))
                .isPositive();
        assertThat(refusals(
                        300,
                        Content.read(Path.of("src/test/resources/project-1/grades/dim.cube")),
                        bytes -> AddLut.read(write("dim.cube", bytes), null)))
                .isPositive();
    }

    @Test
    void journals() {
        byte[] whole = Content.read(Path.of("src/test/resources/format-1.journal"));
        Set<Integer> counts = new HashSet<>();
        refusals(100, whole, bytes -> {
            write(".understory/a.journal", bytes);
            Journal.Orphan orphan = Journal.orphansOf(folder).get(0);
            orphan.lock().close();
            counts.add(orphan.changes().size());
        });
        assertThat(counts).as("the entries before the damage are kept").containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void theLinesOfTheManualsScript() throws IOException {
        List<String> lines = Files.readString(Path.of("../docs/command-line.md"))
                .lines()
                .filter(line -> line.startsWith("{\"op\""))
                .toList();
        try (Document document =
                new Document(TestGpu.get(), Project.create(folder.resolve("w"), Template.FLAT, 800, 1))) {
            ScriptRunner runner = new ScriptRunner(document);
            Consumer<String> run = line -> runner.run(Json.parse(line));
            int refused = 0;
            for (String line : lines) {
                boolean isSlow = line.matches(".*\"op\":\"(base|route|paint|instances)\".*");
                refused += refusals(
                        isSlow ? 2 : 8,
                        line.getBytes(StandardCharsets.UTF_8),
                        bytes -> run.accept(new String(bytes, StandardCharsets.UTF_8)));
                refusals(1, new byte[1], unused -> run.accept(line));
            }
            assertThat(refused).isGreaterThan(3 * lines.size());
            document.save();
        }
        assertThat(Project.open(folder.resolve("w")).problems()).isEmpty();
    }
}
