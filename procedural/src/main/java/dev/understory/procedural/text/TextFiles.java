package dev.understory.procedural.text;

import dev.understory.runtime.io.InputException;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads text as editors on any system save it. */
public final class TextFiles {
    private static final long LARGEST_BYTES = 32 << 20;

    private TextFiles() {}

    /** Returns the text with Unix line ends and no byte-order mark. A legacy code page cannot be told from another, and is refused. */
    public static String read(Path file) {
        try {
            if (Files.size(file) > LARGEST_BYTES) {
                throw new InputException(file, "it is larger than the limit of 32 MB");
            }
            byte[] bytes = Files.readAllBytes(file);
            String text = decode(bytes);
            int unreadable = text.indexOf('\uFFFD');
            if (unreadable >= 0
                    && !Arrays.equals(
                            new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8), bytes)) {
                throw new InputException(
                        file,
                        "line " + text.substring(0, unreadable + 1).lines().count()
                                + " is not UTF-8 or UTF-16; save the file as UTF-8");
            }
            return text;
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** The same for bytes. Those that are not text become U+FFFD. */
    public static String decode(byte[] bytes) {
        StringWriter text = new StringWriter();
        try (Reader reader = reader(new ByteArrayInputStream(bytes))) {
            reader.transferTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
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
