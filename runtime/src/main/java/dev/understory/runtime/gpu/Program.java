package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_COMPILE_STATUS;
import static org.lwjgl.opengl.GL45C.GL_COMPUTE_SHADER;
import static org.lwjgl.opengl.GL45C.GL_COMPUTE_WORK_GROUP_SIZE;
import static org.lwjgl.opengl.GL45C.GL_FALSE;
import static org.lwjgl.opengl.GL45C.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL45C.GL_GEOMETRY_SHADER;
import static org.lwjgl.opengl.GL45C.GL_LINK_STATUS;
import static org.lwjgl.opengl.GL45C.GL_PROGRAM_BINARY_RETRIEVABLE_HINT;
import static org.lwjgl.opengl.GL45C.GL_TESS_CONTROL_SHADER;
import static org.lwjgl.opengl.GL45C.GL_TESS_EVALUATION_SHADER;
import static org.lwjgl.opengl.GL45C.GL_TRUE;
import static org.lwjgl.opengl.GL45C.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL45C.glAttachShader;
import static org.lwjgl.opengl.GL45C.glCompileShader;
import static org.lwjgl.opengl.GL45C.glCreateProgram;
import static org.lwjgl.opengl.GL45C.glCreateShader;
import static org.lwjgl.opengl.GL45C.glDeleteProgram;
import static org.lwjgl.opengl.GL45C.glDeleteShader;
import static org.lwjgl.opengl.GL45C.glGetProgramInfoLog;
import static org.lwjgl.opengl.GL45C.glGetProgrami;
import static org.lwjgl.opengl.GL45C.glGetProgramiv;
import static org.lwjgl.opengl.GL45C.glGetShaderInfoLog;
import static org.lwjgl.opengl.GL45C.glGetShaderi;
import static org.lwjgl.opengl.GL45C.glGetUniformLocation;
import static org.lwjgl.opengl.GL45C.glLinkProgram;
import static org.lwjgl.opengl.GL45C.glProgramParameteri;
import static org.lwjgl.opengl.GL45C.glProgramUniform1fv;
import static org.lwjgl.opengl.GL45C.glProgramUniform1iv;
import static org.lwjgl.opengl.GL45C.glProgramUniform2fv;
import static org.lwjgl.opengl.GL45C.glProgramUniform2iv;
import static org.lwjgl.opengl.GL45C.glProgramUniform3fv;
import static org.lwjgl.opengl.GL45C.glProgramUniform3iv;
import static org.lwjgl.opengl.GL45C.glProgramUniform4fv;
import static org.lwjgl.opengl.GL45C.glProgramUniform4iv;
import static org.lwjgl.opengl.GL45C.glProgramUniformMatrix4fv;
import static org.lwjgl.opengl.GL45C.glShaderSource;
import static org.lwjgl.opengl.GL45C.glUseProgram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4fc;

/** A linked shader program. Setting a uniform that the compiler removed does nothing. */
public final class Program {
    final List<String> texts;
    private final int name = glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();
    private final int[] groupSize = new int[3];

    Program(List<String> paths, List<String> texts, ProgramCache cache) {
        this.texts = texts;
        if (!cache.load(name, texts)) {
            link(paths);
            cache.store(name, texts);
        }
        if (stageOf(paths.get(0)) == GL_COMPUTE_SHADER) {
            glGetProgramiv(name, GL_COMPUTE_WORK_GROUP_SIZE, groupSize);
        }
    }

    private void link(List<String> paths) {
        for (int stage = 0; stage < paths.size(); stage++) {
            attach(paths.get(stage), texts.get(stage));
        }
        glProgramParameteri(name, GL_PROGRAM_BINARY_RETRIEVABLE_HINT, GL_TRUE);
        glLinkProgram(name);
        if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
            throw failure(paths + " did not link: " + glGetProgramInfoLog(name));
        }
    }

    private void attach(String path, String text) {
        int shader = glCreateShader(stageOf(path));
        glShaderSource(shader, text);
        glCompileShader(shader);
        glAttachShader(name, shader);
        // It lives on until the program goes.
        glDeleteShader(shader);
        if (glGetShaderi(shader, GL_COMPILE_STATUS) == GL_FALSE) {
            throw failure(path + " did not compile: " + glGetShaderInfoLog(shader));
        }
    }

    private IllegalStateException failure(String message) {
        delete();
        return new IllegalStateException(message);
    }

    private static int stageOf(String path) {
        if (path.endsWith(".comp")) {
            return GL_COMPUTE_SHADER;
        }
        return switch (path.substring(path.lastIndexOf('.') + 1)) {
            case "vert" -> GL_VERTEX_SHADER;
            case "tesc" -> GL_TESS_CONTROL_SHADER;
            case "tese" -> GL_TESS_EVALUATION_SHADER;
            case "geom" -> GL_GEOMETRY_SHADER;
            default -> GL_FRAGMENT_SHADER;
        };
    }

    /** Sets an int or an ivec. */
    public Program ints(String uniform, int... values) {
        int location = locate(uniform);
        switch (values.length) {
            case 1 -> glProgramUniform1iv(name, location, values);
            case 2 -> glProgramUniform2iv(name, location, values);
            case 3 -> glProgramUniform3iv(name, location, values);
            default -> glProgramUniform4iv(name, location, values);
        }
        return this;
    }

    /** Sets a float, a vec, or an array of vec4. */
    public Program floats(String uniform, double... values) {
        int location = locate(uniform);
        float[] narrow = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (float) values[i];
        }
        switch (values.length) {
            case 1 -> glProgramUniform1fv(name, location, narrow);
            case 2 -> glProgramUniform2fv(name, location, narrow);
            case 3 -> glProgramUniform3fv(name, location, narrow);
            default -> glProgramUniform4fv(name, location, narrow);
        }
        return this;
    }

    public Program matrix(String uniform, Matrix4fc value) {
        glProgramUniformMatrix4fv(name, locate(uniform), false, value.get(new float[16]));
        return this;
    }

    private int locate(String uniform) {
        return locations.computeIfAbsent(uniform, key -> glGetUniformLocation(name, key));
    }

    int groupsAcross(int columns) {
        return (columns + groupSize[0] - 1) / groupSize[0];
    }

    int groupsDown(int rows) {
        return (rows + groupSize[1] - 1) / groupSize[1];
    }

    void bind() {
        glUseProgram(name);
    }

    void delete() {
        glDeleteProgram(name);
    }
}
