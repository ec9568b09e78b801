package dev.understory.runtime.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A 64-bit fingerprint of a sequence of values, which is the same on every machine. */
public final class Digest {
    private final MessageDigest sha;

    public Digest() {
        try {
            sha = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyRuntimeHasIt) {
            throw new IllegalStateException(everyRuntimeHasIt);
        }
    }

    public Digest addBits(long bits) {
        sha.update(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
        return this;
    }

    public Digest add(double... values) {
        Arrays.stream(values).forEach(value -> addBits(Double.doubleToLongBits(value)));
        return this;
    }

    public Digest add(String text) {
        return add(text.getBytes(StandardCharsets.UTF_8));
    }

    public Digest add(byte[] bytes) {
        addBits(bytes.length);
        sha.update(bytes);
        return this;
    }

    public Digest addAll(int[] words) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
        bytes.asIntBuffer().put(words);
        return add(bytes.array());
    }

    /** In pieces, since a heightmap can be a large part of the heap. */
    public Digest addAll(float[] values) {
        int piece = 4096;
        for (int first = 0; first < values.length; first += piece) {
            int count = Math.min(piece, values.length - first);
            ByteBuffer bytes = ByteBuffer.allocate(4 * count);
            bytes.asFloatBuffer().put(values, first, count);
            add(bytes.array());
        }
        return this;
    }

    /** Ends it. */
    public long value() {
        return ByteBuffer.wrap(sha.digest()).getLong();
    }

    /** Of the names and the contents of all files below a folder. */
    public static long ofFolder(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            SortedMap<String, Path> files = new TreeMap<>();
            all.filter(Files::isRegularFile)
                    .forEach(
                            file -> files.put(folder.relativize(file).toString().replace('\\', '/'), file));
            Digest digest = new Digest();
            for (Map.Entry<String, Path> file : files.entrySet()) {
                digest.add(file.getKey()).add(Files.readAllBytes(file.getValue()));
            }
            return digest.value();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same for a folder of the class path, which is found by a file in it. */
    public static long ofResources(Class<?> neighbour, String folder, String file) {
        try {
            URL url = Objects.requireNonNull(neighbour.getResource("/" + folder + "/" + file));
            if (url.openConnection() instanceof JarURLConnection inJar) {
                try (java.nio.file.FileSystem jar =
                        FileSystems.newFileSystem(Path.of(inJar.getJarFileURL().toURI()))) {
                    return ofFolder(jar.getPath(folder));
                }
            }
            return ofFolder(Path.of(url.toURI())
                    .resolve("../".repeat(Path.of(file).getNameCount()))
                    .normalize());
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
