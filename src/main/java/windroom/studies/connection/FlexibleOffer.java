package windroom.studies.connection;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.grid.Contract;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.resource.Year;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.flow.Newton;
import windroom.solver.flow.PowerFlow;
import windroom.solver.flow.SetPoints;
import windroom.solver.flow.TapControl;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.studies.hosting.HostingYear;
import windroom.studies.hosting.HourBins;
import windroom.study.StudyInputs;
import windroom.text.Words;

/** A year of the full request under curtailment, with the network intact and the ratings of each season. */
final class FlexibleOffer {
    /** What one rule curtails in a year. */
    static final class Curtailment {
        double totalMwh;
        double ownMwh;
        double hours;
        final Map<Limit, Double> mwhByLimit = new TreeMap<>(Comparator.comparing(Limit::text));
        final Map<Limit, Double> hoursByLimit = new HashMap<>();
        /** The new farm's, by 24 × month + hour of the day. */
        final double[] mwhByTime = new double[24 * Year.MONTHS];
    }

    private record Solved(
            HourBins.Bin bin, double offeredPu, Map<Sharing, SharedHour.Cut> cuts, Optional<Double> leastCutPu) {}

    final List<String> warnings;
    private final Map<Sharing, Curtailment> byRule = new EnumMap<>(Sharing.class);
    private final ConnectionStudy study;
    private final Connected connected;
    private final HostingYear year;
    private double availableMwh;
    private double leastTotalMwh;

    FlexibleOffer(ConnectionStudy study, StudyInputs inputs, Connected connected, long seed, Progress progress) {
        this.study = study;
        this.connected = connected;
        Network network = connected.network;
        double lightestLoad =
                network.cases().stream().mapToDouble(NamedCase::loadScale).min().orElse(1);
        year = new HostingYear(
                new HostingYear.Sources(study.turbine(), study.loadSeries(), lightestLoad, study.sunSeries(), 1, 1),
                inputs,
                CompiledGrid.keepingRatings(network),
                List.of(connected.farm.id()),
                seed);
        warnings = new ArrayList<>(year.warnings);
        int[] times = year.joined.local(clock -> 24 * clock.month() + clock.hour());
        Map<HostingYear.Sample, Integer> timeOf = IntStream.range(0, times.length)
                .boxed()
                .collect(Collectors.toMap(year.hours::get, hour -> times[hour]));
        List<Solved> solved = new ArrayList<>();
        for (boolean winter : List.of(false, true)) {
            List<HostingYear.Sample> hours = IntStream.range(0, times.length)
                    .filter(hour -> isWinter(times[hour] / 24) == winter)
                    .mapToObj(year.hours::get)
                    .toList();
            var grid = CompiledGrid.keepingRatings(
                    NamedCase.atLoad("season", 1).withWinter(winter).applyTo(network, false));
            var opf = new OptimalPowerFlow(grid);
            progress.part(winter ? 0.5 : 0, winter ? 1 : 0.5)
                    .inParallel(
                            "Curtailment",
                            hours.isEmpty() ? List.of() : HourBins.gather(hours, false),
                            (HourBins.Bin bin, Progress inner) -> solve(bin, opf, inner))
                    .forEach(found -> found.ifPresent(solved::add));
        }
        int solvedHours = solved.stream().mapToInt(one -> one.bin.hours.size()).sum();
        Require.that(solvedHours > 0, "", "no hour of the year has a power flow, even without the queue and the farm");
        Arrays.stream(Sharing.values()).forEach(rule -> byRule.put(rule, new Curtailment()));
        solved.forEach(one -> add(one, Finance.HOURS_PER_YEAR / (double) solvedHours, timeOf));
        warn(
                times.length - solvedHours,
                " no power flow even without the queue and the farm. The other hours are scaled to a year.");
        warn(
                solved.stream()
                        .filter(one -> one.leastCutPu.isEmpty())
                        .mapToInt(one -> one.bin.hours.size())
                        .sum(),
                " no optimum, so the OPF's best case takes the better rule's figure there.");
    }

    private void warn(int hours, String text) {
        if (hours > 0) {
            warnings.add(Words.count(hours, "hour has", "hours have") + text);
        }
    }

    private boolean isWinter(int month) {
        int first = study.terms().whole(ConnectionTerm.WINTER_FROM);
        return Math.floorMod(month + 1 - first, Year.MONTHS)
                <= Math.floorMod(study.terms().whole(ConnectionTerm.WINTER_TO) - first, Year.MONTHS);
    }

    private Optional<Solved> solve(HourBins.Bin bin, OptimalPowerFlow opf, Progress progress) {
        CompiledGrid grid = opf.grid();
        List<Integer> queue = IntStream.range(0, grid.units.size())
                .boxed()
                .filter(unit -> grid.units.get(unit).generator().contract().isQueued()
                        && grid.units.get(unit).generator().control() != Generator.Control.SLACK)
                .sorted(Comparator.comparing(
                        unit -> grid.units.get(unit).generator().contract(), Contract.QUEUE_ORDER))
                .toList();
        double[] firmPPu = year.unitPPu(grid, bin.mean);
        double ownPu = study.requestMw() / grid.baseMva * bin.mean[year.farmColumn[0]];
        double[] offeredPu = DoubleStream.concat(
                        queue.stream().mapToDouble(unit -> Math.max(0, firmPPu[unit])), DoubleStream.of(ownPu))
                .toArray();
        queue.forEach(unit -> firmPPu[unit] = Math.min(0, firmPPu[unit]));
        var without = new Newton(
                grid,
                SetPoints.atOutputs(grid, bin.mean[HostingYear.LOAD], firmPPu),
                List.of(),
                PowerFlow.TOLERANCE_PU / 100);
        if (!(PowerFlow.solve(without, PowerFlow.Start.STORED, true)
                && new TapControl(grid).regulate(without, true)
                && without.factor())) {
            return Optional.empty();
        }
        List<Farm> plants = Stream.concat(
                        queue.stream()
                                .map(unit ->
                                        Farm.sizedToOutput(grid.units.get(unit).node(), WindMachine.Dfig.UNITY)),
                        Stream.of(Farm.sizedToOutput(grid.node(connected.farm.id()), study.machine())))
                .toList();
        var hour = new SharedHour(study, without, bin.mean[HostingYear.LOAD], firmPPu, plants, offeredPu);
        Map<Sharing, SharedHour.Cut> cuts =
                Arrays.stream(Sharing.values()).collect(Collectors.toMap(rule -> rule, hour::under));
        return Optional.of(new Solved(
                bin,
                ownPu,
                cuts,
                cuts.values().stream().anyMatch(cut -> cut.totalPu() == 0)
                        ? Optional.of(0.0)
                        : hour.leastCutPu(opf, progress)));
    }

    private void add(Solved one, double hoursEach, Map<HostingYear.Sample, Integer> timeOf) {
        double hours = hoursEach * one.bin.hours.size();
        double toMwh = hours * connected.network.baseMva();
        availableMwh += toMwh * one.offeredPu;
        leastTotalMwh += toMwh
                * one.leastCutPu.orElseGet(() -> one.cuts.values().stream()
                        .mapToDouble(SharedHour.Cut::totalPu)
                        .min()
                        .orElseThrow());
        one.cuts.forEach((rule, cut) -> {
            Curtailment sums = under(rule);
            sums.totalMwh += toMwh * cut.totalPu();
            sums.hours += cut.ownPu().isEmpty() ? 0 : hours;
            cut.ownPu().forEach((limit, pu) -> {
                sums.ownMwh += toMwh * pu;
                sums.mwhByLimit.merge(limit, toMwh * pu, Double::sum);
                sums.hoursByLimit.merge(limit, hours, Double::sum);
                one.bin.hours.forEach(
                        hour -> sums.mwhByTime[requireNonNull(timeOf.get(hour))] += toMwh * pu / one.bin.hours.size());
            });
        });
    }

    Curtailment under(Sharing rule) {
        return requireNonNull(byRule.get(rule));
    }

    double ownPercent(Sharing rule) {
        return 100 * under(rule).ownMwh / availableMwh;
    }

    boolean isCutByTheStep() {
        return under(Sharing.LAST_IN).mwhByLimit.keySet().stream()
                .anyMatch(limit -> limit.kind() == Limit.Kind.VOLTAGE_STEP);
    }

    double leastTotalMwh() {
        return leastTotalMwh;
    }
}
