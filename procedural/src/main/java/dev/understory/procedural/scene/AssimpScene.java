package dev.understory.procedural.scene;

import dev.understory.procedural.image.Srgb;
import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIFace;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AIVertexWeight;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Pointer;

/** A file as Assimp reads it. */
public final class AssimpScene implements AutoCloseable {
    final AIScene scene;

    /** Throws {@link InputException} if it cannot be read. */
    public AssimpScene(byte[] bytes, String extension) {
        int steps = Assimp.aiProcess_Triangulate
                | Assimp.aiProcess_SortByPType
                | Assimp.aiProcess_GlobalScale
                | Assimp.aiProcess_ValidateDataStructure;
        ByteBuffer copy =
                MemoryUtil.memAlloc(Math.max(1, bytes.length)).put(bytes).flip();
        try {
            // Its last error is kept in one place for all threads.
            synchronized (AssimpScene.class) {
                scene = Optional.ofNullable(Assimp.aiImportFileFromMemory(copy, steps, extension))
                        .orElseThrow(() -> new InputException("it cannot be read as a model: "
                                + String.valueOf(Assimp.aiGetErrorString()).replace("$$$___magic___$$$.", "")));
            }
        } finally {
            MemoryUtil.memFree(copy);
        }
    }

    AIMesh mesh(int index) {
        return AIMesh.create(Objects.requireNonNull(scene.mMeshes()).get(index));
    }

    public Geometry firstGeometry() {
        return geometryOf(mesh(0), false);
    }

    public SourceRig.Influences firstInfluences() {
        return influencesOf(mesh(0), 0);
    }

    static List<AIBone> bonesOf(AIMesh mesh) {
        return IntStream.range(0, mesh.mNumBones())
                .mapToObj(index ->
                        AIBone.create(Objects.requireNonNull(mesh.mBones()).get(index)))
                .toList();
    }

    /** The mesh's bones are counted from {@code firstBinding}. */
    static SourceRig.Influences influencesOf(AIMesh mesh, int firstBinding) {
        List<AIBone> bones = bonesOf(mesh);
        int[] counts = new int[mesh.mNumVertices()];
        bones.stream().flatMap(AssimpScene::weightsOf).forEach(weight -> counts[weight.mVertexId()]++);
        int width = Arrays.stream(counts).max().orElse(0);
        SourceRig.Influences all =
                new SourceRig.Influences(width, new int[width * counts.length], new float[width * counts.length]);
        for (int bone = 0; bone < bones.size(); bone++) {
            for (AIVertexWeight weight : weightsOf(bones.get(bone)).toList()) {
                int at = width * weight.mVertexId() + --counts[weight.mVertexId()];
                all.bindings()[at] = firstBinding + bone;
                all.weights()[at] = weight.mWeight();
            }
        }
        return all;
    }

    private static Stream<AIVertexWeight> weightsOf(AIBone bone) {
        return bone.mNumWeights() == 0
                ? Stream.empty()
                : bone.mWeights().stream().filter(weight -> weight.mWeight() > 0);
    }

    static Matrix4f matrixOf(AIMatrix4x4 matrix) {
        return new Matrix4f()
                .set(MemoryUtil.memFloatBuffer(matrix.address(), 16))
                .transpose();
    }

    /** Flattens the nodes. */
    void addParts(SourceScene target, Function<AIMaterial, SourceMaterial> reader) {
        Map<Integer, SourceMaterial> materials = new HashMap<>();
        AssimpRig rig = new AssimpRig(this, target.rig);
        visit((node, names, transform) -> {
            for (int index = 0; index < node.mNumMeshes(); index++) {
                AIMesh mesh = mesh(Objects.requireNonNull(node.mMeshes()).get(index));
                if ((mesh.mPrimitiveTypes() & Assimp.aiPrimitiveType_TRIANGLE) == 0) {
                    target.warnings.add("its points and lines are left out");
                    continue;
                }
                SourceMaterial material = materials.computeIfAbsent(
                        mesh.mMaterialIndex(),
                        own -> reader.apply(AIMaterial.create(
                                Objects.requireNonNull(scene.mMaterials()).get(own))));
                Geometry geometry = geometryOf(mesh, true);
                target.parts.add(new SourceScene.Part(
                        names, geometry.moved(vertex -> transform), material, rig.deformerOf(node, mesh, geometry)));
            }
        });
    }

    /** {@code names} are the node's and then those above it. */
    interface Visitor {
        void visit(AINode node, List<String> names, Matrix4dc transform);
    }

    void visit(Visitor visitor) {
        visit(Objects.requireNonNull(scene.mRootNode()), List.of(), new Matrix4d(), visitor);
    }

    private static void visit(AINode node, List<String> above, Matrix4dc outer, Visitor visitor) {
        Matrix4d transform = outer.mul(new Matrix4d(matrixOf(node.mTransformation())), new Matrix4d());
        List<String> names = Stream.concat(Stream.of(node.mName().dataString()), above.stream())
                .toList();
        visitor.visit(node, names, transform);
        for (int index = 0; index < node.mNumChildren(); index++) {
            visit(AINode.create(Objects.requireNonNull(node.mChildren()).get(index)), names, transform, visitor);
        }
    }

    /** OBJ and FBX have their vertices' colours in sRGB. */
    private static Geometry geometryOf(AIMesh mesh, boolean isSrgb) {
        int count = mesh.mNumVertices();
        List<float[]> uvSets = new ArrayList<>();
        while (uvSets.size() < Assimp.AI_MAX_NUMBER_OF_TEXTURECOORDS && mesh.mTextureCoords(uvSets.size()) != null) {
            float[] wide = floatsOf(mesh.mTextureCoords(uvSets.size()), 3 * count);
            float[] set = new float[2 * count];
            for (int vertex = 0; vertex < count; vertex++) {
                set[2 * vertex] = wide[3 * vertex];
                // Assimp counts v upwards.
                set[2 * vertex + 1] = 1 - wide[3 * vertex + 1];
            }
            uvSets.add(set);
        }
        float[] colours = floatsOf(mesh.mColors(0), 4 * count);
        for (int at = 0; isSrgb && at < colours.length; at++) {
            colours[at] = at % 4 == 3 ? 1 : (float) Srgb.toLinear(colours[at]);
        }
        int[] indices = new int[3 * mesh.mNumFaces()];
        AIFace.Buffer faces = mesh.mFaces();
        for (int face = 0; face < mesh.mNumFaces(); face++) {
            faces.get(face).mIndices().get(indices, 3 * face, 3);
        }
        return new Geometry(
                floatsOf(mesh.mVertices(), 3 * count),
                floatsOf(mesh.mNormals(), 3 * count),
                Geometry.NONE,
                uvSets,
                colours,
                indices);
    }

    static float[] floatsOf(@Nullable Pointer buffer, int count) {
        float[] values = new float[buffer == null ? 0 : count];
        if (buffer != null) {
            MemoryUtil.memFloatBuffer(buffer.address(), count).get(values);
        }
        return values;
    }

    static String nameOf(AIMaterial material) {
        try (AIString text = AIString.calloc()) {
            Assimp.aiGetMaterialString(material, Assimp.AI_MATKEY_NAME, 0, 0, text);
            return text.dataString();
        }
    }

    @Override
    public void close() {
        Assimp.aiReleaseImport(scene);
    }
}
