package dev.understory.procedural.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Decodes a buffer view that has meshopt compression. */
final class Meshopt {
    private Meshopt() {}

    static ByteBuffer decode(JsonNode view, ByteBuffer packed) {
        int count = view.path("count").asInt();
        int stride = view.path("byteStride").asInt();
        String mode = view.path("mode").asText();
        String filter = view.path("filter").asText("NONE");
        // The decoders trust these.
        boolean isSound = count > 0
                && (long) count * stride < 1 << 30
                && switch (mode) {
                    case "ATTRIBUTES" -> stride > 0 && stride % 4 == 0 && stride <= 256;
                    case "TRIANGLES", "INDICES" ->
                        (stride == 2 || stride == 4) && (mode.equals("INDICES") || count % 3 == 0);
                    default -> false;
                }
                && switch (filter) {
                    case "NONE" -> true;
                    case "OCTAHEDRAL", "COLOR" -> stride == 4 || stride == 8;
                    case "QUATERNION" -> stride == 8;
                    case "EXPONENTIAL" -> stride % 4 == 0;
                    default -> false;
                };
        require(isSound);
        ByteBuffer source = MemoryUtil.memAlloc(packed.limit() + 1).put(packed).flip();
        ByteBuffer target = MemoryUtil.memAlloc(count * stride);
        try {
            require(0
                    == switch (mode) {
                        case "ATTRIBUTES" -> MeshOptimizer.meshopt_decodeVertexBuffer(target, count, stride, source);
                        case "TRIANGLES" -> MeshOptimizer.meshopt_decodeIndexBuffer(target, count, stride, source);
                        default -> MeshOptimizer.meshopt_decodeIndexSequence(target, count, stride, source);
                    });
            switch (filter) {
                case "OCTAHEDRAL" -> MeshOptimizer.meshopt_decodeFilterOct(target, count, stride);
                case "QUATERNION" -> MeshOptimizer.meshopt_decodeFilterQuat(target, count, stride);
                case "EXPONENTIAL" -> MeshOptimizer.meshopt_decodeFilterExp(target, count, stride);
                case "COLOR" -> MeshOptimizer.meshopt_decodeFilterColor(target, count, stride);
                default -> {}
            }
            return ByteBuffer.wrap(GltfFile.bytesOf(target));
        } finally {
            MemoryUtil.memFree(source);
            MemoryUtil.memFree(target);
        }
    }

    private static void require(boolean isSound) {
        if (!isSound) {
            throw new InputException("it is damaged: its meshopt compression cannot be decoded");
        }
    }
}
