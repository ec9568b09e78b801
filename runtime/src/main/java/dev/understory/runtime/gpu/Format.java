package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_DEPTH_COMPONENT32F;
import static org.lwjgl.opengl.GL45C.GL_R32F;
import static org.lwjgl.opengl.GL45C.GL_R32UI;
import static org.lwjgl.opengl.GL45C.GL_RGB10_A2;
import static org.lwjgl.opengl.GL45C.GL_RGBA16F;
import static org.lwjgl.opengl.GL45C.GL_RGBA32UI;
import static org.lwjgl.opengl.GL45C.GL_RGBA8;

import org.lwjgl.opengl.EXTTextureCompressionS3TC;

/** The texel formats in use. */
public enum Format {
    RGBA8(GL_RGBA8, 4),
    RGB10_A2(GL_RGB10_A2, 4),
    RGBA16F(GL_RGBA16F, 8),
    RGBA32UI(GL_RGBA32UI, 16),
    R32UI(GL_R32UI, 4),
    R32F(GL_R32F, 4),
    DEPTH32F(GL_DEPTH_COMPONENT32F, 4),
    /** Blocks of 4 by 4 texels. It is an extension, which every desktop driver has. */
    BC3(EXTTextureCompressionS3TC.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, 1);

    final int gl;
    final int bytes;

    Format(int gl, int bytes) {
        this.gl = gl;
        this.bytes = bytes;
    }
}
