package dev.understory.procedural.rule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.gpu.ShaderSources;
import dev.understory.runtime.testing.Glslang;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
    private static final Ecology BUILT_IN = new Ecology(Sources.NONE, new Unpainted("meadow", true));

    private static RuleCode compile(String text) {
        return BUILT_IN.vocabulary().compile(List.of(Parser.expression("test", text)), Vocabulary.Purpose.OTHER);
    }

    private static Ecology withRules(String... texts) {
        Sources sources = Sources.NONE;
        for (String text : texts) {
            sources =
                    sources.with(SourceName.rule(Parser.definition("test", text).name()), text);
        }
        return new Ecology(sources, BUILT_IN.unpainted());
    }

    @Test
    void operatorsBindAsInMathematics() {
        Map<String, Double> expected = Map.of(
                "2 + 3 * 4",
                14.0,
                "10 - 4 - 3",
                3.0,
                "-2 ^ 2",
                -4.0,
                "2 ^ 3 ^ 2",
                512.0,
                "-7 % 3",
                2.0,
                "1 / 0",
                0.0,
                "1 or 0 and 0",
                1.0,
                "not 1 < 0 and 2 > 1",
                1.0,
                "let a = 2; # two\n let a = a + 1; a * a",
                9.0,
                "biome(bare) + canopy",
                1.0);
        try (LiveWorld live = Worlds.flat(200, "bare")) {
            expected.forEach((text, value) -> assertThat(
                            live.evaluate(Parser.expression("test", text), List.of(new WorldPoint(9, 9)))[0])
                    .as(text)
                    .isCloseTo(value, within(1e-3)));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 +\\n  slpoe          | 2 | 3  | did you mean 'slope'?
            Height                | 1 | 1  | did you mean 'height'?
            ramp(slope, 3)        | 1 | 1  | write ramp(value, from, to)
            gentle                | 1 | 1  | write gentle(limit)
            curve(x, 0, 1, 2)     | 1 | 1  | write curve(
            biome(forrest)        | 1 | 7  | did you mean 'forest'?
            forest * 2            | 1 | 1  | write biome(forest)
            mask(3)               | 1 | 6  | write mask(some_name)
            mask("a")             | 1 | 6  | without quotes
            (1 + 2                | 1 | 7  | close the '(' of line 1, column 1
            1 + 2)                | 1 | 6  | add its '('
            slope 2               | 1 | 7  | put an operator
            slope *               | 1 | 8  | put a number
            0,5                   | 1 | 2  | decimals with a point
            x > 1 && z > 1        | 1 | 7  | write 'and'
            1 < x < 3             | 1 | 7  | a < b and b < c
            let a = 1 a           | 1 | 11 | end the 'let' with ';'
            1e30                  | 1 | 1  | within a billion
            """)
    void aMistakeHasALineAColumnAndASuggestion(String text, int line, int column, String suggestion) {
        assertThatThrownBy(() -> compile(text.replace("\\n", "\n")))
                .isInstanceOf(RuleException.class)
                .hasMessageStartingWith("test, line " + line + ", column " + column + ": ")
                .hasMessageContaining(suggestion);
    }

    @Test
    void cyclesAreRefusedAndSpelledOut() {
        assertThatThrownBy(() -> withRules("a = b + 1", "b = c(2)", "c(n) = a * n"))
                .hasMessageContaining("cycle: a -> b -> c -> a");
        assertThatThrownBy(() -> new Ecology(
                        Sources.NONE.with(SourceName.biome("a"), "{\"where\": \"biome(a)\"}"), BUILT_IN.unpainted()))
                .hasMessageContaining("biomes/a.json 'where', line 1, column 1", "cannot read 'biome'");
    }

    @Test
    void excessIsRefusedAndNeverOverflowsTheStack() {
        for (String text : List.of(
                "(".repeat(5000) + "1",
                "-".repeat(5000) + "x",
                "1" + "+1".repeat(5000),
                "not ".repeat(4000),
                "2^".repeat(5000),
                "let a=1;".repeat(2000))) {
            assertThatThrownBy(() -> compile(text)).hasMessageContaining("nested more than 64 deep");
        }
        IntFunction<String[]> chain = uses -> IntStream.range(0, 30)
                .mapToObj(i -> "r" + i + " = "
                        + (i == 29 ? "x" : String.join(" + ", Collections.nCopies(uses, "r" + (i + 1)))))
                .toArray(String[]::new);
        assertThatThrownBy(() -> withRules(chain.apply(1))).hasMessageContaining("nested more than 16 deep");
        assertThatThrownBy(() -> withRules(Arrays.copyOfRange(chain.apply(4), 18, 30)))
                .hasMessageContaining("more than 600 steps");
    }

    @Test
    void changingANumberOrANameChangesNoGlsl() {
        RuleCode before = compile("ramp(slope, 30, 20) * noise(40) * mask(a)");
        RuleCode after = compile("ramp(slope, -1.5, -1.5) * noise(7, 5) * mask(b)");
        assertThat(after.glsl()).isEqualTo(before.glsl());
        assertThat(after.slots()).isNotEqualTo(before.slots());
    }

    @Property(tries = 2000)
    void anyMangledRuleCompilesOrIsRefusedPlainly(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder("let a = noise(40, 2);\nif(a > 0.5 and not biome(forest), -a ^ 2, gentle(30)) # end");
        for (int edit = random.nextInt(4); edit >= 0; edit--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(4),
                    random.nextBoolean() ? "" : Character.toString(random.nextInt(32, 200)));
        }
        try {
            assertThat(compile(text.toString()).glsl()).contains("values[0]");
        } catch (RuleException e) {
            assertThat(e).hasMessageMatching("(?s)test, line \\d+, column \\d+: .+; .+");
        }
    }

    @Test
    void everyBuiltInRulePassesTheReferenceCompiler() throws Exception {
        ShaderSources sources = ShaderSources.locate();
        assertThat(Glslang.check(
                        "comp",
                        sources.expand(
                                "derive/biomes.comp", BUILT_IN.claimCode().glsl())))
                .isEmpty();
        for (Biome biome : BUILT_IN.biomes()) {
            assertThat(Glslang.check(
                            "comp",
                            sources.expand(
                                    "derive/ground.comp", biome.coverCode().glsl())))
                    .isEmpty();
        }
        for (GrowthLayer layer : BUILT_IN.layers()) {
            assertThat(Glslang.check(
                            "comp",
                            sources.expand("growth/bid.comp", layer.code().glsl())))
                    .isEmpty();
        }
    }

    @Test
    void theManualHasAWorkingExampleOfEveryFunctionAndNamedRule() throws IOException {
        List<String> manual = Files.readAllLines(Path.of(System.getProperty("understory.root"), "docs/rules.md"));
        Stream<String> named =
                BUILT_IN.vocabulary().definitions().values().stream().map(Definition::signature);
        for (String signature : Stream.concat(Arrays.stream(Builtin.values()).map(Builtin::signature), named)
                .toList()) {
            String row = manual.stream()
                    .filter(line -> line.startsWith("| `" + signature + "` |"))
                    .findFirst()
                    .orElse("");
            assertThat(row).as(signature).endsWith("` |");
            String example = row.substring(row.lastIndexOf("| `") + 3, row.length() - 3);
            assertThat(example).contains(signature.replaceAll("\\(.*", ""));
            assertThat(compile(example).count()).isOne();
        }
    }
}
