package dev.understory.procedural.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes a grey PNG a row at a time. */
final class PngRows {
    private final DataOutputStream out;
    private final DeflaterOutputStream rows;
    private final Deflater deflater = new Deflater(4);
    private byte[] above = new byte[0];

    PngRows(OutputStream stream, int columns, int height, int bits) throws IOException {
        out = new DataOutputStream(stream);
        out.writeLong(0x89504E470D0A1A0AL);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(columns)
                        .putInt(height)
                        .put((byte) bits)
                        .array());
        OutputStream chunks = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int first, int count) throws IOException {
                chunk("IDAT", Arrays.copyOfRange(bytes, first, first + count));
            }
        };
        rows = new DeflaterOutputStream(chunks, deflater, 1 << 16);
    }

    /** Stores its difference from the row above, which compresses far better. 16-bit samples are big-endian. */
    void row(byte[] bytes) throws IOException {
        byte[] filtered = new byte[bytes.length + 1];
        filtered[0] = 2;
        for (int i = 0; i < bytes.length; i++) {
            filtered[i + 1] = (byte) (bytes[i] - (i < above.length ? above[i] : 0));
        }
        rows.write(filtered);
        above = bytes;
    }

    void finish() throws IOException {
        rows.finish();
        deflater.end();
        chunk("IEND", new byte[0]);
    }

    private void chunk(String type, byte[] bytes) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.US_ASCII));
        crc.update(bytes);
        out.writeInt(bytes.length);
        out.writeBytes(type);
        out.write(bytes);
        out.writeInt((int) crc.getValue());
    }
}
