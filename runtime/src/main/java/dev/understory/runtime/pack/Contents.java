package dev.understory.runtime.pack;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * A pack's header and table of contents. docs/streaming.md gives the layout.
 *
 * @param stamp the same in all packs that belong together
 */
record Contents(long stamp, List<Entry> entries, int version) {
    static final int HEADER_BYTES = 24;

    private static final int TAG =
            ByteBuffer.wrap("USPK".getBytes(StandardCharsets.US_ASCII)).getInt();
    /** From this version on, maps and images are range coded. Before, they were differences between neighbours. */
    static final int RANGE_CODED = 3;

    static final int NEWEST = 3;

    private static final int LONGEST_TABLE_BYTES = 1 << 24;

    /**
     * Entries lie in the file in the table's order, with no gaps.
     *
     * @param inputs a fingerprint of all that it was made from
     * @param instances how many it holds, if it is a tile
     */
    record Entry(String name, long inputs, int instances, int length, int checksum) {}

    private byte[] table() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream table = new DataOutputStream(bytes)) {
            table.writeLong(stamp);
            table.writeInt(entries.size());
            for (Entry entry : entries) {
                table.writeUTF(entry.name);
                table.writeLong(entry.inputs);
                table.writeInt(entry.instances);
                table.writeInt(entry.length);
                table.writeInt(entry.checksum);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    byte[] encode() {
        byte[] table = table();
        return ByteBuffer.allocate(HEADER_BYTES + table.length)
                .putInt(TAG)
                .putInt(version)
                .putLong(HEADER_BYTES + table.length + dataBytes())
                .putInt(table.length)
                .putInt(ChunkFile.checksum(table))
                .put(table)
                .array();
    }

    long dataBytes() {
        return entries.stream().mapToLong(Entry::length).sum();
    }

    /** Leaves the stream at the first entry. */
    static Contents decode(DataInputStream in, long fileBytes) throws IOException {
        if (in.readInt() != TAG) {
            throw new InputException("it is damaged, or is not an Understory pack");
        }
        int version = in.readInt();
        if (version < 1 || version > NEWEST) {
            throw new InputException("it has format version " + version + "; this Understory reads up to " + NEWEST);
        }
        long wholeBytes = in.readLong();
        if (wholeBytes != fileBytes) {
            throw new InputException(
                    "it is damaged or truncated: it has " + fileBytes + " bytes, and its header says " + wholeBytes);
        }
        int tableBytes = in.readInt();
        int checksum = in.readInt();
        byte[] bytes = in.readNBytes(Math.max(0, Math.min(tableBytes, LONGEST_TABLE_BYTES)));
        if (bytes.length != tableBytes || ChunkFile.checksum(bytes) != checksum) {
            throw new InputException("it is damaged: the checksum of its table of contents does not match");
        }
        DataInputStream table = new DataInputStream(new ByteArrayInputStream(bytes));
        long stamp = table.readLong();
        List<Entry> entries = new ArrayList<>();
        for (int left = table.readInt(); left > 0; left--) {
            entries.add(
                    new Entry(table.readUTF(), table.readLong(), table.readInt(), table.readInt(), table.readInt()));
        }
        return new Contents(stamp, entries, version);
    }
}
