package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_PATCHES;
import static org.lwjgl.opengl.GL45C.GL_PATCH_VERTICES;
import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;
import static org.lwjgl.opengl.GL45C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL45C.glBindVertexArray;
import static org.lwjgl.opengl.GL45C.glCreateVertexArrays;
import static org.lwjgl.opengl.GL45C.glDeleteVertexArrays;
import static org.lwjgl.opengl.GL45C.glDrawElementsInstanced;
import static org.lwjgl.opengl.GL45C.glDrawElementsInstancedBaseInstance;
import static org.lwjgl.opengl.GL45C.glEnableVertexArrayAttrib;
import static org.lwjgl.opengl.GL45C.glMultiDrawElementsIndirect;
import static org.lwjgl.opengl.GL45C.glPatchParameteri;
import static org.lwjgl.opengl.GL45C.glVertexArrayAttribBinding;
import static org.lwjgl.opengl.GL45C.glVertexArrayAttribIFormat;
import static org.lwjgl.opengl.GL45C.glVertexArrayBindingDivisor;
import static org.lwjgl.opengl.GL45C.glVertexArrayElementBuffer;
import static org.lwjgl.opengl.GL45C.glVertexArrayVertexBuffer;

import dev.understory.runtime.api.Internal;

/** Says how buffers feed a vertex shader. Every attribute is a uvec4, which the shader unpacks. */
public final class VertexArray implements AutoCloseable {
    private static final int ATTRIBUTE_BYTES = 16;

    private final int name = glCreateVertexArrays();
    private final Gpu gpu;
    private int bindings;
    private int locations;

    public VertexArray(GpuBuffer indices) {
        gpu = indices.gpu;
        gpu.noteMade(this);
        glVertexArrayElementBuffer(name, indices.name);
    }

    public VertexArray perVertex(GpuBuffer buffer, int attributes) {
        return add(buffer, attributes, 0);
    }

    public VertexArray perInstance(GpuBuffer buffer, int attributes) {
        return add(buffer, attributes, 1);
    }

    private VertexArray add(GpuBuffer buffer, int attributes, int divisor) {
        glVertexArrayVertexBuffer(name, bindings, buffer.name, 0, attributes * ATTRIBUTE_BYTES);
        glVertexArrayBindingDivisor(name, bindings, divisor);
        for (int attribute = 0; attribute < attributes; attribute++) {
            glEnableVertexArrayAttrib(name, locations);
            glVertexArrayAttribIFormat(name, locations, 4, GL_UNSIGNED_INT, attribute * ATTRIBUTE_BYTES);
            glVertexArrayAttribBinding(name, locations, bindings);
            locations++;
        }
        bindings++;
        return this;
    }

    public void draw(Program program, int firstIndex, int indices, int firstInstance, int instances) {
        program.bind();
        glBindVertexArray(name);
        glDrawElementsInstancedBaseInstance(
                GL_TRIANGLES, indices, GL_UNSIGNED_INT, 4L * firstIndex, instances, firstInstance);
        gpu.barriers.drew();
    }

    /** Each triangle is a patch for the program's tessellation shaders. */
    @Internal
    public void drawPatches(Program program, int firstIndex, int indices, int instances) {
        program.bind();
        glBindVertexArray(name);
        glPatchParameteri(GL_PATCH_VERTICES, 3);
        glDrawElementsInstanced(GL_PATCHES, indices, GL_UNSIGNED_INT, 4L * firstIndex, instances);
        gpu.barriers.drew();
    }

    /** Draws from the buffer last declared by {@link Use#commands}; a command is five words. */
    public void drawIndirect(Program program, int firstCommand, int commands) {
        program.bind();
        glBindVertexArray(name);
        glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, 20L * firstCommand, commands, 0);
        gpu.barriers.drew();
    }

    @Override
    public void close() {
        glDeleteVertexArrays(name);
    }
}
