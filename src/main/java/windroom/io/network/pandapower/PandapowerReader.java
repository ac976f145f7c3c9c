package windroom.io.network.pandapower;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import windroom.grid.Bus;
import windroom.grid.Cost;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Range;
import windroom.io.network.NetworkDraft;
import windroom.project.Position;
import windroom.text.Numbers;

/** Reads a pandapower network of version 2 or 3. A bus's id is its index. */
public final class PandapowerReader {
    private static final List<String> NOT_MODELLED =
            List.of("svc", "ssc", "vsc", "tcsc", "bus_dc", "line_dc", "asymmetric_load", "asymmetric_sgen");

    private final JsonNode net;
    private final NetworkDraft draft = new NetworkDraft();
    private final Map<String, Cost> costs = new HashMap<>();

    private PandapowerReader(String text) {
        net = Frame.unwrap(Frame.parse(text));
    }

    public static boolean recognises(String text) {
        String head = text.substring(0, Math.min(text.length(), 3000));
        return text.stripLeading().startsWith("{")
                && !head.contains("\"formatVersion\"")
                && (head.contains("pandapowerNet") || head.contains("pandas"));
    }

    public static NetworkDraft read(String text) {
        return new PandapowerReader(text).read();
    }

    private Frame frame(String name) {
        return new Frame(net, name);
    }

    private NetworkDraft read() {
        readBuses();
        frame("poly_cost")
                .forEach(row -> costs.put(
                        row.text("et") + " " + row.id("element"),
                        new Cost.Polynomial(List.of(
                                row.number("cp0_eur", 0),
                                row.number("cp1_eur_per_mw", 0),
                                row.number("cp2_eur_per_mw2", 0)))));
        frame("pwl_cost").forEach(row -> draft.remark("Piecewise costs are left out", row.label()));
        readLoads();
        readSources();
        frame("shunt").forEach(row -> {
            double scale = row.number("step", 1)
                    * Math.pow(
                            draft.bus(row.id("bus")).nominalKv()
                                    / row.number(
                                            "vn_kv", draft.bus(row.id("bus")).nominalKv()),
                            2);
            draft.addShunt(
                    row.text("name"),
                    row.id("bus"),
                    scale * row.number("p_mw", 0),
                    -scale * row.number("q_mvar", 0),
                    row.inService());
        });
        draft.chooseBase();
        new PandapowerBranches(net, draft).read();
        NOT_MODELLED.forEach(table -> frame(table).rows.stream()
                .filter(Frame.Row::inService)
                .forEach(row -> draft.remark("Left out, since they are not modelled", row.label())));
        frame("controller")
                .forEach(row ->
                        draft.remark("Controllers are left out; taps and set points stay as stored", row.label()));
        return draft;
    }

    private void readBuses() {
        Map<String, Frame.Row> solved = new HashMap<>();
        frame("res_bus").forEach(row -> solved.put(row.index, row));
        Map<String, Frame.Row> places = new HashMap<>();
        frame("bus_geodata").forEach(row -> places.put(row.index, row));
        frame("bus").forEach(row -> {
            Optional<Frame.Row> state = Optional.ofNullable(solved.get(row.index));
            // pandapower writes 0 and 2 pu for "no limit".
            boolean limited = row.number("min_vm_pu", 0) > 0 && row.number("max_vm_pu", 2) < 2;
            if (!limited) {
                draft.remark("Buses without voltage limits get 0.9 to 1.1 pu", "");
            }
            draft.add(new Bus(
                    row.index,
                    row.text("name"),
                    row.number("vn_kv"),
                    new Range(
                            row.number("min_vm_pu", 0) > 0 ? row.number("min_vm_pu") : 0.9,
                            row.number("max_vm_pu", 2) < 2 ? row.number("max_vm_pu") : 1.1),
                    state.map(found -> found.number("vm_pu", 1)).orElse(1.0),
                    state.map(found -> found.number("va_degree", 0)).orElse(0.0),
                    row.inService()));
            JsonNode point = row.text("geo").startsWith("{")
                    ? Frame.parse(row.text("geo")).path("coordinates")
                    : row.cell("geo").path("coordinates");
            Optional<Frame.Row> place = Optional.ofNullable(places.get(row.index));
            double x = place.map(found -> found.number("x", Double.NaN))
                    .orElse(point.path(0).asDouble(Double.NaN));
            double y = place.map(found -> found.number("y", Double.NaN))
                    .orElse(point.path(1).asDouble(Double.NaN));
            if (Math.abs(x) < 1e9 && Math.abs(y) < 1e9) {
                draft.coordinates.put(row.index, new Position(x, -y));
            }
        });
    }

    private void readLoads() {
        for (String table : List.of("load", "storage")) {
            frame(table).forEach(row -> {
                draft.addLoad(
                        row.text("name"),
                        row.id("bus"),
                        row.number("p_mw") * row.number("scaling", 1),
                        row.number("q_mvar", 0) * row.number("scaling", 1),
                        row.inService());
                if (table.equals("storage")) {
                    draft.remark("Storage is held as a load at its present power", row.label());
                } else if (Stream.of("z", "i", "z_p", "z_q", "i_p", "i_q")
                        .anyMatch(part -> row.number("const_" + part + "_percent", 0) != 0)) {
                    draft.remark("Loads that vary with voltage are held at their nominal power", row.label());
                }
            });
        }
        frame("motor").forEach(row -> {
            double pMw = row.number("pn_mech_mw")
                    * row.number("loading_percent", 100)
                    / row.number("efficiency_percent", 100)
                    * row.number("scaling", 1);
            draft.addLoad(
                    row.text("name"),
                    row.id("bus"),
                    pMw,
                    pMw * Math.tan(Math.acos(row.number("cos_phi"))),
                    row.inService());
        });
        for (String table : List.of("ward", "xward")) {
            frame(table).forEach(row -> {
                draft.addLoad(row.label(), row.id("bus"), row.number("ps_mw"), row.number("qs_mvar"), row.inService());
                draft.addShunt(
                        row.label(), row.id("bus"), row.number("pz_mw"), -row.number("qz_mvar"), row.inService());
            });
        }
    }

    private void readSources() {
        frame("ext_grid").forEach(row -> {
            add(
                    row,
                    Generator.of(
                                    draft.nextGeneratorId(),
                                    row.id("bus"),
                                    Generator.Control.SLACK,
                                    0,
                                    0,
                                    row.number("vm_pu", 1))
                            .withPlant(Generator.Plant.EXTERNAL_GRID));
            draft.buses.put(row.id("bus"), draft.bus(row.id("bus")).withStartAngleDeg(row.number("va_degree", 0)));
        });
        frame("gen")
                .forEach(row -> add(
                        row,
                        Generator.of(
                                draft.nextGeneratorId(),
                                row.id("bus"),
                                row.flag("slack", false) ? Generator.Control.SLACK : Generator.Control.VOLTAGE,
                                row.number("p_mw") * row.number("scaling", 1),
                                0,
                                row.number("vm_pu", 1))));
        frame("sgen").forEach(row -> {
            String type = row.text("type").toLowerCase(Locale.ROOT);
            add(
                    row,
                    Generator.of(
                                    draft.nextGeneratorId(),
                                    row.id("bus"),
                                    Generator.Control.FIXED,
                                    row.number("p_mw") * row.number("scaling", 1),
                                    row.number("q_mvar", 0) * row.number("scaling", 1),
                                    1)
                            .withPlant(
                                    type.matches("wp|wt|.*wind.*")
                                            ? Generator.Plant.WIND
                                            : type.matches(".*(pv|solar).*")
                                                    ? Generator.Plant.SOLAR
                                                    : Generator.Plant.CONVENTIONAL));
        });
        frame("dcline").forEach(row -> {
            double sentMw = row.number("p_mw");
            double arrivingMw = Math.abs(sentMw) * (1 - row.number("loss_percent", 0) / 100) - row.number("loss_mw", 0);
            for (String end : List.of("from", "to")) {
                double pMw = end.equals("from") == (sentMw >= 0) ? -Math.abs(sentMw) : arrivingMw;
                draft.generators.add(Generator.of(
                                draft.nextGeneratorId(),
                                draft.bus(row.id(end + "_bus")).id(),
                                Generator.Control.VOLTAGE,
                                pMw,
                                0,
                                row.number("vm_" + end + "_pu"))
                        .with(unit -> unit.name(row.label())
                                .pLimitsMw(new Range(pMw, pMw))
                                .inService(row.inService())));
            }
            draft.remark("DC lines stand as a generator at each end", row.label());
        });
    }

    /** A unit that pandapower's OPF may not move, or that has no limits, keeps its output in ours. */
    private void add(Frame.Row row, Generator unit) {
        boolean slack = unit.control() == Generator.Control.SLACK;
        boolean fixed = unit.control() == Generator.Control.FIXED;
        boolean movable =
                slack || (row.flag("controllable", !fixed) && !Double.isNaN(row.number("max_p_mw", Double.NaN)));
        Range mw = movable
                ? new Range(
                        row.number("min_p_mw", slack ? Double.NEGATIVE_INFINITY : 0),
                        row.number("max_p_mw", Double.POSITIVE_INFINITY))
                : unit.followsWeather()
                        ? new Range(0, Math.max(unit.pMw(), row.number("p_mw")))
                        : new Range(unit.pMw(), unit.pMw());
        Range mvar = fixed && !movable
                ? new Range(unit.qMvar(), unit.qMvar())
                : new Range(
                        row.number("min_q_mvar", Double.NEGATIVE_INFINITY),
                        row.number("max_q_mvar", Double.POSITIVE_INFINITY));
        draft.generators.add(unit.with(whole -> whole.name(row.text("name"))
                .bus(draft.bus(unit.bus()).id())
                .pLimitsMw(mw)
                .qLimitsMvar(mvar)
                .cost(costs.get(row.label()))
                .fault(fault(row, unit))
                .inService(row.inService())));
    }

    /** What pandapower's short-circuit calculation reads, as far as the row has it. */
    private FaultSource fault(Frame.Row row, Generator unit) {
        if (unit.plant() == Generator.Plant.EXTERNAL_GRID) {
            return FaultSource.grid(
                    row.number("s_sc_max_mva", 0), row.number("s_sc_min_mva", 0), row.number("rx_max", 0));
        }
        double mva = row.number("sn_mva", 0);
        double kv = draft.bus(unit.bus()).nominalKv();
        double reactancePu = row.number("xdss_pu", 0);
        if (reactancePu > 0) {
            return FaultSource.synchronous(
                    mva,
                    Numbers.tidy(100 * reactancePu),
                    row.number("cos_phi", 0),
                    Numbers.tidy(row.number("rdss_ohm", 0) * mva / Math.pow(row.number("vn_kv", kv), 2) / reactancePu));
        }
        FaultSource found = switch (row.text("generator_type")) {
            case "async" -> FaultSource.byCurrent(FaultSource.Technology.ASYNCHRONOUS, mva, row.number("lrc_pu", 0));
            // IEC 60909: Z = √2·κ·U / (√3·i), from the highest instantaneous current i.
            case "async_doubly_fed" ->
                FaultSource.byCurrent(
                        FaultSource.Technology.DFIG,
                        mva,
                        mva == 0
                                ? 0
                                : Numbers.tidy(Math.sqrt(1.5)
                                        * kv
                                        * row.number("max_ik_ka", 0)
                                        / row.number("kappa", 1.7)
                                        / mva));
            default -> FaultSource.byCurrent(FaultSource.Technology.CONVERTER, mva, row.number("k", 0));
        };
        return found.currentPu() > 0 ? found.withROverX(row.number("rx", 0)) : FaultSource.UNKNOWN;
    }
}
