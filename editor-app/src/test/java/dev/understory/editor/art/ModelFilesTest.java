package dev.understory.editor.art;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.understory.procedural.cook.ImportSettings;
import dev.understory.procedural.cook.ModelSummary;
import dev.understory.procedural.model.ModelReader;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a file asks for is honoured, named in a warning, or refused by name. */
class ModelFilesTest {
    private static final String TRIANGLE =
            "v 0 0 0\nv 1 0 0\nv 0 2 0\nvt 0 0\nvt 1 0\nvt 0 1\nusemtl old skin\nf -3/1 -2/2 -1/3\n";

    @TempDir
    Path folder;

    private static ModelSummary read(Path file) {
        return ModelReader.read(file, ImportSettings.usual(""), "").cooked().summary();
    }

    private ModelSummary read(TestGltf gltf) {
        return read(gltf.write(folder.resolve("model.gltf")));
    }

    @Test
    void anUnknownExtensionIsRefusedIfRequiredAndElseNamed() {
        assertThatThrownBy(() ->
                        read(new TestGltf().with("'extensionsUsed':['ACME_fog'],'extensionsRequired':['ACME_fog']")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.gltf", "ACME_fog");
        assertThat(read(new TestGltf().with("'extensionsUsed':['ACME_fog']")).warnings())
                .singleElement()
                .asString()
                .contains("ACME_fog");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clearcoat", "sheen", "iridescence", "anisotropy", "volume"})
    void aLayerThatIsNotDrawnIsNamed(String layer) {
        String name = "KHR_materials_" + layer;
        assertThat(read(new TestGltf()
                                .with("'extensionsUsed':['" + name + "']")
                                .material("'extensions':{'" + name + "':{'" + layer + "Factor':1}}"))
                        .warnings())
                .singleElement()
                .asString()
                .contains(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'nodes':[{'mesh':7}] | 7",
                "'nodes':[{'mesh':0,'children':[0]}] | node",
                "'asset':{'version':'1.0'} | 1.0",
                "'nodes':[{}] | triangles"
            })
    void aBrokenFileIsRefusedWithItsCause(String fields, String cause) {
        assertThatThrownBy(() -> read(new TestGltf().with(fields)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("model.gltf", cause);
    }

    @Test
    void aBufferThatIsCutShortIsNamed() throws IOException {
        Path file = new TestGltf().write(folder.resolve("model.gltf"));
        Files.write(folder.resolve("model.gltf.bin"), new byte[20]);
        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContaining("model.gltf");
    }

    @Test
    void aStripIsTriangles() {
        TestGltf strip = new TestGltf();
        strip.primitive().put("mode", 5).remove("indices");
        assertThat(read(strip).triangles()).isEqualTo(2);
    }

    @Test
    void seventyPlainMaterialsAreKept() {
        TestGltf gltf = new TestGltf();
        String primitive = gltf.primitive().toString();
        gltf.with("'meshes':[{'primitives':["
                + seventy(index -> primitive.replace("\"material\":0", "'material':" + index)) + "]}]");
        assertThat(read(gltf.with("'materials':[" + seventy(index -> "{'emissiveFactor':[" + index / 100.0 + ",0,0]}")
                                + "]"))
                        .materials())
                .hasSize(70);
    }

    private static String seventy(IntFunction<String> each) {
        return IntStream.range(0, 70).mapToObj(each).collect(Collectors.joining(","));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
    void anObjFromWindowsFindsItsTexture(String encoding) throws IOException {
        TestGltf.png(folder.resolve("maps/Vieille écorce.png"), 8, (u, v) -> 0xFF806040);
        String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
        Files.writeString(
                folder.resolve("my tree.mtl"),
                mark + "newmtl old skin\r\nmap_Kd C:\\Art\\MAPS\\vieille écorce.PNG\r\n",
                Charset.forName(encoding));
        ModelSummary model = read(Files.writeString(
                folder.resolve("a.OBJ"),
                mark + ("mtllib my tree.mtl\n" + TRIANGLE).replace("\n", "\r\n"),
                Charset.forName(encoding)));
        assertThat(model.warnings()).isEmpty();
        assertThat(model.textures()).hasSize(1);
    }

    @Test
    void anEmptyMaterialFileIsAWarning() throws IOException {
        Files.createFile(folder.resolve("a.mtl"));
        assertThat(read(Files.writeString(folder.resolve("a.obj"), "mtllib a.mtl\n" + TRIANGLE))
                        .warnings())
                .singleElement()
                .asString()
                .contains("a.mtl");
    }

    @Test
    void aFileOutsideTheModelsFolderIsNotTaken() {
        TestGltf.png(folder.resolve("private.png"), 8, (u, v) -> -1);
        ModelSummary model = read(new TestGltf()
                .textures("../private.png")
                .material("'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}")
                .write(folder.resolve("inner/model.gltf")));
        assertThat(model.textures()).isEmpty();
        assertThat(model.warnings()).singleElement().asString().contains("private.png");
    }

    @Test
    @Tag("slow")
    void aMillionTrianglesGetAChainOfLevelsAndA4kTextureIsKept() {
        TestGltf.png(folder.resolve("big.png"), 4096, (u, v) -> 0xFF000000 | (int) (255 * u));
        ModelSummary model = read(new TestGltf(708, 0.5)
                .textures("big.png")
                .material("'pbrMetallicRoughness':{'baseColorTexture':{'index':0}}"));
        assertThat(model.triangles()).isEqualTo(2 * 708 * 708);
        assertThat(model.levels())
                .hasSizeGreaterThan(2)
                .extracting(ModelDetail.Level::triangles)
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(model.textures()).extracting(ModelSummary.Texture::side).containsExactly(4096);
    }
}
