package windroom.io.network.matpower;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.InflaterInputStream;
import windroom.input.BadInput;
import windroom.input.Require;

/** Checks that no part of a MAT-file claims more than the file holds, since the library makes room for any claim. */
final class MatSizes {
    static final String DAMAGED = "cannot be read as a MAT-file: it is damaged or cut short";

    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int SPARSE_CLASS = 5;

    private int spareBytes = 400_000_000;

    private MatSizes() {}

    static void check(byte[] file) {
        Require.that(file.length > HEADER_BYTES, "", DAMAGED);
        new MatSizes()
                .walk(
                        ByteBuffer.wrap(file).slice(HEADER_BYTES, file.length - HEADER_BYTES),
                        file[HEADER_BYTES - 2] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN,
                        0);
    }

    private void walk(ByteBuffer parts, ByteOrder order, int depth) {
        parts.order(order);
        while (parts.remaining() >= 8) {
            int type = parts.getInt();
            int size = parts.getInt();
            // A part of up to four bytes has its size beside its type.
            if (type >>> 16 != 0) {
                continue;
            }
            Require.that(size >= 0 && size <= parts.remaining() && depth < 30, "", DAMAGED);
            ByteBuffer content = parts.slice(parts.position(), size).order(order);
            if (type == COMPRESSED) {
                walk(inflated(content), order, depth + 1);
            } else if (type == MATRIX && size > 0) {
                checkDimensions(content);
                walk(content, order, depth + 1);
            }
            parts.position(Math.min(parts.limit(), parts.position() + size + (type == COMPRESSED ? 0 : -size & 7)));
        }
    }

    /** Sixteen bytes of flags come first. Each cell then takes at least a byte, unless it is a struct without fields. */
    private static void checkDimensions(ByteBuffer matrix) {
        Require.that(matrix.limit() >= 32, "", DAMAGED);
        double cells = 1;
        for (int at = 24; at < Math.min(matrix.limit() - 3, 24 + (long) matrix.getInt(20)); at += 4) {
            cells *= Integer.toUnsignedLong(matrix.getInt(at));
        }
        int kind = matrix.getInt(8) & 0xff;
        Require.that(cells <= matrix.limit() || kind == SPARSE_CLASS || kind > 15, "", DAMAGED);
    }

    private ByteBuffer inflated(ByteBuffer packed) {
        try (var stream = new InflaterInputStream(
                new ByteArrayInputStream(packed.array(), packed.arrayOffset(), packed.limit()))) {
            byte[] bytes = stream.readNBytes(spareBytes + 1);
            spareBytes -= bytes.length;
            Require.that(spareBytes >= 0, "", "unpacks to more than the limit of 400 MB");
            return ByteBuffer.wrap(bytes);
        } catch (IOException damaged) {
            throw new BadInput("", DAMAGED);
        }
    }
}
