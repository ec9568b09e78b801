package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.Layer;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Entity;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills real processes that edit and save. The oracle is a document that takes the same lines and never touches the disk. */
@Tag("slow")
class CrashTest {
    private static final int KILLS = 50;
    private static final String SAVE = "{\"op\":\"save\"}";

    private final Random random = new Random(7);

    @TempDir
    Path folder;

    /** All that the lines below can change. */
    private static long fingerprint(World world, Design design) {
        Digest digest = new Digest().add(design.wind().toString());
        design.entities().all().map(Entity::toString).sorted().forEach(digest::add);
        design.layout().decals().forEach((id, decal) -> digest.add(id + decal));
        design.layout().ways().forEach((id, way) -> digest.add(id + way));
        for (LayerId id : world.layers().ids()) {
            Layer layer = world.layers().get(id);
            layer.keys().stream()
                    .sorted(Comparator.comparing(BlockKey::toString))
                    .forEach(key -> digest.add(id + " " + key).addAll(layer.block(key)));
        }
        return digest.value();
    }

    private long stored(Path world) {
        Project project = Project.open(world);
        assertThat(project.problems()).isEmpty();
        return fingerprint(project.world(), project.design());
    }

    /** A stroke lies on the corner of four tiles, so that it is an edit of many files. */
    private String edit(int kill) {
        int near = 190 + random.nextInt(20);
        return switch (random.nextInt(6)) {
            // A world with an entity takes a second longer to open, so they come late.
            case 0 ->
                (kill < KILLS - 8
                                ? "{'op':'decal','style':'scorch','id':'mark_"
                                : "{'op':'place','asset':'marker','id':'thing_")
                        + random.nextInt(9) + "','at':[" + near + ",50]}";
            case 1 -> "{'op':'road','id':'road_" + random.nextInt(2) + "','points':[[10,10],[" + near + ",20]]}";
            case 2 -> "{'op':'wind','from':" + near + "}";
            case 3 -> "{'op':'undo'}";
            default -> "{'op':'sculpt','tool':'raise','radius':25,'seconds':0.1,'points':[[" + near + ",200]]}";
        };
    }

    @Test
    void everyAcknowledgedEditOutlivesAKillAndASaveIsAllOrNothing() throws Exception {
        Path world = folder.resolve("meine Welt 森");
        Project.create(world, Template.FLAT, 400, 1);
        Set<Boolean> savesDone = new HashSet<>();
        for (int kill = 0; kill < KILLS; kill++) {
            int round = kill;
            Supplier<String> edits = () -> edit(round).replace('\'', '"');
            List<String> lines = Stream.generate(() -> random.nextInt(5) == 0 ? SAVE : edits.get())
                    .limit(2 + random.nextInt(5))
                    .collect(Collectors.toCollection(ArrayList::new));
            lines.add(kill % 2 == 0 ? SAVE : edits.get());
            List<Long> states = statesAfter(world, lines);
            killDuringLast(world, lines);

            int last = lines.size() - 1;
            long lastSaved = states.get(lines.subList(0, last).lastIndexOf(SAVE) + 1);
            assertThat(stored(world))
                    .as("the files after kill " + kill)
                    .isIn(lastSaved, lines.get(last).equals(SAVE) ? states.get(last) : lastSaved);
            if (lines.get(last).equals(SAVE) && lastSaved != states.get(last)) {
                savesDone.add(stored(world) != lastSaved);
            }
            Cli recovered = Cli.run("recover", world);
            assertThat(recovered.status()).as(recovered.err()).isZero();
            assertThat(recovered.replies().get(0).get("conflicts")).isEmpty();
            assertThat(stored(world))
                    .as("the recovered world after kill " + kill)
                    .isIn(states.get(last), states.get(last + 1));
        }
        assertThat(savesDone).as("some saves were cut short").contains(false);
    }

    /** Before any line, and after each. */
    private List<Long> statesAfter(Path world, List<String> lines) {
        try (Document oracle = new Document(TestGpu.get(), Project.open(world))) {
            List<Long> states = new ArrayList<>(List.of(stored(world)));
            for (String line : lines) {
                if (!line.equals(SAVE) && !(line.contains("undo") && oracle.stepsDone() == 0)) {
                    new ScriptRunner(oracle).run(Json.parse(line));
                }
                states.add(fingerprint(oracle.live().world(), oracle.live().design()));
            }
            return states;
        }
    }

    private void killDuringLast(Path world, List<String> lines) throws Exception {
        Process process = Cli.process(
                        Map.of("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", "LC_ALL", "C.UTF-8"),
                        "run",
                        world,
                        "-")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            PrintWriter in = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
            for (String line : lines.subList(0, lines.size() - 1)) {
                in.println(line);
                assertThat(process.inputReader(StandardCharsets.UTF_8).readLine())
                        .containsAnyOf("\"ok\":true", "nothing to undo");
            }
            in.println(lines.get(lines.size() - 1));
            // From at once to well after the line is done, with most kills early.
            TimeUnit.MICROSECONDS.sleep((long) (150_000 * Math.pow(random.nextDouble(), 2)));
        } finally {
            process.destroyForcibly().waitFor();
        }
    }
}
