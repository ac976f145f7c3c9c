package windroom.io.network.dgs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.VoltageDependence;
import windroom.io.network.NetworkDraft;
import windroom.io.network.Regulation;
import windroom.io.network.SourceRow;
import windroom.text.Numbers;

/** Loads and shunts, and the order in which they and the machines are read. */
final class DgsInjections {
    static final String KINDS = DgsMachines.KINDS + " ElmPvsys ElmLod ElmLodlv ElmLodmv ElmShnt";

    private final DgsFile file;
    private final DgsBuses buses;
    private final NetworkDraft draft;

    DgsInjections(DgsFile file, DgsBuses buses, NetworkDraft draft) {
        this.file = file;
        this.buses = buses;
        this.draft = draft;
    }

    void read() {
        file.forEach("ElmLod ElmLodlv ElmLodmv", row -> load(row, row, 1));
        file.forEach("ElmLodlvp", this::partialLoad);
        new DgsMachines(file, buses, draft).read();
        file.forEach("ElmShnt", row -> buses.ends(row, 1, 0).forEach(end -> shunt(row, end)));
    }

    /** Low-voltage loads are in kW. */
    private Complex drawn(SourceRow row, double kv) {
        Complex stated = DgsPower.of(row, "l", kv);
        if (stated.isNaN()) {
            draft.remarks.leftOut("Loads whose power is not in the file draw nothing", row.label(), 0);
        }
        Complex power =
                (stated.isNaN() ? Complex.ZERO : stated).divide(row.table.name.startsWith("ElmLodlv") ? 1000 : 1);
        row.involves(power.getReal());
        return power;
    }

    /** @param carrier the element whose ends it may stand at */
    private void load(SourceRow row, SourceRow carrier, int endCount) {
        Complex power = drawn(row, buses.kvAt(carrier));
        List<DgsBuses.End> ends = buses.ends(carrier, endCount, power.getReal());
        if (!ends.isEmpty()) {
            DgsBuses.End end =
                    ends.get(endCount > 1 && row.number("lneposkm", 0) > carrier.number("dline", 0) / 2 ? 1 : 0);
            double scaling = row.number("scale0", 1)
                    * file.commandScaling("scLoadFac")
                    * file.pointed(end.terminal(), "cpZone")
                            .map(zone -> zone.number("curscale", 1))
                            .orElse(1.0);
            draft.loads.add(NetworkDraft.scaled(
                    draft.load(
                                    draft.loadIds.of(DgsFile.ownId(row)),
                                    row.shortLabel(),
                                    end.bus().id(),
                                    power.getReal(),
                                    power.getImaginary(),
                                    end.closed() && DgsFile.inService(row))
                            .withDependence(file.pointed(row, "typ_id")
                                    .filter(type -> DgsFile.is(type, "TypLod"))
                                    .map(type -> dependence(row, type, power.getReal()))
                                    .orElse(VoltageDependence.NONE)),
                    scaling));
            Complex made = DgsPower.of(row, "g", end.bus().nominalKv());
            if (!made.isNaN() && !made.isZero()) {
                Complex scaled = made.multiply(row.number("gscale", 1) * file.commandScaling("scGenFac"));
                Generator unit = draft.injection(
                        draft.generatorIds.of(DgsFile.ownId(row)),
                        row.shortLabel(),
                        end.bus().id(),
                        Generator.Plant.CONVENTIONAL,
                        scaled.getReal(),
                        scaled.getImaginary(),
                        end.closed());
                draft.generators.add(
                        unit.withPLimitsMw(new Range(unit.pMw(), Math.max(unit.pMw(), Numbers.tidy(made.getReal())))));
            }
        }
    }

    private void partialLoad(SourceRow row) {
        SourceRow carrier = file.parent(row)
                .flatMap(folder -> DgsFile.is(folder, "ElmLnesec") ? file.parent(folder) : Optional.of(folder))
                .orElse(row);
        boolean onLine = DgsFile.is(carrier, "ElmLne");
        load(row, carrier, onLine ? 2 : 1);
        if (onLine && row.has("plini")) {
            draft.remarks.simplified(
                    "Loads along a line stand at its nearer end", row.label(), row.number("plini") / 1000);
        }
    }

    /** PowerFactory applies it only where its load flow is set to, which an export seldom says. */
    private VoltageDependence dependence(SourceRow load, SourceRow type, double pMw) {
        var shares = new double[4];
        for (int part = 0; part < 2; part++) {
            String letter = part == 0 ? "P" : "Q";
            double[] weights = {
                type.number("a" + letter, 0),
                type.number("b" + letter, 0),
                1 - type.number("a" + letter, 0) - type.number("b" + letter, 0)
            };
            for (int term = 0; term < 3; term++) {
                VoltageDependence own = VoltageDependence.ofExponents(
                        type.number(
                                "k" + letter.toLowerCase(Locale.ROOT) + "u" + (term < 2 ? term : ""),
                                term < 2 ? term : 0),
                        0);
                shares[2 * part] += weights[term] * own.currentPPercent();
                shares[2 * part + 1] += weights[term] * own.impedancePPercent();
            }
        }
        var stated = new VoltageDependence(shares[0], shares[1], shares[2], shares[3]);
        if (stated.equals(VoltageDependence.NONE)
                || file.all("ComLdf").stream()
                        .anyMatch(settings -> settings.peek("iopt_pq").equals("1"))) {
            return stated;
        }
        draft.remarks.simplified(
                "Loads whose type varies with voltage have constant power, as in PowerFactory's default load flow",
                load.label(),
                pMw);
        return VoltageDependence.NONE;
    }

    private void shunt(SourceRow row, DgsBuses.End end) {
        double square = Math.pow(end.bus().nominalKv(), 2);
        int kind = row.code("shtype", 2);
        double capacitor = kind == 1 ? 0 : row.number("bcap", 0) / 1e6;
        Complex reactor = kind == 2 ? Complex.ZERO : new Complex(row.number("rrea", 0), row.number("xrea", 0));
        double ratedMvar = kind == 1
                ? -row.positive("qrean", row.number("qcapn", 0))
                : row.positive(kind == 2 ? "qcapn" : "qtotn", row.number("qcapn", 0));
        // A step is a reactor and a capacitor in series, where the file has its layout and not only its rating.
        boolean laidOut =
                kind == 1 ? !reactor.isZero() : capacitor > 0 && (kind == 2 || ratedMvar == 0 || !reactor.isZero());
        Complex step = (laidOut
                        ? reactor.add(new Complex(0, capacitor > 0 ? -1 / capacitor : 0))
                                .reciprocal()
                        : new Complex(
                                0,
                                ratedMvar
                                        / Math.pow(
                                                row.positive("ushnm", end.bus().nominalKv()), 2)))
                .add(row.number("gparac", 0) / 1e6)
                .multiply(square);
        if (step.isZero()) {
            draft.remarks.leftOut("Shunts whose size is not in the file are left out", row.label(), 0);
        }
        boolean switched = row.flag("iswitch", false);
        Bus held = row.flag("i_rem", false) ? buses.pointed(row, "p_rem").orElse(end.bus()) : end.bus();
        boolean byVoltage = !row.has("imldc") || row.text("imldc").equalsIgnoreCase("V");
        draft.addShunt(
                row.shortLabel(),
                end.bus().id(),
                step.getReal() * row.number("ncapa", 1),
                step.getImaginary() * row.number("ncapa", 1),
                end.closed(),
                switched
                        ? Regulation.steps(
                                draft,
                                end.bus().id(),
                                IntStream.rangeClosed(0, byVoltage ? Math.min(999, row.code("ncapx", 1)) : 0)
                                        .mapToObj(count -> count * step.getImaginary())
                                        .toList(),
                                held.id(),
                                new Range(row.number("usetp_mn", 0), row.number("usetp_mx", 0)))
                        : null);
    }
}
