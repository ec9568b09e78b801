package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class GitTest {
    @TempDir
    Path repository;

    @TempDir
    Path scripts;

    private Path world;

    private Cli git(String... arguments) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(
                        Stream.of(
                                "git",
                                "-c",
                                "user.name=Test",
                                "-c",
                                "user.email=test@example.invalid",
                                "-c",
                                "commit.gpgsign=false"),
                        Stream.of(arguments))
                .toList());
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process git =
                builder.directory(repository.toFile()).redirectErrorStream(true).start();
        String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(git.waitFor(), output, "");
    }

    private List<ObjectNode> run(String lines) throws IOException {
        Cli result = Cli.run("run", world, Files.writeString(scripts.resolve("script"), lines.replace('\'', '"')));
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result.replies();
    }

    private void branch(String name, String lines) throws Exception {
        git("checkout", "-q", "-b", name, "first");
        run(lines + "\n{'op':'save'}");
        git("add", "-A");
        assertThat(git("commit", "-q", "-m", name).status()).isZero();
    }

    private static String raise(int x, int z, double seconds) {
        return "{'op':'sculpt','tool':'raise','radius':15,'seconds':" + seconds + ",'points':[[" + x + "," + z + "]]}";
    }

    private double heightAt(int x, int z) throws IOException {
        return run("{'op':'probe','points':[[" + x + "," + z + "]]}")
                .get(0)
                .at("/probes/0/height")
                .asDouble();
    }

    @BeforeEach
    void commitAWorld() throws Exception {
        world = repository.resolve("our world");
        Cli.run("new", world, "--size", 400);
        run(raise(350, 350, 1) + "\n{'op':'save'}");
        git("init", "-q", "-b", "first");
        git("add", "-A");
        git("commit", "-q", "-m", "first");
    }

    private static String work(String name, int x) {
        return raise(x, 100, 1) + """

                {'op':'place','id':'%1$s_hut','asset':'hut','at':[%2$d,150]}
                {'op':'road','id':'%1$s_road','points':[[%2$d,10],[%2$d,60]]}
                {'op':'mission','id':'%1$s','definition':{'start':'a','tasks':{'a':{'type':'wait'}}}}""".formatted(name, x);
    }

    @Test
    void workInDifferentPlacesMergesWithNoDriverAndASaveAfterwardsChangesNothing() throws Exception {
        branch("west", work("west", 100));
        branch("east", work("east", 300));
        assertThat(git("merge", "--no-edit", "west").status()).isZero();
        assertThat(List.of(heightAt(100, 100), heightAt(300, 100)))
                .allSatisfy(height -> assertThat(height).isGreaterThan(22));
        List<ObjectNode> replies =
                run("{'op':'entities'}\n{'op':'missions'}\n{'op':'way','id':'west_road'}\n{'op':'save'}");
        assertThat(replies.get(0).get("count").asInt()).isEqualTo(2);
        assertThat(replies.get(1).get("missions")).hasSize(2);
        assertThat(git("status", "--porcelain", "--ignored").out()).isEmpty();
    }

    @Test
    void strokesInOneTileMergeAndAnOverlapIsAConflictWithItsPlace() throws Exception {
        assertThat(Cli.run("git-setup", world).status()).isZero();
        branch("north", raise(250, 250, 1) + "\n" + raise(50, 50, 1));
        double raised = heightAt(250, 250);
        branch("south", raise(250, 330, 1) + "\n" + raise(150, 150, 1));
        Cli merged = git("merge", "--no-edit", "north");
        assertThat(merged.status()).as(merged.out()).isZero();
        for (int[] place : new int[][] {{250, 250}, {250, 330}, {50, 50}, {150, 150}, {350, 350}}) {
            assertThat(heightAt(place[0], place[1])).isCloseTo(raised, within(0.05));
        }

        branch("clash", raise(260, 250, 2));
        Cli clashed = git("merge", "--no-edit", "south");
        assertThat(clashed.status()).isEqualTo(1);
        assertThat(clashed.out())
                .containsPattern(
                        "Conflict in our world/layers/height/sculpt/1_1.tile: .* from x 24\\d to 26\\d and z 23\\d to 26\\d");
        assertThat(heightAt(250, 330)).as("the rest of the tile has merged").isCloseTo(raised, within(0.05));
    }

    @Test
    void outsideARepositoryItSaysSo() {
        assertThat(Cli.run("git-setup", scripts).err()).contains("run 'git init' first");
    }

    @Test
    void layersWhoseNamesHaveNoLatinLettersMergeAsTwo() throws Exception {
        branch("ours", "{'op':'layer','action':'add','name':'Горы'}\n" + raise(300, 50, 1));
        branch("theirs", "{'op':'layer','action':'add','name':'Озеро'}\n" + raise(50, 300, 1));
        assertThat(git("merge", "ours").status()).isZero();
        assertThat(run("{'op':'layers'}").get(0).findValuesAsText("name"))
                .containsExactlyInAnyOrder("Sculpt", "Горы", "Озеро");
    }
}
