package windroom.io.network.matpower;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Generator;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.Shunt;
import windroom.grid.Topology;
import windroom.grid.equipment.Contract;
import windroom.grid.equipment.Cost;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.VoltageDependence;
import windroom.io.network.StoredState;
import windroom.text.Numbers;

/** Writes a network as a MATPOWER case that has the same power flow. */
public final class MatpowerWriter {
    /** MATPOWER cannot solve a branch without impedance. */
    private static final double TINY_REACTANCE_PU = 1e-6;

    private final Network network;
    private final Topology topology;
    private final boolean renumbered;
    private final Map<String, Generator> regulators = new HashMap<>();
    private final StringBuilder out = new StringBuilder();

    public MatpowerWriter(Network network) {
        this.network = StoredState.withUsableStart(network);
        topology = new Topology(this.network);
        renumbered = !network.buses().stream().allMatch(bus -> bus.id().matches("[1-9]\\d{0,8}"));
        network.generators().stream()
                .filter(unit -> unit.control() != Generator.Control.FIXED)
                .sorted(Comparator.comparing(Generator::inService)
                        .thenComparing(unit -> unit.control() == Generator.Control.SLACK))
                .forEach(unit -> regulators.put(unit.bus(), unit));
    }

    /** What the format cannot hold. */
    public List<String> warnings() {
        return Stream.of(
                        renumbered
                                ? "MATPOWER needs bus numbers from 1, so buses are numbered by their row; their ids are in mpc."
                                        + CaseExtras.BUS_IDS + "."
                                : "",
                        network.branches().stream()
                                        .anyMatch(branch -> branch.rating().limitsCurrent())
                                ? "Ratings of current are written as MVA at nominal voltage."
                                : "",
                        network.branches().stream().anyMatch(branch -> branch.taps() != null)
                                ? "Tap changers are written as fixed ratios, at their present position."
                                : "",
                        network.branches().stream()
                                        .anyMatch(branch -> branch.impedance().isZero())
                                ? "Switches are written as branches of 1e-6 pu."
                                : "",
                        network.loads().stream().anyMatch(load -> !load.inService())
                                        || network.shunts().stream().anyMatch(shunt -> !shunt.inService())
                                ? "Loads and shunts that are out of service are left out."
                                : "",
                        !network.cases().isEmpty()
                                        || network.buses().stream().anyMatch(Bus::hasRatedSwitchgear)
                                        || network.branches().stream()
                                                .anyMatch(branch -> branch.listedOutage()
                                                        || branch.rating().winter() > 0)
                                        || network.generators().stream()
                                                .anyMatch(unit -> !unit.fault().equals(FaultSource.UNKNOWN)
                                                        || !unit.contract().equals(Contract.NONE))
                                ? "The queue, named cases, winter ratings, the outage list and fault data are left out."
                                : "",
                        network.loads().stream()
                                        .anyMatch(load -> !load.dependence().equals(VoltageDependence.NONE))
                                ? "Loads that vary with voltage are written as constant power, which changes the power flow."
                                : "",
                        network.generators().stream()
                                        .anyMatch(unit -> !unit.remote().bus().isEmpty())
                                ? "Generators that hold another bus are written to hold their own at its start voltage."
                                : "",
                        network.branches().stream().anyMatch(branch -> branch.reverse() != null)
                                ? "Impedances that differ by direction are written as seen from their from bus, which changes the power flow."
                                : "",
                        network.shunts().stream().anyMatch(shunt -> shunt.steps() != null)
                                ? "Switched shunts are written at their present value."
                                : "",
                        network.generators().stream().anyMatch(Generator::followsCapability)
                                ? "Capability curves are written as the reactive limits at the present output."
                                : "",
                        network.generators().stream().anyMatch(Generator::followsWeather)
                                ? "Wind and solar plants are written as generators held at their output."
                                : "")
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public String write(String name) {
        String function = name.replaceAll("[^A-Za-z0-9_]", "_");
        out.setLength(0);
        out.append("function mpc = ")
                .append(function.matches("[A-Za-z].*") ? function : "case_" + function)
                .append("\n% Written by Windroom.\nmpc.version = '2';\nmpc.baseMVA = ")
                .append(text(network.baseMva()))
                .append(";\n");
        writeBuses();
        table(
                "gen",
                "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin, and eleven unused",
                network.generators().stream().map(this::generator));
        table(
                "branch",
                "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax",
                network.branches().stream().map(this::branch));
        writeCosts();
        writePlants();
        if (network.buses().stream().anyMatch(bus -> !bus.name().isEmpty())) {
            texts("bus_name", network.buses().stream().map(Bus::name));
        }
        if (renumbered) {
            texts(CaseExtras.BUS_IDS, network.buses().stream().map(Bus::id));
        }
        List<double[]> extras = IntStream.range(0, network.branches().size())
                .mapToObj(row -> {
                    Branch branch = network.branches().get(row);
                    return new double[] {
                        row + 1,
                        perUnit(branch).g(),
                        branch.state() == Branch.State.OPEN_AT_FROM
                                ? 1
                                : branch.state() == Branch.State.OPEN_AT_TO ? 2 : 0,
                        branch.impedance().isZero() ? 1 : 0,
                        branch.ends().fromDrawnMw(),
                        branch.ends().fromInjectedMvar(),
                        branch.ends().toDrawnMw(),
                        branch.ends().toInjectedMvar()
                    };
                })
                .filter(row -> Arrays.stream(row).skip(1).anyMatch(value -> value != 0))
                .toList();
        if (!extras.isEmpty()) {
            table(
                    CaseExtras.BRANCHES,
                    "For Windroom only: branch, conductance, open end, no impedance, shunts at its ends",
                    extras.stream());
        }
        return out.toString();
    }

    private double number(String bus) {
        return renumbered ? topology.busRow(bus) + 1 : Double.parseDouble(bus);
    }

    private Impedance.PerUnit perUnit(Branch branch) {
        return branch.perUnit(network.baseMva(), topology.bus(branch.to()).nominalKv());
    }

    private void writeBuses() {
        Map<String, Complex> loads = new HashMap<>();
        Map<String, Complex> shunts = new HashMap<>();
        network.loads().stream()
                .filter(Load::inService)
                .forEach(load -> loads.merge(load.bus(), new Complex(load.pMw(), load.qMvar()), Complex::add));
        network.shunts().stream()
                .filter(Shunt::inService)
                .forEach(shunt ->
                        shunts.merge(shunt.bus(), new Complex(shunt.drawnMw(), shunt.injectedMvar()), Complex::add));
        network.branches()
                .forEach(branch -> CaseExtras.standIns(
                        branch,
                        perUnit(branch),
                        network.baseMva(),
                        (bus, power) -> shunts.merge(bus, power, Complex::add)));
        table(
                "bus",
                "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin",
                network.buses().stream().map(bus -> {
                    Complex load = loads.getOrDefault(bus.id(), Complex.ZERO);
                    Complex shunt = shunts.getOrDefault(bus.id(), Complex.ZERO);
                    int type = !bus.inService()
                            ? 4
                            : topology.isSlack(topology.busRow(bus.id()))
                                    ? 3
                                    : regulators.containsKey(bus.id())
                                                    && (requireNonNull(regulators.get(bus.id()))
                                                                    .inService()
                                                            || network.generators().stream()
                                                                    .noneMatch(unit -> unit.inService()
                                                                            && unit.bus()
                                                                                    .equals(bus.id())))
                                            ? 2
                                            : 1;
                    return new double[] {
                        number(bus.id()),
                        type,
                        load.getReal(),
                        load.getImaginary(),
                        shunt.getReal(),
                        shunt.getImaginary(),
                        1,
                        bus.startVoltagePu(),
                        bus.startAngleDeg(),
                        bus.nominalKv(),
                        1,
                        bus.voltagePu().max(),
                        bus.voltagePu().min()
                    };
                }));
    }

    /** In MATPOWER every unit at a regulated bus regulates, so one that should not is given no room to. */
    private double[] generator(Generator source) {
        Generator unit = source.dispatchable();
        Generator regulator = regulators.get(unit.bus());
        boolean beside = regulator != null && regulator.inService() && unit.inService();
        Range mvar = beside && unit.control() == Generator.Control.FIXED
                ? new Range(unit.qMvar(), unit.qMvar())
                : unit.qLimitsMvarAt(unit.pMw());
        Generator holder = regulator != null && beside ? regulator : unit;
        return Arrays.copyOf(
                new double[] {
                    number(unit.bus()),
                    unit.pMw(),
                    unit.qMvar(),
                    mvar.max(),
                    mvar.min(),
                    holder.remote().bus().isEmpty()
                            ? holder.voltagePu()
                            : topology.bus(unit.bus()).startVoltagePu(),
                    network.baseMva(),
                    unit.inService() ? 1 : 0,
                    unit.pLimitsMw().max(),
                    unit.pLimitsMw().min()
                },
                21);
    }

    private double[] branch(Branch branch) {
        Impedance.PerUnit z = perUnit(branch);
        return new double[] {
            number(branch.from()),
            number(branch.to()),
            z.r(),
            branch.impedance().isZero() ? TINY_REACTANCE_PU : z.x(),
            z.b(),
            branch.rating().inMva(topology.bus(branch.to()).nominalKv()),
            0,
            branch.rating()
                    .withValue(branch.rating().postFault())
                    .inMva(topology.bus(branch.to()).nominalKv()),
            branch.kind() == Branch.Kind.TRANSFORMER || branch.tappedRatio() != 1 ? branch.tappedRatio() : 0,
            branch.tappedShiftDeg(),
            branch.inService() ? 1 : 0,
            Math.max(-360, branch.angleLimitsDeg().min()),
            Math.min(360, branch.angleLimitsDeg().max())
        };
    }

    private void writePlants() {
        List<Generator> units = network.generators();
        if (units.stream().anyMatch(Generator::followsWeather)) {
            texts(
                    "genfuel",
                    units.stream()
                            .map(unit -> unit.followsWeather() ? unit.plant().key() : "other"));
        }
        List<double[]> held = IntStream.range(0, units.size())
                .filter(row -> !units.get(row)
                        .dispatchable()
                        .pLimitsMw()
                        .equals(units.get(row).pLimitsMw()))
                .mapToObj(row -> new double[] {
                    row + 1,
                    units.get(row).pLimitsMw().min(),
                    units.get(row).pLimitsMw().max()
                })
                .toList();
        if (!held.isEmpty()) {
            table(CaseExtras.PLANTS, "For Windroom only: generator, least and greatest MW", held.stream());
        }
    }

    private void writeCosts() {
        boolean reactive = network.generators().stream().anyMatch(unit -> unit.reactiveCost() != null);
        if (reactive || network.generators().stream().anyMatch(unit -> unit.cost() != null)) {
            List<double[]> rows = Stream.concat(
                            network.generators().stream().map(unit -> cost(unit.cost())),
                            network.generators().stream()
                                    .filter(unit -> reactive)
                                    .map(unit -> cost(unit.reactiveCost())))
                    .toList();
            int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
            table(
                    "gencost",
                    "model startup shutdown n, then the points or the coefficients",
                    rows.stream().map(row -> Arrays.copyOf(row, width)));
        }
    }

    private static double[] cost(@Nullable Cost cost) {
        if (cost instanceof Cost.Piecewise points) {
            return DoubleStream.concat(
                            DoubleStream.of(1, 0, 0, points.pieces() + 1),
                            IntStream.rangeClosed(0, points.pieces())
                                    .boxed()
                                    .flatMapToDouble(point -> DoubleStream.of(
                                            points.outputsMw().get(point),
                                            points.costsPerHour().get(point))))
                    .toArray();
        }
        List<Double> terms = cost instanceof Cost.Polynomial polynomial ? polynomial.coefficients() : List.of(0.0);
        return DoubleStream.concat(
                        DoubleStream.of(2, 0, 0, terms.size()),
                        IntStream.range(0, terms.size()).mapToDouble(term -> terms.get(terms.size() - 1 - term)))
                .toArray();
    }

    private static String text(double value) {
        return Double.isFinite(value) && Math.abs(value) < 1e-9 && value != 0
                ? Double.toString(value)
                : Numbers.plain(value);
    }

    private void table(String field, String columns, Stream<double[]> rows) {
        out.append("\n% ").append(columns).append("\nmpc.").append(field).append(" = [\n");
        rows.forEach(row ->
                out.append(Arrays.stream(row).mapToObj(MatpowerWriter::text).collect(joining("\t", "\t", ";\n"))));
        out.append("];\n");
    }

    private void texts(String field, Stream<String> texts) {
        out.append("\nmpc.").append(field).append(" = {\n");
        texts.forEach(text -> out.append("\t'")
                .append(text.replaceAll("\\p{Cntrl}|\\R", " ").replace("'", "''"))
                .append("';\n"));
        out.append("};\n");
    }
}
