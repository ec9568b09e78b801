package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PluginTest {
    @TempDir
    Path folder;

    private Path world;

    @BeforeEach
    void create() {
        world = folder.resolve("world");
        Cli.run("new", world, "--size", 200);
    }

    private Cli trusted(String text) throws IOException {
        return Cli.run("run", world, Files.writeString(folder.resolve("script.jsonl"), text), "--trust-plugins");
    }

    @Test
    void noCodeRunsUnasked() throws IOException {
        Path trace = folder.resolve("trace");
        TestPlugins.add(world, "eager.jar", """
                static { new java.io.File(%s).mkdir(); }
                public void register(GameRegistrar game) {}
                public void register(EditorRegistrar editor) {}
                """.formatted(Json.line(trace.toString())));
        Path script = Files.writeString(folder.resolve("empty.jsonl"), "");
        Cli.run("run", world, script);
        Cli.run("validate", world);
        Cli.run("ops", world);
        Cli.run("export", world, "--instances", folder.resolve("plants.csv"));
        assertThat(trace).doesNotExist();
        Cli.run("validate", world, "--trust-plugins");
        assertThat(trace).exists();
    }

    @Test
    void anOperationThatThrowsIsNamedSwitchedOffAndTakenBack() throws IOException {
        TestPlugins.add(world, "faulty.jar", """
                record Clumsy(boolean refuses) implements Operation {
                    public Record run(OperationContext context) {
                        context.run(Json.parse("{'op':'sculpt','tool':'raise','radius':20,'points':[[50,50]]}".replace((char) 39, '"')));
                        context.document().begin("never ended");
                        throw refuses ? new dev.understory.runtime.io.InputException("not today") : new IllegalStateException("oops");
                    }
                }
                public void register(GameRegistrar game) {}
                public void register(EditorRegistrar editor) { editor.operation(Clumsy.class); }
                """);
        Cli cli = trusted("""
                {"op":"place","id":"kept","asset":"marker","at":[10,10]}
                {"op":"clumsy","refuses":true}
                {"op":"clumsy"}
                {"op":"clumsy"}
                {"op":"probe","points":[[50,50]]}
                {"op":"history"}
                {"op":"save"}
                """);
        List<ObjectNode> replies = cli.replies();
        assertThat(replies.get(1).get("error").asText()).endsWith("not today");
        assertThat(replies.get(2).get("error").asText()).contains("faulty.jar", "switched off", "oops", "Both.java");
        assertThat(replies.get(3).get("error").asText()).contains("there is no op 'clumsy'");
        assertThat(replies.get(4).at("/probes/0/height").asDouble()).isEqualTo(20);
        assertThat(replies.get(5).get("steps").toString()).isEqualTo("[\"Place kept\"]");
        assertThat(world.resolve("entities/kept.json")).exists();
    }

    @Test
    void aBehaviourThatThrowsIsSwitchedOffAndTheGameGoesOn() throws IOException {
        TestPlugins.add(world, "fuse.jar", """
                record Fuse() implements Behaviour<Fuse.State> {
                    record State(int left) {}
                    public State start() { return new State(3); }
                    public State step(State state, Entity self, Turn turn) { return new State(state.left - 1 + 0 / state.left); }
                }
                public void register(GameRegistrar game) { game.component(Fuse.class); }
                public void register(EditorRegistrar editor) {}
                """);
        Cli cli = trusted("""
                {"op":"place","id":"bomb","asset":"fuse","at":[10,10]}
                {"op":"play","at":[20,20]}
                {"op":"step","ticks":30}
                {"op":"save"}
                """);
        assertThat(cli.replies().get(2).get("tick").asInt()).isEqualTo(30);
        assertThat(cli.err()).containsOnlyOnce("fuse.jar has failed").contains("ArithmeticException");
        assertThat(world.resolve("entities/bomb.json")).content().contains("\"fuse\"");
    }

    @Test
    void aJarThatCannotBeUsedIsNamedAndAddsNothing() throws IOException {
        TestPlugins.add(world, "clash.jar", """
                record Fine() implements Operation { public Record run(OperationContext context) { return DONE; } }
                record Save() implements Operation { public Record run(OperationContext context) { return DONE; } }
                public void register(GameRegistrar game) {}
                public void register(EditorRegistrar editor) { editor.operation(Fine.class); editor.operation(Save.class); }
                """);
        Files.writeString(world.resolve("plugins/torn.jar"), "version https://git-lfs");
        Cli cli = trusted("{\"op\":\"fine\"}\n{\"op\":\"save\"}");
        assertThat(cli.err()).contains("clash.jar", "'save' has been added already", "torn.jar", "damaged");
        assertThat(cli.replies())
                .extracting(reply -> reply.get("ok").asBoolean())
                .containsExactly(false, true);
    }

    @Test
    void ruleFunctionsChecksAndImportersAreAdded() throws IOException {
        TestPlugins.add(world, "kit.jar", """
                record Camps() implements Importer {
                    public String name() { return "camps"; }
                    public boolean accepts(Path file) { return file.toString().endsWith(".camp"); }
                    public ObjectNode lineFor(Path file) {
                        ObjectNode line = Json.object().put("op", "place").put("asset", "tent").put("id", "camp");
                        line.putArray("at").add(30).add(40);
                        return line;
                    }
                }
                public void register(GameRegistrar game) {}
                public void register(EditorRegistrar editor) {
                    editor.importer(new Camps());
                    editor.check(subject -> List.of(new Problem(Problem.Severity.WARNING, "count", subject.design().entities().size() + " entities", "", "", null, null)));
                    editor.ruleFunction(new RuleFunction("east_of", List.of("metres", "gain=2"), "", "float rule_east_of(Site site, float metres, float gain) { return gain * (rule_x(site) - metres); }"));
                }
                """);
        assertThat(Cli.run("asset", world, Files.writeString(folder.resolve("one.camp"), ""), "--trust-plugins")
                        .out())
                .contains("\"id\":\"camp\"");
        List<ObjectNode> replies = trusted("""
                {"op":"evaluate","rule":"east_of(100) + east_of(120, 1)","points":[[125,50]]}
                {"op":"validate"}
                {"op":"biome","id":"east","definition":{"where":"east_of(100)"}}
                {"op":"save"}
                """).replies();
        assertThat(replies.get(0).at("/values/0").asDouble()).isCloseTo(55, within(0.01));
        assertThat(replies.get(1).toString()).contains("1 entities");
        assertThat(Cli.run("validate", world).out()).contains("biomes/east.json", "east_of");
    }

    @Test
    void aRenderPassDrawsIntoTheFrame() throws IOException {
        TestPlugins.add(world, "tint.jar", """
                public void register(GameRegistrar game) {
                    game.pass(new RenderPass() {
                        public String name() { return "tint"; }
                        public void draw(Context context) {
                            context.drawScreen(context.program("out vec4 light; uniform float red; void main() { light = vec4(red, 0, 0, 1); }").floats("red", 1));
                        }
                    });
                }
                public void register(EditorRegistrar editor) {}
                """);
        Path picture = folder.resolve("frame.png");
        assertThat(Cli.run("render", world, "--size", "48x32", "--out", picture, "--trust-plugins")
                        .status())
                .isZero();
        Color middle = new Color(ImageIO.read(picture.toFile()).getRGB(24, 16));
        assertThat(middle.getRed()).isGreaterThan(2 * middle.getGreen() + 20);
    }
}
