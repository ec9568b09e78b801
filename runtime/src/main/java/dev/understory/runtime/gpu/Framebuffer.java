package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_COLOR;
import static org.lwjgl.opengl.GL45C.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL45C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL45C.GL_DEPTH;
import static org.lwjgl.opengl.GL45C.GL_DEPTH_ATTACHMENT;
import static org.lwjgl.opengl.GL45C.GL_DRAW_FRAMEBUFFER;
import static org.lwjgl.opengl.GL45C.GL_FRAMEBUFFER_COMPLETE;
import static org.lwjgl.opengl.GL45C.GL_NEAREST;
import static org.lwjgl.opengl.GL45C.GL_NONE;
import static org.lwjgl.opengl.GL45C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL45C.glBindFramebuffer;
import static org.lwjgl.opengl.GL45C.glBlitNamedFramebuffer;
import static org.lwjgl.opengl.GL45C.glCheckNamedFramebufferStatus;
import static org.lwjgl.opengl.GL45C.glClearNamedFramebufferfv;
import static org.lwjgl.opengl.GL45C.glCreateFramebuffers;
import static org.lwjgl.opengl.GL45C.glDeleteFramebuffers;
import static org.lwjgl.opengl.GL45C.glDepthMask;
import static org.lwjgl.opengl.GL45C.glDisable;
import static org.lwjgl.opengl.GL45C.glEnable;
import static org.lwjgl.opengl.GL45C.glNamedFramebufferDrawBuffers;
import static org.lwjgl.opengl.GL45C.glNamedFramebufferTexture;
import static org.lwjgl.opengl.GL45C.glNamedFramebufferTextureLayer;
import static org.lwjgl.opengl.GL45C.glScissor;
import static org.lwjgl.opengl.GL45C.glViewport;

import dev.understory.runtime.api.Internal;
import java.util.List;
import java.util.stream.IntStream;

/** A set of textures to draw into. It does not own them. */
public final class Framebuffer implements AutoCloseable {
    private final int name = glCreateFramebuffers();
    private final int colourCount;
    private final List<GpuTexture> attached;
    private boolean isClosed;

    /** Attaches colour textures in order and a depth texture as depth; of an array, the given layer. */
    public Framebuffer(int layer, GpuTexture... textures) {
        attached = List.of(textures);
        Gpu.current().noteMade(this);
        int colours = 0;
        for (GpuTexture texture : textures) {
            int attachment = texture.format == Format.DEPTH32F ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + colours++;
            if (texture.layered) {
                glNamedFramebufferTextureLayer(name, attachment, texture.name, 0, layer);
            } else {
                glNamedFramebufferTexture(name, attachment, texture.name, 0);
            }
        }
        colourCount = colours;
        int[] drawn =
                IntStream.range(0, colours).map(i -> GL_COLOR_ATTACHMENT0 + i).toArray();
        glNamedFramebufferDrawBuffers(name, colours == 0 ? new int[] {GL_NONE} : drawn);
        if (glCheckNamedFramebufferStatus(name, GL_DRAW_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
            close();
            Gpu.current().requireAlive();
            throw new IllegalStateException("The driver refused a framebuffer; it may be out of memory");
        }
    }

    public Framebuffer(GpuTexture... textures) {
        this(0, textures);
    }

    public void bind(int width, int height) {
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, name);
        glViewport(0, 0, width, height);
        glDisable(GL_SCISSOR_TEST);
        Gpu.current().barriers.attach(attached);
    }

    /** Draws and clears then change only a part, until another framebuffer is bound. */
    @Internal
    public void bind(int width, int height, PixelRect part) {
        bind(width, height);
        if (!part.equals(PixelRect.whole(width, height))) {
            glEnable(GL_SCISSOR_TEST);
            glScissor(part.left(), part.top(), part.width(), part.height());
        }
    }

    /** Copies the first colour to the window, whose rows run the other way. */
    void copyToWindow(int width, int height) {
        glBlitNamedFramebuffer(name, 0, 0, 0, width, height, 0, height, width, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    /** Clears depth to 0, which is farthest. */
    public void clearDepth() {
        glDepthMask(true);
        glClearNamedFramebufferfv(name, GL_DEPTH, 0, new float[1]);
        Gpu.current().barriers.setWritesDepth(true);
        cleared(true);
    }

    public void clearColours() {
        for (int colour = 0; colour < colourCount; colour++) {
            glClearNamedFramebufferfv(name, GL_COLOR, colour, new float[4]);
        }
        cleared(false);
    }

    private void cleared(boolean isDepth) {
        attached.stream().filter(texture -> texture.isDepth() == isDepth).forEach(Gpu.current().barriers::drewInto);
    }

    @Override
    public void close() {
        if (!isClosed) {
            isClosed = true;
            glDeleteFramebuffers(name);
        }
    }
}
