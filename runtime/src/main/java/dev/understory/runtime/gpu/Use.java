package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_DISPATCH_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL45C.GL_DRAW_INDIRECT_BUFFER;
import static org.lwjgl.opengl.GL45C.GL_READ_WRITE;
import static org.lwjgl.opengl.GL45C.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL45C.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL45C.GL_WRITE_ONLY;
import static org.lwjgl.opengl.GL45C.glBindBuffer;
import static org.lwjgl.opengl.GL45C.glBindBufferBase;
import static org.lwjgl.opengl.GL45C.glBindImageTexture;
import static org.lwjgl.opengl.GL45C.glBindTextureUnit;

import java.util.stream.Stream;

/** Declares one read or write of a resource. It is also the only way to bind one, so none goes undeclared. */
public final class Use {
    final GpuResource resource;
    final Usage usage;
    private final int slot;
    private final int wordsPerTexel;

    private Use(GpuResource resource, Usage usage, int slot) {
        this(resource, usage, slot, 4);
    }

    private Use(GpuResource resource, Usage usage, int slot, int wordsPerTexel) {
        this.wordsPerTexel = wordsPerTexel;
        this.resource = resource;
        this.usage = usage;
        this.slot = slot;
    }

    public static Use reads(int binding, GpuBuffer buffer) {
        return new Use(buffer, Usage.STORAGE_READ, binding);
    }

    /** A storage buffer that the shader writes, and may read too. */
    public static Use writes(int binding, GpuBuffer buffer) {
        return new Use(buffer, Usage.STORAGE_WRITE, binding);
    }

    public static Use uniforms(int binding, GpuBuffer buffer) {
        return new Use(buffer, Usage.UNIFORM, binding);
    }

    public static Use sampled(int unit, GpuTexture texture) {
        return new Use(texture, Usage.SAMPLED, unit);
    }

    /** A buffer that the shader reads as a usamplerBuffer of uvec4. A software driver does that faster than storage reads. */
    public static Use fetched(int unit, GpuBuffer buffer) {
        return new Use(buffer, Usage.SAMPLED, unit);
    }

    /** The same with 1, 2 or 4 words to a texel. */
    public static Use fetched(int unit, GpuBuffer buffer, int wordsPerTexel) {
        return new Use(buffer, Usage.SAMPLED, unit, wordsPerTexel);
    }

    public static Use writesImage(int unit, GpuTexture texture) {
        return new Use(texture, Usage.IMAGE_WRITE, unit);
    }

    /** An image that the shader reads as well as writes. */
    public static Use changesImage(int unit, GpuTexture texture) {
        return new Use(texture, Usage.IMAGE_CHANGE, unit);
    }

    public static Use vertices(GpuBuffer buffer) {
        return new Use(buffer, Usage.VERTICES, 0);
    }

    public static Use commands(GpuBuffer buffer) {
        return new Use(buffer, Usage.COMMANDS, 0);
    }

    public static Use target(GpuTexture texture) {
        return new Use(texture, Usage.TARGET, 0);
    }

    @SafeVarargs
    public static Stream<Use> all(Stream<Use>... groups) {
        Stream.Builder<Use> all = Stream.builder();
        for (Stream<Use> group : groups) {
            group.forEach(all);
        }
        return all.build();
    }

    static Use transfer(GpuResource resource) {
        return new Use(resource, Usage.TRANSFER, 0);
    }

    void bind() {
        int name = resource.name;
        switch (usage) {
            case STORAGE_READ, STORAGE_WRITE -> glBindBufferBase(GL_SHADER_STORAGE_BUFFER, slot, name);
            case UNIFORM -> glBindBufferBase(GL_UNIFORM_BUFFER, slot, name);
            case SAMPLED ->
                glBindTextureUnit(slot, resource instanceof GpuBuffer buffer ? buffer.asTexture(wordsPerTexel) : name);
            case IMAGE_WRITE, IMAGE_CHANGE -> {
                int access = usage == Usage.IMAGE_WRITE ? GL_WRITE_ONLY : GL_READ_WRITE;
                GpuTexture texture = (GpuTexture) resource;
                glBindImageTexture(slot, name, 0, texture.layered, 0, access, texture.format.gl);
            }
            case COMMANDS -> {
                glBindBuffer(GL_DRAW_INDIRECT_BUFFER, name);
                glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, name);
            }
            case VERTICES, TARGET, TRANSFER -> {
                // A vertex array, a framebuffer or the call itself names these.
            }
        }
    }
}
