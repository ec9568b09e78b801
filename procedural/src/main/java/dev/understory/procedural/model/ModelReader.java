package dev.understory.procedural.model;

import dev.understory.procedural.library.OwnModel;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.asset.Simplifier;
import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Reads a glTF, GLB, OBJ or FBX file into one model, with its hierarchy flattened and any skin in its bind pose. */
public final class ModelReader {
    public static final List<String> EXTENSIONS = List.of("gltf", "glb", "obj", "fbx");

    private static final int MOST_FINE_TRIANGLES = 100_000;
    private static final int MOST_COARSE_TRIANGLES = 1_500;

    /** A model that is larger than this was most likely made in centimetres. */
    private static final double LARGEST_LIKELY_METRES = 100;

    /** {@code triangles} are the file's own, and {@code scale} is what its lengths were multiplied by. */
    public record Result(OwnModel model, int triangles, double scale, List<String> warnings) {}

    /** One mesh of the file, where one node puts it. */
    private record Part(AIMesh mesh, Matrix4dc transform) {}

    private final AIScene scene;
    private final boolean isGltf;
    private final List<Part> parts = new ArrayList<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Materials materials;

    private ModelReader(Path file, AIScene scene) {
        this.scene = scene;
        isGltf = extensionOf(file).startsWith("gl");
        materials = new Materials(new Pictures(file, scene, warnings), isGltf, warnings);
    }

    private static String extensionOf(Path file) {
        return file.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
    }

    public static boolean looksLikeOne(Path file) {
        return EXTENSIONS.contains(extensionOf(file));
    }

    /** For a null {@code scale} it guesses. Throws {@link InputException}, which names the file. */
    public static Result read(Path file, @Nullable Double scale) {
        AIScene scene = open(file);
        try {
            return new ModelReader(file, scene).convert(scale);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    private static AIScene open(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, "no such file");
        }
        int steps = Assimp.aiProcess_Triangulate
                | Assimp.aiProcess_GenNormals
                | Assimp.aiProcess_JoinIdenticalVertices
                | Assimp.aiProcess_SortByPType
                | Assimp.aiProcess_TransformUVCoords
                | Assimp.aiProcess_GlobalScale
                | Assimp.aiProcess_ValidateDataStructure;
        AIScene scene;
        if (extensionOf(file).equals("gltf")) {
            byte[] whole = GltfText.selfContained(file);
            ByteBuffer bytes = MemoryUtil.memAlloc(whole.length).put(whole).flip();
            scene = Assimp.aiImportFileFromMemory(bytes, steps, "gltf");
            MemoryUtil.memFree(bytes);
        } else {
            scene = Assimp.aiImportFile(file.toAbsolutePath().toString(), steps);
        }
        if (scene == null) {
            throw new InputException(file, "it cannot be read as a model: " + Assimp.aiGetErrorString());
        }
        return scene;
    }

    private Result convert(@Nullable Double wanted) {
        gather(Objects.requireNonNull(scene.mRootNode()), new Matrix4d());
        if (parts.isEmpty()) {
            throw new InputException("it holds no triangles");
        }
        if (scene.mNumAnimations() > 0) {
            warnings.add("its animations are not played; it stands in its bind pose");
        }
        MeshWriter writer = new MeshWriter();
        // Cut-out cards that make up much of a model are taken for leaves: they sway, pass light and are not solid.
        boolean isPlant = 4L
                        * parts.stream()
                                .filter(part -> materials.isCutOut(materialOf(part)))
                                .mapToLong(part -> part.mesh.mNumFaces())
                                .sum()
                > parts.stream().mapToLong(part -> part.mesh.mNumFaces()).sum();
        parts.forEach(part -> add(writer, part, isPlant));
        Mesh whole = writer.build();
        Vector3d size = Box.of(whole).size();
        double longest = size.get(size.maxComponent());
        if (!(longest > 0 && longest < 1e9)) {
            throw new InputException("its vertices are all in one place, or are not finite");
        }
        double scale = wanted != null
                ? InputException.requireRange("the scale", wanted, 1e-6, 1e6)
                : longest > LARGEST_LIKELY_METRES ? 0.01 : 1;
        if (wanted == null && scale != 1) {
            warnings.add("it is " + Math.round(longest)
                    + " units long, so those were taken for centimetres; give a scale to change that");
        }
        InputException.requireRange("its longest side in metres", longest * scale, 0.01, 200);
        Mesh fine = Simplifier.simplify(
                new MeshWriter().add(whole, new Matrix4d().scale(scale), 0).build(),
                MOST_FINE_TRIANGLES,
                0.01 * longest * scale);
        Mesh coarse = Simplifier.simplify(
                fine, Math.max(200, Math.min(MOST_COARSE_TRIANGLES, fine.triangleCount() / 4)), 0.02 * longest * scale);
        return new Result(
                new OwnModel(List.of(fine, coarse), materials.textures()),
                whole.triangleCount(),
                scale,
                List.copyOf(warnings));
    }

    private void gather(AINode node, Matrix4dc above) {
        AIMatrix4x4 own = node.mTransformation();
        Matrix4d transform = above.mul(
                new Matrix4d(
                        own.a1(), own.b1(), own.c1(), 0, own.a2(), own.b2(), own.c2(), 0, own.a3(), own.b3(), own.c3(),
                        0, own.a4(), own.b4(), own.c4(), 1),
                new Matrix4d());
        for (int index = 0; index < node.mNumMeshes(); index++) {
            AIMesh mesh = AIMesh.create(Objects.requireNonNull(scene.mMeshes())
                    .get(Objects.requireNonNull(node.mMeshes()).get(index)));
            if ((mesh.mPrimitiveTypes() & Assimp.aiPrimitiveType_TRIANGLE) != 0) {
                // glTF says that a skinned mesh's own node does not move it.
                parts.add(new Part(mesh, isGltf && mesh.mNumBones() > 0 ? new Matrix4d() : transform));
            }
        }
        for (int index = 0; index < node.mNumChildren(); index++) {
            gather(AINode.create(Objects.requireNonNull(node.mChildren()).get(index)), transform);
        }
    }

    private AIMaterial materialOf(Part part) {
        return AIMaterial.create(Objects.requireNonNull(scene.mMaterials()).get(part.mesh.mMaterialIndex()));
    }

    private void add(MeshWriter writer, Part part, boolean isPlant) {
        AIMesh mesh = part.mesh;
        if (mesh.mColors(0) != null) {
            warnings.add("its vertex colours are left out");
        }
        MeshWriter.Finish finish = materials.finishOf(materialOf(part), isPlant);
        Matrix3d forNormals = part.transform.normal(new Matrix3d());
        AIVector3D.Buffer coordinates = mesh.mTextureCoords(0);
        int first = writer.vertexCount();
        for (int vertex = 0; vertex < mesh.mNumVertices(); vertex++) {
            Vector3d uv = coordinates == null ? new Vector3d(0.5) : vectorOf(coordinates.get(vertex));
            Vector3d normal = vectorOf(Objects.requireNonNull(mesh.mNormals()).get(vertex))
                    .mul(forNormals);
            // Assimp counts v upwards.
            writer.vertex(
                    part.transform.transformPosition(vectorOf(mesh.mVertices().get(vertex))),
                    normal,
                    1,
                    uv.x,
                    1 - uv.y,
                    finish,
                    1);
        }
        boolean isMirrored = part.transform.determinant3x3() < 0;
        for (int face = 0; face < mesh.mNumFaces(); face++) {
            IntBuffer corners = mesh.mFaces().get(face).mIndices();
            writer.triangle(
                    first + corners.get(0),
                    first + corners.get(isMirrored ? 2 : 1),
                    first + corners.get(isMirrored ? 1 : 2));
        }
    }

    private static Vector3d vectorOf(AIVector3D vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }
}
