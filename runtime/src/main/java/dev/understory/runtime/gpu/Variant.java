package dev.understory.runtime.gpu;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that are defined at the top of a shader. A software driver runs both sides of a branch, so work is left out this way. */
public record Variant(List<String> names) {
    public static final Variant PLAIN = new Variant(List.of());

    public Variant with(String name, boolean isDefined) {
        return isDefined
                ? new Variant(Stream.concat(names.stream(), Stream.of(name)).toList())
                : this;
    }

    String applyTo(String shader) {
        String lines = names.stream().map(name -> "#define " + name + "\n").collect(Collectors.joining());
        int afterVersion = shader.indexOf('\n') + 1;
        return shader.substring(0, afterVersion) + lines + shader.substring(afterVersion);
    }
}
