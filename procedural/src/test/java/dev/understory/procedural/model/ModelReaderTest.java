package dev.understory.procedural.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.testing.SampleFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

class ModelReaderTest {
    private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 2 0\nvt 0 0\nusemtl skin\nf 1/1 2/1 3/1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"., 9", "../samples, 11"})
    void everySampleHasTheManifestsTrianglesAndBounds(String set, int count) throws IOException {
        List<String> lines = Files.readAllLines(SampleFiles.file(set + "/MANIFEST.tsv"));
        List<String[]> models = lines.stream()
                .filter(line -> line.matches("models/[^\t]*\\.(glb|gltf|obj)\t.*"))
                .map(line -> line.split("\t", -1))
                .toList();
        int triangles = List.of(lines.get(0).split("\t", -1)).indexOf("triangles");
        assertThat(models).hasSize(count);
        for (String[] row : models) {
            ModelReader.Result read = ModelReader.read(SampleFiles.file(set + "/" + row[0]), null);
            Box box = Box.of(read.model().meshes().get(0));
            // The manifest has the file's own units, and one tree is in centimetres.
            Function<String, Vector3d> corner = text -> point(text).mul(read.scale());
            assertThat(read.triangles()).as(row[0]).isEqualTo(Integer.parseInt(row[triangles]));
            assertThat(box.least().distance(corner.apply(row[triangles + 1]))
                            + box.most().distance(corner.apply(row[triangles + 2])))
                    .as(row[0])
                    .isLessThan(0.01);
            assertThat(read.warnings())
                    .as(row[0])
                    .noneMatch(warning -> warning.contains("texture") || warning.contains("missing"));
        }
    }

    private static Vector3d point(String text) {
        return new Vector3d(
                Stream.of(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
    }

    @Test
    void aMirroredNodesTrianglesStillFaceTheWayOfTheirNormals() {
        Mesh mesh = ModelReader.read(SampleFiles.file("models/NegativeScaleTest.glb"), null)
                .model()
                .meshes()
                .get(0);
        int[] corners = mesh.indices();
        for (int first = 0; first < corners.length; first += 3) {
            Vector3d origin = mesh.position(corners[first]);
            Vector3d facing = mesh.position(corners[first + 1])
                    .sub(origin)
                    .cross(mesh.position(corners[first + 2]).sub(origin));
            assertThat(facing.dot(new Vector3d(mesh.normal(corners[first])))).isNotNegative();
        }
    }

    @Test
    void aMissingTextureIsAWarningThatNamesIt() throws IOException {
        Files.writeString(folder.resolve("a.mtl"), "newmtl skin\nmap_Kd gone.png\n");
        ModelReader.Result read =
                ModelReader.read(Files.writeString(folder.resolve("a.obj"), "mtllib a.mtl\n" + TRIANGLE), null);
        assertThat(read.triangles()).isOne();
        assertThat(read.warnings()).singleElement().asString().contains("gone.png");
    }

    @ParameterizedTest
    @CsvSource({"fbx, fbx", "glb, glb2", "gltf, gltf2"})
    void eachFormatIsReadAsAssimpWritesIt(String extension, String format) throws IOException {
        AIScene scene = Assimp.aiImportFile(
                Files.writeString(folder.resolve("a.obj"), TRIANGLE).toString(), 0);
        Path file = folder.resolve("b." + extension);
        Assimp.aiExportScene(scene, format, file.toString(), 0);
        Assimp.aiReleaseImport(scene);
        Vector3d size =
                Box.of(ModelReader.read(file, null).model().meshes().get(0)).size();
        assertThat(size.y / size.x).isCloseTo(2, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bad.glb", "bad.gltf", "bad.fbx", "bad.obj"})
    void whatIsNoModelIsRefusedByName(String name) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "This is a letter, and no model at all.");
        assertThatThrownBy(() -> ModelReader.read(file, null))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": ");
    }
}
