package dev.understory.runtime.gpu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.runtime.testing.Glslang;
import dev.understory.runtime.testing.TestGpu;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ShaderValidationTest {
    private static final Path FOLDER =
            Path.of(System.getProperty("understory.root"), "shaders/src/main/resources/shaders");
    private static final String CONSTANTS =
            "const int TIER_INDEX = 1;\nconst int TREE_TIERS = 1;\nconst bool HAS_WAYS = true;";
    private static final String ONE_RULE = """
            const int RULE_COUNT = 1;
            const int RULE_ROOM = 1;
            void evaluateRules(Site site, out float values[RULE_ROOM]) { values[0] = rule_slope(site); }
            """;

    private static List<String> files() throws IOException {
        try (Stream<Path> all = Files.walk(FOLDER)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> FOLDER.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    static Stream<String> shaders() throws IOException {
        return files().stream().filter(name -> !name.endsWith(".glsl"));
    }

    @ParameterizedTest
    @MethodSource("shaders")
    void passesTheReferenceCompilerAsPackagedInTheJar(String shader) throws Exception {
        ShaderSources sources = new ShaderSources(null);
        String source =
                sources.expand(shader, sources.expand(shader, "").contains("rule_slope") ? ONE_RULE : CONSTANTS);
        List<String> switches = Pattern.compile("#ifn?def (?!WRITES_|ON_)(\\w+)")
                .matcher(source)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        for (Variant variant : new HashSet<>(List.of(Variant.PLAIN, new Variant(switches)))) {
            assertThat(Glslang.check(shader.substring(shader.lastIndexOf('.') + 1), variant.applyTo(source)))
                    .as("with %s", variant)
                    .isEmpty();
        }
    }

    /** Edges that are numbers, or constants of the same file, and do not rise. */
    private static List<String> undefinedSmoothsteps(String source) {
        Map<String, String> constants = Pattern.compile("const float (\\w+) = ([^;]+);")
                .matcher(source)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), (first, last) -> last));
        ToDoubleFunction<String> valueOf = edge -> {
            String text = constants.getOrDefault(edge, edge);
            return text.matches("-?[\\d.]+(e-?\\d+)?") ? Double.parseDouble(text) : Double.NaN;
        };
        return Pattern.compile("(?:smoothstep|smoothFall)\\(\\s*([\\w.-]+)\\s*,\\s*([\\w.-]+)\\s*,")
                .matcher(source)
                .results()
                .filter(call -> valueOf.applyAsDouble(call.group(1)) >= valueOf.applyAsDouble(call.group(2)))
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void noSmoothstepHasConstantEdgesThatGlslLeavesUndefined() throws IOException {
        assertThat(
                        undefinedSmoothsteps(
                                "const float FAR = 9.0; smoothstep(FAR, 2e-5, x) smoothstep(1.0, 1.0, x) smoothstep(-1.0, FAR, x)"))
                .hasSize(2);
        assertThat(shaders())
                .allSatisfy(shader -> assertThat(undefinedSmoothsteps(new ShaderSources(null).expand(shader, "")))
                        .isEmpty());
    }

    @Test
    void theReferenceCompilerRefusesABrokenShader() throws Exception {
        assertThat(Glslang.check("frag", "#version 450 core\nvoid main() { float x = y; }"))
                .contains("undeclared");
    }

    @Test
    void everyIncludeFileIsUsedAndSoChecked() throws IOException {
        StringBuilder all = new StringBuilder();
        for (String name : files()) {
            all.append(Files.readString(FOLDER.resolve(name)));
        }
        assertThat(files())
                .filteredOn(name -> name.endsWith(".glsl"))
                .allMatch(name -> all.indexOf("#include \"" + name + "\"") >= 0);
    }

    @Test
    void aChangedShaderIsReloadedAndABrokenOneKeepsItsLastProgram(@TempDir Path folder) throws IOException {
        String shader =
                "layout(local_size_x = 1) in;\nlayout(std430, binding = 0) buffer B { int v; };\nvoid main() { v = %s; }";
        Programs programs = new Programs(
                new ShaderSources(folder),
                new ProgramCache(TestGpu.get().device().identity()));
        try (GpuBuffer buffer = new GpuBuffer(TestGpu.get())) {
            IntSupplier run = () -> {
                TestGpu.get().dispatch(programs.get("a.comp"), 1, 1, Use.writes(0, buffer));
                return buffer.readInts(0, 1)[0];
            };
            Files.writeString(folder.resolve("a.comp"), shader.formatted("1"));
            assertThat(run.getAsInt()).isEqualTo(1);
            Files.writeString(folder.resolve("a.comp"), shader.formatted("2"));
            assertThat(programs.reload()).isEmpty();
            assertThat(run.getAsInt()).isEqualTo(2);
            Files.writeString(folder.resolve("a.comp"), shader.formatted("oops"));
            assertThat(programs.reload()).singleElement().asString().contains("a.comp", "oops");
            assertThat(run.getAsInt()).isEqualTo(2);
        } finally {
            programs.close();
        }
    }
}
