package dev.understory.runtime.gpu;

import dev.understory.runtime.api.Internal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Compiles each program once, and again when its files change. Owns them all. */
public final class Programs {
    /** Editing rules makes new programs without end, so the least recently used are dropped. */
    private static final int MOST_PROGRAMS = 1024;

    private record Key(List<String> paths, String generated, Variant variant) {}

    private final ShaderSources sources;
    private final ProgramCache cache;
    private final Map<Key, Program> compiled = new LinkedHashMap<>(64, 0.75f, true);

    Programs(ShaderSources sources, ProgramCache cache) {
        this.cache = cache;
        this.sources = sources;
    }

    /** The program of one compute shader, or of a vertex and a fragment shader. Look it up for each use. */
    public Program get(String... paths) {
        return get(Variant.PLAIN, paths);
    }

    public Program get(Variant variant, String... paths) {
        return find(new Key(List.of(paths), "", variant));
    }

    /** A compute shader, with {@code code} in place of its {@code #include "generated"}. */
    public Program generated(String path, String code) {
        return find(new Key(List.of(path), code, Variant.PLAIN));
    }

    /** The same for a vertex and a fragment shader. */
    @Internal
    public Program generated(String vertexPath, String fragmentPath, String code) {
        return find(new Key(List.of(vertexPath, fragmentPath), code, Variant.PLAIN));
    }

    private Program find(Key key) {
        Program program = compiled.get(key);
        if (program == null) {
            program = new Program(key.paths(), texts(key), cache);
            compiled.put(key, program);
            if (compiled.size() > MOST_PROGRAMS) {
                Iterator<Program> oldest = compiled.values().iterator();
                oldest.next().delete();
                oldest.remove();
            }
        }
        return program;
    }

    private List<String> texts(Key key) {
        return key.paths().stream()
                .map(path -> key.variant().applyTo(sources.expand(path, key.generated())))
                .toList();
    }

    /** Recompiles what changed on disk and returns the errors. A broken shader keeps its last good program. */
    public List<String> reload() {
        sources.forget();
        List<String> errors = new ArrayList<>();
        for (Map.Entry<Key, Program> entry : compiled.entrySet()) {
            try {
                List<String> texts = texts(entry.getKey());
                if (!texts.equals(entry.getValue().texts)) {
                    entry.setValue(new Program(entry.getKey().paths(), texts, cache))
                            .delete();
                }
            } catch (IllegalStateException e) {
                errors.add(String.valueOf(e.getMessage()));
            }
        }
        return errors;
    }

    void close() {
        compiled.values().forEach(Program::delete);
        compiled.clear();
    }
}
