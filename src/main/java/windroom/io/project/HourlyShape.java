package windroom.io.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.resource.Hourly;

/**
 * The stored shape of an hourly series. Its whole numbers are packed: each is written as its change from the last one,
 * zigzagged and raised by one, with 0 for a gap; those as base-128 varints; and the bytes deflated and put in Base64.
 */
final class HourlyShape {
    /** Packing twenty years takes longer than a keystroke may. */
    private static final Map<Hourly, String> DIGESTS = Collections.synchronizedMap(new WeakHashMap<>());

    /** For a hash, the numbers are a digest instead, since deflaters differ between machines. */
    private record Series(String start, String zone, int hours, int decimals, String packed) {}

    private HourlyShape() {}

    static Shape<Hourly> in(Shapes shapes) {
        return shapes.of(Series.class)
                .as(
                        HourlyShape::read,
                        hours -> new Series(
                                Instant.ofEpochSecond(3600 * hours.firstHour()).toString(),
                                hours.zone().getId(),
                                hours.size(),
                                hours.decimals(),
                                shapes.isForHashing()
                                        ? DIGESTS.computeIfAbsent(hours, known -> Sha256.of(varints(known)))
                                        : packed(hours)));
    }

    private static String packed(Hourly hours) {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(varints(hours));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }

    private static byte[] varints(Hourly hours) {
        var out = new ByteArrayOutputStream();
        long last = 0;
        for (int count : hours.counts()) {
            long change = count - last;
            long code = count == Hourly.GAP ? 0 : ((change << 1) ^ (change >> 63)) + 1;
            last = count == Hourly.GAP ? last : count;
            for (; code > 127; code >>= 7) {
                out.write((int) (code & 127) | 128);
            }
            out.write((int) code);
        }
        return out.toByteArray();
    }

    private static Hourly read(Series in) {
        int size = in.hours;
        Require.between("", "the number of hours", size, 1, Hourly.MOST_HOURS);
        try (var bytes = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(in.packed)))) {
            var packed = ByteBuffer.wrap(bytes.readNBytes(5 * size + 1));
            var counts = new int[size];
            long last = 0;
            for (int hour = 0; hour < size; hour++) {
                long code = readVarint(packed);
                last += code == 0 ? 0 : ((code - 1) >>> 1) ^ -((code - 1) & 1);
                counts[hour] = code == 0 ? Hourly.GAP : (int) last;
            }
            Require.that(!packed.hasRemaining(), "", "the packed series holds more than its " + size + " hours");
            return new Hourly(
                    Math.floorDiv(Instant.parse(in.start).getEpochSecond(), 3600),
                    ZoneId.of(in.zone),
                    in.decimals,
                    counts);
        } catch (IOException | IllegalArgumentException | BufferUnderflowException damaged) {
            throw new BadInput("", "the packed series is damaged");
        } catch (DateTimeException unreadable) {
            throw new BadInput("", "needs a start such as 2019-01-01T00:00:00Z and a zone such as Europe/Berlin");
        }
    }

    private static long readVarint(ByteBuffer packed) {
        long code = 0;
        for (int shift = 0, part = -1; part < 0; shift += 7) {
            part = packed.get();
            code |= (long) (part & 127) << shift;
        }
        return code;
    }
}
