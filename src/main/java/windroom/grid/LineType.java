package windroom.grid;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A standard line or cable, with typical makers' figures at 50 Hz and 20 °C.
 *
 * @param nominalKv the level it is built for
 */
public record LineType(
        String name,
        Branch.Kind kind,
        double nominalKv,
        double ohmPerKm,
        double reactanceOhmPerKm,
        double nanofaradPerKm,
        double amperes) {
    public static final List<LineType> STANDARD = List.of(
            cable("Al 150 mm² cable, 0.4 kV", 0.4, 0.206, 0.080, 260, 270),
            cable("Al 240 mm² cable, 0.4 kV", 0.4, 0.125, 0.080, 280, 360),
            cable("Al 185 mm² XLPE, 10 kV", 10, 0.164, 0.110, 400, 355),
            cable("Al 95 mm² XLPE, 10 kV", 10, 0.320, 0.123, 310, 250),
            cable("Al 300 mm² XLPE, 10 kV", 10, 0.100, 0.101, 490, 465),
            cable("Al 185 mm² XLPE, 20 kV", 20, 0.164, 0.117, 270, 360),
            cable("Al 95 mm² XLPE, 20 kV", 20, 0.320, 0.132, 215, 250),
            cable("Al 240 mm² XLPE, 20 kV", 20, 0.125, 0.112, 300, 420),
            cable("Al 400 mm² XLPE, 20 kV", 20, 0.0778, 0.104, 365, 535),
            overhead("ACSR 50/8, 20 kV", 20, 0.594, 0.372, 9.5, 210),
            overhead("ACSR 95/15, 20 kV", 20, 0.306, 0.350, 10, 350),
            overhead("ACSR 150/25, 20 kV", 20, 0.194, 0.337, 10.5, 470),
            cable("Al 240 mm² XLPE, 33 kV", 33, 0.125, 0.120, 230, 420),
            cable("Al 630 mm² XLPE, 33 kV", 33, 0.0469, 0.104, 335, 690),
            overhead("ACSR 150/25, 33 kV", 33, 0.194, 0.360, 10, 470),
            overhead("ACSR 240/40, 110 kV", 110, 0.119, 0.390, 9.2, 645),
            overhead("ACSR 490/65, 110 kV", 110, 0.059, 0.370, 9.8, 960),
            cable("Cu 630 mm² XLPE, 110 kV", 110, 0.0283, 0.125, 190, 800),
            overhead("2 × ACSR 240/40, 220 kV", 220, 0.060, 0.290, 12.5, 1290),
            overhead("4 × ACSR 240/40, 380 kV", 380, 0.030, 0.246, 14, 2580));

    private static LineType cable(String name, double kv, double r, double x, double c, double amperes) {
        return new LineType(name, Branch.Kind.CABLE, kv, r, x, c, amperes);
    }

    private static LineType overhead(String name, double kv, double r, double x, double c, double amperes) {
        return new LineType(name, Branch.Kind.LINE, kv, r, x, c, amperes);
    }

    public static Optional<LineType> named(String name) {
        return STANDARD.stream()
                .filter(type -> type.name.equalsIgnoreCase(name))
                .findFirst();
    }

    /** The first of those built for the nearest level. */
    public static LineType usualAt(double kv) {
        return Collections.min(STANDARD, Comparator.comparingDouble(type -> Math.abs(Math.log(type.nominalKv / kv))));
    }

    /** A branch without a length gets 1 km. */
    public Branch applyTo(Branch branch) {
        double km = branch.lengthKm() > 0 ? branch.lengthKm() : 1;
        double microsiemensPerKm = Math.round(2 * Math.PI * 50 * nanofaradPerKm) / 1000.0;
        return branch.with(line -> line.kind(kind)
                .type(name)
                .lengthKm(km)
                .impedance(new Impedance.Ohms(ohmPerKm, reactanceOhmPerKm, 0, microsiemensPerKm).times(km))
                .rating(Rating.amperes(amperes)));
    }
}
