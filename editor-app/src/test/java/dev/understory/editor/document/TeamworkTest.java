package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.editor.store.Journal;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TeamworkTest {
    private static final WorldPoint WEST = new WorldPoint(50, 100);
    private static final WorldPoint EAST = new WorldPoint(150, 100);

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @TempDir
    Path other;

    @BeforeEach
    void create() {
        try (Document document = Edits.create(folder, Template.FLAT, 400)) {
            document.execute(place("hut", 300));
            document.execute(raise(new WorldPoint(300, 300)));
            document.save();
        }
    }

    private static Command place(String id, double x) {
        return new EntityEdits.Put("Place", List.of(EntityJson.fresh(id, "hut", new WorldPoint(x, 50))));
    }

    private static Command raise(WorldPoint place) {
        return Edits.stroke(new Sculpt.Raise(1), 20, 1, place);
    }

    private static Command setHut(String fields) {
        return new EntityEdits.SetFields(List.of("hut"), Edits.fields(fields));
    }

    private Document editor() {
        Document document = Edits.reopen(folder);
        document.keeper().takeCharge(warnings::add);
        return document;
    }

    /** As a pull does, with no regard for the lock. */
    private void elsewhere(Command... commands) {
        try (Document document = Edits.reopen(folder)) {
            Stream.of(commands).forEach(document::execute);
            document.save();
        }
    }

    @Test
    void aPullIsMergedWithUnsavedWorkInTheSameTileAndTheSameFile() {
        try (Document document = editor()) {
            document.execute(raise(WEST));
            document.execute(setHut("{'yaw':30,'scale':2}"));
            document.execute(new SetWind(old -> new Wind(10, 3, 0.5, 20)));
            elsewhere(
                    raise(EAST),
                    setHut("{'roll':5,'scale':3}"),
                    place("barn", 350),
                    new SetUnpainted(new Unpainted("forest", false)));
            assertThat(document.keeper().reload()).isTrue();
            assertThat(warnings)
                    .containsExactly(
                            "entities/hut.json was also changed elsewhere, in 'scale'; there your version is kept");
            assertThat(document.hasUnsavedWork()).isTrue();
            assertThat(Edits.bits(document.live())).isEqualTo(Edits.bitsFromNothing(document.live()));
            document.save();
        }
        try (Document document = Edits.reopen(folder)) {
            Design design = document.live().design();
            assertThat(List.of(WEST, EAST))
                    .allSatisfy(place ->
                            assertThat(document.live().probe(place).height()).isCloseTo(30, within(0.01)));
            assertThat(design.entities().find("hut").orElseThrow().pose())
                    .extracting(Pose::yawDegrees, Pose::rollDegrees, Pose::scale)
                    .containsExactly(30.0, 5.0, 2.0);
            assertThat(design.entities().find("barn")).isPresent();
            assertThat(List.of(
                            design.wind().fromDegrees(),
                            design.ecology().unpainted().biome()))
                    .containsExactly(10.0, "forest");
        }
    }

    @Test
    void aSecondEditorIsReadOnlyUntilTheFirstHasGone() {
        Document first = editor();
        try (Document second = editor()) {
            second.execute(raise(WEST));
            assertThatThrownBy(second::save).hasMessageContaining("read-only here, since another editor has it open");
            assertThat(first.keeper().hasLostWork())
                    .as("a living editor's journal is not lost work")
                    .isFalse();
            first.execute(raise(EAST));
            first.save();
            first.close();
            second.save();
            assertThat(second.live().probe(EAST).height()).isCloseTo(30, within(0.01));
        }
    }

    @Test
    void aFolderThatCannotBeWrittenToIsJournalledElsewhereAndSavedAs() throws IOException {
        Files.deleteIfExists(folder.resolve(".understory"));
        Files.writeString(folder.resolve(".understory"), "in the way");
        try (Document document = editor()) {
            document.execute(raise(WEST));
            assertThatThrownBy(document::save).hasMessageContaining("cannot be written to");
        }
        try (Document document = editor()) {
            assertThat(document.keeper().recover().files()).isEqualTo(1);
            document.keeper().saveAs(other);
            assertThat(document.keeper().obstacle()).isEmpty();
        }
        assertThat(Journal.orphansOf(folder)).isEmpty();
        assertThat(other.resolve("layers/height/sculpt/0_0.tile")).exists();
    }

    @Test
    void aSaveThatCannotWriteOneFileWritesNone() throws IOException {
        Files.writeString(folder.resolve("roads"), "in the way");
        long before = Digest.ofFolder(folder);
        try (Document document = Edits.reopen(folder)) {
            document.execute(raise(WEST));
            document.execute(new EntityEdits.Delete(List.of("hut")));
            document.execute(new LayoutEdits.PutWay("lane", Edits.way(Edits.DIRT, 4, 10, 10, 90, 10)));
            assertThatThrownBy(document::save).hasMessageContaining("roads is in the way");
        }
        assertThat(Digest.ofFolder(folder)).isEqualTo(before);
    }

    @Test
    void aSaveThatWasCutShortAfterItsPlanIsFinishedByTheNextOpening() throws IOException {
        Path staging = Files.createDirectories(folder.resolve(".understory/saving"));
        Files.copy(folder.resolve("entities/hut.json"), staging.resolve("1"));
        Files.writeString(
                staging.resolve("plan"),
                "write entities/moved_already.json\nwrite entities/barn.json\ndelete entities/hut.json\n");
        assertThat(Project.open(folder).design().entities().all().map(Entity::id))
                .containsExactly("barn");
        Files.writeString(Files.createDirectories(staging).resolve("plan"), "delete ../" + other.getFileName() + "\n");
        assertThatThrownBy(() -> Project.open(folder)).hasMessageContaining("leads out of the project");
        assertThat(other).exists();
    }

    @Test
    void aLinkOutOfTheProjectIsNotWrittenThrough() throws IOException {
        Files.createSymbolicLink(folder.resolve("roads"), other);
        try (Document document = Edits.reopen(folder)) {
            document.execute(new LayoutEdits.PutWay("lane", Edits.way(Edits.DIRT, 4, 10, 10, 90, 10)));
            assertThatThrownBy(document::save).hasMessageContaining("leads out of the project");
        }
        assertThat(other).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            entities/hut.json | {~<<<<<<< HEAD~"yaw": 1~=======~"yaw": 2~>>>>>>> other~} | conflict markers at line 2
            entities/hut.json | {"asset": "castle", "at": [1, 1]} | there is no asset 'castle'
            entities/hut.json | {"asset": "hut", "at": [1e999, 1]} | 'at' must be
            layers/height/sculpt/1_1.tile | version https://git-lfs.github.com/spec/v1~oid sha256:00~size 9~ | Git LFS pointer
            layers/height/sculpt/1_1.tile | USTL | ends too early
            """)
    void aBrokenFileIsNamedTheRestOpensAndItIsNeverOverwritten(String path, String text, String cause)
            throws IOException {
        byte[] whole = Files.readAllBytes(folder.resolve(path));
        Files.writeString(folder.resolve(path), text.replace('~', '\n'));
        try (Document document = editor()) {
            assertThat(document.problems())
                    .singleElement()
                    .asString()
                    .startsWith(path + ": ")
                    .contains(cause);
            assertThatThrownBy(() -> document.execute(
                            path.endsWith("tile") ? raise(new WorldPoint(350, 350)) : place("hut", 10)))
                    .hasMessageContaining("would overwrite");
            assertThat(document.hasUnsavedWork()).isFalse();
            document.execute(raise(WEST));
            document.save();
            assertThat(folder.resolve(path)).hasContent(text.replace('~', '\n'));
            Files.write(folder.resolve(path), whole);
            document.keeper().reload();
            assertThat(document.problems()).isEmpty();
            assertThat(document.live().entities().size()).isEqualTo(1);
            assertThat(document.live().probe(new WorldPoint(300, 300)).height()).isCloseTo(30, within(0.01));
        }
    }

    @Test
    void unsavedWorkInAFileThatBreaksWaitsUntilItIsMended() throws IOException {
        Path file = folder.resolve("entities/hut.json");
        String whole = Files.readString(file);
        try (Document document = editor()) {
            document.execute(setHut("{'yaw':30}"));
            Files.writeString(file, "<<<<<<< HEAD\n" + whole);
            assertThatThrownBy(document::save).hasMessageContaining("conflict markers");
            Files.writeString(file, whole.replace("\"scale\": 1.0", "\"scale\": 2"));
            document.save();
        }
        assertThat(Project.open(folder)
                        .design()
                        .entities()
                        .find("hut")
                        .orElseThrow()
                        .pose())
                .extracting(Pose::yawDegrees, Pose::scale)
                .containsExactly(30.0, 2.0);
    }

    @Test
    void aBaseThatCannotBeReadKeepsItsEntryThroughASave() throws IOException {
        Project.create(other, Template.HILLS, 200, 1);
        Files.writeString(other.resolve("base.grid"), "version https://git-lfs.github.com/spec/v1\n");
        try (Document document = Edits.reopen(other)) {
            assertThat(document.problems()).singleElement().asString().startsWith("base.grid: it is a Git LFS pointer");
            assertThatThrownBy(() -> document.execute(new LayerEdits.ReplaceBase(new Base.Flat(3))))
                    .hasMessageContaining("would overwrite");
            document.execute(new SetWind(old -> new Wind(10, 3, 0.5, 20)));
            document.save();
        }
        assertThat(other.resolve("project.json")).content().contains("\"generated\"", "\"from\": 10");
    }
}
