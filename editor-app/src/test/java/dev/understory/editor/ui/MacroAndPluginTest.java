package dev.understory.editor.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.cli.TestPlugins;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.Lamp;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

class MacroAndPluginTest extends WindowFixture {
    private static final String GREETER = """
            record Greet() implements Operation {
                record Reply(String text) {}
                public Record run(OperationContext context) { return new Reply("%s"); }
            }
            public void register(GameRegistrar game) {}
            public void register(EditorRegistrar editor) {
                editor.operation(Greet.class);
                editor.panel(new Panel() {
                    public String title() { return "Greeter"; }
                    public javafx.scene.Node create(Context context) {
                        javafx.scene.control.Label label = new javafx.scene.control.Label();
                    label.setOnMouseClicked(event -> { throw new IllegalStateException("clicked"); });
                        context.onChange(() -> context.run(Json.object().put("op", "greet"), reply -> label.setText(reply.get("text").asText())));
                        return label;
                    }
                });
                editor.tool(new Tool() {
                    public Info info() { return new Info(Mode.GROWTH, "Trip", "mdi2b-bomb", "", Set.of(), List.of()); }
                    public Optional<Gesture> press(ToolContext context, Pointer pointer) { throw new IllegalStateException("tripped"); }
                    public List<Overlay> cursor(ToolContext context, Pointer pointer) { return List.of(); }
                });
            }
            """;

    private void drag(double fromAcross, double toAcross, double down) {
        robot.moveTo(at(fromAcross, down))
                .press(MouseButton.PRIMARY)
                .moveTo(at(toAcross, down + 0.05))
                .release(MouseButton.PRIMARY);
    }

    private void awaitShown(String text) {
        await(text, () -> robot.lookup(text).tryQuery().isPresent());
    }

    private static Map<String, Integer> filesOf(Path world) throws IOException {
        Map<String, Integer> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(world)) {
            for (Path file : all.filter(Files::isRegularFile)
                    .filter(each -> !each.toString().contains(".understory"))
                    .toList()) {
                files.put(world.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    @Test
    void aMacroOfRealStrokesGivesTheSameWorld() throws IOException {
        Path copy = Project.copy(folder.resolve("small"), folder.resolve("copy"));
        robot.clickOn("Console").clickOn("Record Macro");
        drag(0.4, 0.6, 0.6);
        robot.moveTo(at(0.45, 0.55))
                .press(MouseButton.PRIMARY)
                .moveTo(at(0.5, 0.6))
                .press(KeyCode.SHIFT)
                .moveTo(at(0.55, 0.62))
                .release(KeyCode.SHIFT)
                .release(MouseButton.PRIMARY);
        drag(0.3, 0.35, 0.7);
        robot.push(KeyCode.CONTROL, KeyCode.Z).clickOn("Paint");
        drag(0.5, 0.6, 0.5);
        robot.clickOn("Layout").clickOn(at(0.3, 0.6)).clickOn(at(0.7, 0.7));
        robot.clickOn("#console-input").write("{\"op\":\"wind\",\"speed\":9}").type(KeyCode.ENTER);
        await("the reply", () -> editor.console.log.get().contains("\"speed\":9.0"));
        robot.clickOn("Stop Recording");
        awaitShown("#macro-file");
        Path macro = folder.resolve("macro.jsonl");
        robot.interact(() -> robot.lookup("#macro-file").queryTextInputControl().setText(macro.toString()))
                .type(KeyCode.ENTER);
        await("the macro's file", () -> Files.exists(macro));
        ask(document -> {
            document.save();
            return true;
        });

        try (Gpu gpu = Gpu.open();
                Document document = new Document(gpu, Project.open(copy));
                BufferedReader lines = Files.newBufferedReader(macro)) {
            assertThat(new ScriptRunner(document).runAll(lines, "", reply -> {}, Assertions::fail))
                    .isTrue();
            document.save();
        }
        assertThat(macro)
                .content()
                .contains("\"raise\"", "\"smooth\"", "\"undo\"", "\"paint\"", "\"road\"", "\"wind\"");
        assertThat(filesOf(copy)).hasSizeGreaterThan(4).isEqualTo(filesOf(folder.resolve("small")));
    }

    @Test
    void thePaletteRunsAnOperationFromItsForm() {
        robot.push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P);
        awaitShown("#palette");
        robot.write("run place").type(KeyCode.ENTER);
        awaitShown("#op-asset");
        await(
                "the focus",
                () -> robot.lookup("#op-asset").query().equals(stage.getScene().getFocusOwner()));
        robot.write("hut").clickOn("#op-at").write("50, 60").type(KeyCode.ENTER);
        await("the hut", () -> editor.doc.entities().find("hut_50_60").isPresent());

        robot.interact(() -> editor.selection.selectEntities(List.of("hut_50_60")));
        awaitShown("#add-component");
        robot.interact(() -> robot.lookup("#add-component")
                .queryAs(MenuButton.class)
                .getItems()
                .get(0)
                .fire());
        awaitShown("#field-shadows");
        robot.interact(
                () -> robot.lookup("#field-shadows").queryAs(CheckBox.class).fire());
        List<Lamp> lamps = ask(document -> document.live().ambience().lamps());
        assertThat(lamps).anyMatch(lamp -> lamp.castsShadows() && lamp.reachMetres() == 15);
    }

    @Test
    void whatAPanelsHandlerThrowsSwitchesItsPluginOff() throws IOException {
        String text = UUID.randomUUID().toString();
        TestPlugins.add(folder.resolve("small"), "greeter.jar", GREETER.formatted(text));
        awaitShown("Trust and Run");
        robot.clickOn("Trust and Run");
        awaitShown("Greeter");
        robot.clickOn("Greeter");
        awaitShown(text);
        robot.clickOn(text);
        await("the panel going", () -> robot.lookup("Greeter").tryQuery().isEmpty());
        assertThat(editor.messages.warning.latest().orElseThrow()).contains("greeter.jar", "clicked");
    }

    @Test
    void aPluginIsAskedAboutReloadedAndSwitchedOff() throws IOException {
        Path world = folder.resolve("small");
        String first = UUID.randomUUID().toString();
        TestPlugins.add(world, "greeter.jar", GREETER.formatted(first));
        awaitShown("Trust and Run");
        assertThat(Operations.REGISTRY.names()).doesNotContain("greet");
        robot.clickOn("Trust and Run");
        awaitShown("Greeter");
        robot.clickOn("Greeter");
        awaitShown(first);

        String second = UUID.randomUUID().toString();
        TestPlugins.add(world, "greeter.jar", GREETER.formatted(second));
        awaitShown("Trust and Run");
        robot.clickOn("Trust and Run");
        awaitShown("Greeter");
        robot.clickOn("Greeter");
        awaitShown(second);

        closeWindow();
        open(Project.open(world));
        awaitShown("Greeter");
        robot.clickOn("Greeter");
        awaitShown(second);
        assertThat(robot.lookup("Trust and Run").tryQuery()).isEmpty();

        drag(0.4, 0.5, 0.6);
        robot.clickOn("Growth").interact(() -> editor.tools.choose("Trip")).clickOn(at(0.5, 0.6));
        await(
                "the tool going",
                () -> editor.tools.all.stream()
                        .noneMatch(tool -> tool.info().name().equals("Trip")));
        assertThat(editor.messages.warning.latest().orElseThrow()).contains("greeter.jar", "tripped");
        assertThat(robot.lookup(second).tryQuery()).isEmpty();
        assertThat(ask(Document::steps)).containsExactly("Raise");
    }
}
