package dev.understory.procedural.image;

import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.ktx.KTX;
import org.lwjgl.util.ktx.ktxTexture2;

/** KTX2 images, as glTF's KHR_texture_basisu has them. */
final class Ktx2 {
    /** Vulkan's numbers for RGBA8, linear and sRGB. */
    private static final Set<Integer> PLAIN_FORMATS = Set.of(37, 43);

    private Ktx2() {}

    static Pixels decode(byte[] bytes) {
        ByteBuffer encoded = MemoryUtil.memAlloc(bytes.length).put(bytes).flip();
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.callocPointer(1);
            require(KTX.ktxTexture2_CreateFromMemory(encoded, KTX.KTX_TEXTURE_CREATE_LOAD_IMAGE_DATA_BIT, out));
            ktxTexture2 texture = ktxTexture2.create(out.get(0));
            try {
                ImageDecoder.requireSize(texture.baseWidth(), texture.baseHeight());
                if (KTX.ktxTexture2_NeedsTranscoding(texture)) {
                    require(KTX.ktxTexture2_TranscodeBasis(texture, KTX.KTX_TTF_RGBA32, 0));
                }
                if (!PLAIN_FORMATS.contains(texture.vkFormat())) {
                    throw new InputException("the KTX2 image is neither Basis nor RGBA8");
                }
                require(KTX.ktxTexture2_GetImageOffset(texture, 0, 0, 0, out));
                return Pixels.of(
                        texture.baseWidth(),
                        texture.baseHeight(),
                        Objects.requireNonNull(texture.pData()).position((int) out.get(0)));
            } finally {
                KTX.ktxTexture2_Destroy(texture);
            }
        } finally {
            MemoryUtil.memFree(encoded);
        }
    }

    private static void require(int result) {
        if (result != KTX.KTX_SUCCESS) {
            throw new InputException("the KTX2 image is damaged: " + KTX.ktxErrorString(result));
        }
    }
}
