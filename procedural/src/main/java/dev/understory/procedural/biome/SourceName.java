package dev.understory.procedural.biome;

import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;

/** Names one of the text files that decide what grows and what lies on the ground. */
public record SourceName(Kind kind, String id) implements Comparable<SourceName> {
    /** The kinds of file, with their places in a project. */
    public enum Kind {
        BIOME("biomes", ".json"),
        RULE("rules", ".rule"),
        MATERIAL("materials", ".json"),
        STYLE("styles", ".json"),
        EMITTER("emitters", ".json"),
        GRADE("grades", ".cube"),
        CHARACTER("characters", ".json");

        private final String folder;
        private final String extension;

        Kind(String folder, String extension) {
            this.folder = folder;
            this.extension = extension;
        }

        public String folder() {
            return folder;
        }

        public String extension() {
            return extension;
        }
    }

    public SourceName {
        Names.require(Names.of(kind), id);
    }

    public static SourceName biome(String id) {
        return new SourceName(Kind.BIOME, id);
    }

    public static SourceName rule(String id) {
        return new SourceName(Kind.RULE, id);
    }

    public static SourceName material(String id) {
        return new SourceName(Kind.MATERIAL, id);
    }

    public static SourceName style(String id) {
        return new SourceName(Kind.STYLE, id);
    }

    @Internal
    public static SourceName character(String id) {
        return new SourceName(Kind.CHARACTER, id);
    }

    /** Whether it is a material, a style or an emitter. */
    public boolean isSurface() {
        return kind == Kind.MATERIAL || kind == Kind.STYLE || kind == Kind.EMITTER;
    }

    /** Relative to the project's folder. */
    public String path() {
        return kind.folder + "/" + id + kind.extension;
    }

    @Override
    public int compareTo(SourceName other) {
        return kind == other.kind ? id.compareTo(other.id) : kind.compareTo(other.kind);
    }
}
