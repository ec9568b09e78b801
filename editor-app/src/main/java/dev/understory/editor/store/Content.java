package dev.understory.editor.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;

/** What a file holds, made only when it is asked for. */
public interface Content extends AtomicFiles.Writer {
    /** Of a file that is not there. It has no bytes, which no file of a project does. */
    Content NONE = out -> {};

    static Content of(byte[] bytes) {
        return bytes.length == 0 ? NONE : out -> out.write(bytes);
    }

    static Content ofText(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    static Content ofJson(Supplier<ObjectNode> json) {
        return out -> ofText(Json.pretty(json.get())).writeTo(out);
    }

    default byte[] bytes() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writeTo(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** No bytes if there is no such file. */
    static byte[] read(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readAllBytes(file) : new byte[0];
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }
}
