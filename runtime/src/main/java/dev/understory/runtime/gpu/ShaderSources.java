package dev.understory.runtime.gpu;

import dev.understory.runtime.io.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads GLSL and expands {@code #include}: from the checkout when there is one, otherwise from the jar. */
public final class ShaderSources {
    /** A shader includes this name where it wants code that was generated for it. */
    private static final String GENERATED = "generated";

    private static final Pattern INCLUDE = Pattern.compile("#include \"([^\"]+)\"");

    private final @Nullable Path folder;
    private final Map<String, String> texts = new HashMap<>();

    ShaderSources(@Nullable Path folder) {
        this.folder = folder;
    }

    public static ShaderSources locate() {
        String root = System.getProperty("understory.root");
        Path folder = root == null ? null : Path.of(root, "shaders/src/main/resources/shaders");
        return new ShaderSources(folder != null && Files.isDirectory(folder) ? folder : null);
    }

    /** The folders to watch for changes; none unless run from a checkout. */
    public List<Path> folders() throws IOException {
        if (folder == null) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isDirectory).toList();
        }
    }

    /** Changes when any shader does. */
    public long fingerprint() {
        return folder == null
                ? Digest.ofResources(ShaderSources.class, "shaders", "common/frame.glsl")
                : Digest.ofFolder(folder);
    }

    /** The whole text of a shader, as the driver gets it. Each file is included once. */
    public String expand(String path, String generated) {
        StringBuilder text = new StringBuilder("#version 450 core\n");
        append(read(path), generated, new HashSet<>(), text);
        return text.toString();
    }

    void forget() {
        texts.clear();
    }

    private void append(String source, String generated, Set<String> included, StringBuilder text) {
        for (String line : source.lines().toList()) {
            Matcher include = INCLUDE.matcher(line);
            if (!include.matches()) {
                text.append(line).append('\n');
            } else if (included.add(include.group(1))) {
                String path = include.group(1);
                append(path.equals(GENERATED) ? generated : read(path), generated, included, text);
            }
        }
    }

    private String read(String path) {
        return texts.computeIfAbsent(path, this::load);
    }

    private String load(String path) {
        try (InputStream in = folder == null
                ? ShaderSources.class.getResourceAsStream("/shaders/" + path)
                : Files.newInputStream(folder.resolve(path))) {
            if (in == null) {
                throw new NoSuchFileException(path);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new IllegalStateException("Cannot read the shader " + path, e);
        }
    }
}
