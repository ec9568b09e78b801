package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_BUFFER_UPDATE_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_COMMAND_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_ELEMENT_ARRAY_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_FRAMEBUFFER_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_PIXEL_BUFFER_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_SHADER_IMAGE_ACCESS_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_SHADER_STORAGE_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_FETCH_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_UPDATE_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_UNIFORM_BARRIER_BIT;
import static org.lwjgl.opengl.GL45C.GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT;

/** A way to touch a resource, with the barrier that makes a shader's earlier writes visible to it. */
enum Usage {
    STORAGE_READ(GL_SHADER_STORAGE_BARRIER_BIT, false),
    STORAGE_WRITE(GL_SHADER_STORAGE_BARRIER_BIT, true),
    UNIFORM(GL_UNIFORM_BARRIER_BIT, false),
    SAMPLED(GL_TEXTURE_FETCH_BARRIER_BIT, false),
    IMAGE_WRITE(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT, true),
    IMAGE_CHANGE(GL_SHADER_IMAGE_ACCESS_BARRIER_BIT, true),
    VERTICES(GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT, false),
    COMMANDS(GL_COMMAND_BARRIER_BIT, false),
    TARGET(GL_FRAMEBUFFER_BARRIER_BIT, false),
    TRANSFER(GL_BUFFER_UPDATE_BARRIER_BIT | GL_TEXTURE_UPDATE_BARRIER_BIT | GL_PIXEL_BUFFER_BARRIER_BIT, false);

    final int barrierBits;

    /** OpenGL orders every other kind of write by itself. */
    final boolean shaderWrites;

    Usage(int barrierBits, boolean shaderWrites) {
        this.barrierBits = barrierBits;
        this.shaderWrites = shaderWrites;
    }
}
