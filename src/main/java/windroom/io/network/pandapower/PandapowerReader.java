package windroom.io.network.pandapower;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import windroom.geo.Xy;
import windroom.grid.Bus;
import windroom.grid.Load;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.VoltageDependence;
import windroom.input.Require;
import windroom.io.network.Ledger;
import windroom.io.network.NetworkDraft;
import windroom.io.network.SourceRow;
import windroom.io.network.SourceTable;
import windroom.io.places.GeoJson;
import windroom.text.Numbers;

/** Reads a pandapower network of any version. A bus's id is its index. */
public final class PandapowerReader {
    private static final Pattern OLD_LAYOUT =
            Pattern.compile("\"bus\"\\s*:\\s*\\{\\s*\"\\w+\"\\s*:\\s*\\{\\s*\"\\d+\"");

    private final NetworkDraft draft = new NetworkDraft("pandapower");
    private final Ledger ledger = new Ledger("pandapower");

    private PandapowerReader() {}

    public static boolean recognises(String text) {
        String head = text.substring(0, Math.min(text.length(), 3000));
        return text.stripLeading().startsWith("{")
                && !head.contains("\"formatVersion\"")
                && (head.contains("pandapowerNet")
                        || head.contains("pandas")
                        || OLD_LAYOUT.matcher(text).find());
    }

    public static NetworkDraft read(String text) {
        return new PandapowerReader().read(Frames.unwrap(Frames.parse(text)));
    }

    private NetworkDraft read(JsonNode net) {
        Frames.enter(net, ledger);
        ledger.table("user_pf_options").asUsed();
        readBuses();
        readLoads();
        new PandapowerSources(ledger, draft).read();
        readShunts();
        draft.chooseBase();
        new PandapowerBranches(ledger, draft).read();
        readRoutes();
        ledger.settle(draft.remarks);
        return draft;
    }

    private void readBuses() {
        SourceTable results = ledger.table("res_bus");
        Map<String, SourceRow> solved = results.byId();
        IntStream.range(0, results.attributes().size()).forEach(results::markAsked);
        Map<String, SourceRow> places = ledger.table("bus_geodata").byId();
        ledger.table("bus").forEach(row -> {
            Optional<SourceRow> state = Optional.ofNullable(solved.get(row.id));
            // pandapower writes 0 and 2 pu for "no limit".
            double least = row.number("min_vm_pu", 0);
            double most = row.number("max_vm_pu", 2);
            draft.add(new Bus(
                    row.id,
                    row.text("name"),
                    row.number("vn_kv"),
                    new Range(
                            least > 0 ? least : draft.usualVoltagePu().min(),
                            most < 2 ? most : draft.usualVoltagePu().max()),
                    state.map(found -> found.number("vm_pu", 1)).orElse(1.0),
                    state.map(found -> found.number("va_degree", 0)).orElse(0.0),
                    Frames.inService(row)));
            JsonNode point = Frames.object(row, "geo").path("coordinates");
            Optional<SourceRow> place = Optional.ofNullable(places.get(row.id));
            double x = place.map(found -> found.number("x", Double.NaN))
                    .orElse(point.path(0).asDouble(Double.NaN));
            double y = place.map(found -> found.number("y", Double.NaN))
                    .orElse(point.path(1).asDouble(Double.NaN));
            Xy.of(x, y).ifPresent(found -> draft.points.put(row.id, found));
        });
    }

    private void readRoutes() {
        Map<String, SourceRow> older = ledger.table("line_geodata").byId();
        ledger.table("line").forEach(row -> {
            String listed = Optional.ofNullable(older.get(row.id))
                    .map(found -> found.text("coords"))
                    .orElse("");
            draft.addRoute(
                    Frames.elementId(row),
                    GeoJson.points(
                            listed.startsWith("[")
                                    ? Frames.parse(listed)
                                    : Frames.object(row, "geo").path("coordinates")));
        });
    }

    private Load load(SourceRow row, double pMw, double qMvar) {
        return NetworkDraft.scaled(
                draft.load(
                        draft.loadIds.of(Frames.elementId(row)),
                        row.table.name.endsWith("ward") ? row.label() : row.text("name"),
                        Frames.id(row, "bus"),
                        pMw,
                        qMvar,
                        Frames.inService(row)),
                row.number("scaling", 1));
    }

    private void readLoads() {
        ledger.table("load").forEach(row -> {
            ToDoubleFunction<String> share = part ->
                    row.number("const_" + part + "_percent", row.number("const_" + part.charAt(0) + "_percent", 0));
            draft.loads.add(load(row, row.number("p_mw"), row.number("q_mvar", 0))
                    .withDependence(new VoltageDependence(
                            share.applyAsDouble("i_p"),
                            share.applyAsDouble("z_p"),
                            share.applyAsDouble("i_q"),
                            share.applyAsDouble("z_q"))));
        });
        ledger.table("storage").forEach(row -> {
            draft.loads.add(load(row, row.number("p_mw"), row.number("q_mvar", 0)));
            draft.remarks.simplified("Storage is held as a load at its present power", row.label(), row.number("p_mw"));
        });
        ledger.table("motor").forEach(this::motor);
        for (String table : List.of("ward", "xward")) {
            ledger.table(table).forEach(row -> {
                // In a fault pandapower takes pz + j·qz as the admittance itself, so that a source has its qz below
                // zero.
                FaultSource fault = row.number("qz_mvar") < 0
                        ? FaultSource.equivalent(row.number("pz_mw"), -row.number("qz_mvar"))
                        : FaultSource.UNKNOWN;
                draft.loads.add(
                        load(row, row.number("ps_mw"), row.number("qs_mvar")).withFault(fault));
                draft.addShunt(
                        row.label(),
                        Frames.id(row, "bus"),
                        row.number("pz_mw"),
                        -row.number("qz_mvar"),
                        Frames.inService(row),
                        null);
            });
        }
        ledger.table("asymmetric_load").forEach(row -> {
            Complex power = PandapowerSources.overPhases(draft, row);
            draft.loads.add(load(row, power.getReal(), power.getImaginary()));
        });
    }

    private void motor(SourceRow row) {
        double shaftMw = row.number("pn_mech_mw");
        double pMw = shaftMw * row.number("loading_percent", 100) / row.number("efficiency_percent", 100);
        double ratedMva = shaftMw
                / (row.number("efficiency_n_percent", row.number("efficiency_percent", 100))
                        / 100
                        * row.number("cos_phi_n", row.number("cos_phi")));
        draft.loads.add(load(row, pMw, pMw * Math.tan(Math.acos(row.number("cos_phi"))))
                .withFault(FaultSource.byCurrent(
                                FaultSource.Technology.ASYNCHRONOUS, Numbers.tidy(ratedMva), row.number("lrc_pu", 0))
                        .withROverX(FaultSource.statedROverX(row.number("rx", Double.NaN)))
                        .withRatedKv(row.number("vn_kv", 0))));
    }

    private void readShunts() {
        Map<String, List<SourceRow>> tables =
                Frames.curves(ledger.table("shunt_characteristic_table"), "id_characteristic");
        ledger.table("shunt").forEach(row -> {
            Bus bus = draft.bus(Frames.id(row, "bus"));
            double step = row.number("step", 1);
            boolean tabled = row.flag("step_dependency_table", false);
            SourceRow powers = !tabled
                    ? row
                    : tables.getOrDefault(Frames.id(row, "id_characteristic_table"), List.of()).stream()
                            .filter(entry -> entry.number("step") == step)
                            .findFirst()
                            .orElse(null);
            Require.that(powers != null || step == 0, "", "its table has no step " + Numbers.plain(step));
            double scale = (tabled ? 1 : step) * Math.pow(bus.nominalKv() / row.number("vn_kv", bus.nominalKv()), 2);
            if (powers != null) {
                draft.addShunt(
                        row.text("name"),
                        bus.id(),
                        scale * powers.number("p_mw", 0),
                        -scale * powers.number("q_mvar", 0),
                        Frames.inService(row),
                        null);
            }
        });
    }
}
