package dev.understory.procedural.text;

import dev.understory.runtime.io.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads text as editors on any system save it. */
public final class TextFiles {
    private static final long LARGEST_BYTES = 4 << 20;

    private TextFiles() {}

    /** Returns the text with Unix line ends and no byte-order mark. */
    public static String read(Path file) {
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw new InputException(file, "it is larger than the limit of 4 MB");
            }
            try (Reader reader = reader(Files.newInputStream(file))) {
                StringWriter text = new StringWriter();
                reader.transferTo(text);
                return text.toString().replace("\r\n", "\n").replace('\r', '\n');
            }
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** Decodes UTF-8, or UTF-16 where a byte-order mark or zero bytes show it. Waits for two bytes at most. */
    public static BufferedReader reader(InputStream stream) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, 2);
        byte[] start = in.readNBytes(2);
        in.unread(start);
        Charset charset = StandardCharsets.UTF_8;
        if (start.length == 2 && (start[0] == (byte) 0xFE || start[0] == 0)) {
            charset = StandardCharsets.UTF_16BE;
        } else if (start.length == 2 && (start[0] == (byte) 0xFF || start[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        }
        BufferedReader reader = new BufferedReader(new InputStreamReader(in, charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }
}
