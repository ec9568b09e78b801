package dev.understory.procedural.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts a .gltf file's buffers into its text, since Assimp does not decode the escapes in their names. */
final class GltfText {
    private GltfText() {}

    static byte[] selfContained(Path file) {
        try (Reader reader = TextFiles.reader(Files.newInputStream(file))) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            ObjectNode json = Json.parse(text.toString());
            for (JsonNode buffer : json.path("buffers")) {
                String uri = buffer.path("uri").asText("data:");
                if (!uri.startsWith("data:") && buffer instanceof ObjectNode object) {
                    Path source = beside(file, uri)
                            .orElseThrow(
                                    () -> new InputException("its buffer '" + uri + "' is missing from its folder"));
                    object.put(
                            "uri",
                            "data:application/octet-stream;base64,"
                                    + Base64.getEncoder().encodeToString(Files.readAllBytes(source)));
                }
            }
            return json.toString().getBytes(StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    /** A file that a model names: as written, with its escapes decoded, or by its last name alone, since exporters keep the artist's own paths. It must lie in the model's folder or below, so that a model cannot pull other files into a project. */
    static Optional<Path> beside(Path model, String name) {
        String written = name.replace('\\', '/');
        return Stream.of(written, decoded(written), decoded(written).replaceFirst(".*/", ""))
                .flatMap(each -> resolved(model, each))
                .filter(file -> Files.isRegularFile(file) && liesWith(model, file))
                .findFirst();
    }

    private static boolean liesWith(Path model, Path file) {
        Path folder = Objects.requireNonNull(model.toAbsolutePath().normalize().getParent());
        return file.toAbsolutePath().normalize().startsWith(folder);
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return name;
        }
    }

    private static Stream<Path> resolved(Path model, String name) {
        try {
            return Stream.of(model.resolveSibling(name));
        } catch (InvalidPathException e) {
            return Stream.empty();
        }
    }
}
