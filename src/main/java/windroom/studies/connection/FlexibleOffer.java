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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.grid.Request;
import windroom.input.Require;
import windroom.operation.Curtailment;
import windroom.operation.HourBins;
import windroom.operation.HourlyYear;
import windroom.operation.Operator;
import windroom.operation.Plant;
import windroom.operation.Sharing;
import windroom.operation.Situation;
import windroom.progress.Progress;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.study.StudyInputs;
import windroom.text.Words;

/** A year of the full request under curtailment, with the network intact and the ratings of each season. */
final class FlexibleOffer {
    /** What one rule curtails in a year. */
    static final class Losses {
        double totalMwh;
        double ownMwh;
        double hours;
        final Map<Limit, Double> mwhByLimit = new TreeMap<>(Comparator.comparing(Limit::text));
        final Map<Limit, Double> hoursByLimit = new HashMap<>();
        /** The new farm's, by 24 × month + hour of the day. */
        final double[] mwhByTime = new double[24 * Year.MONTHS];
    }

    /** What one rule curtails in a bin: of all plants, and of the new farm by the limit that caused it. */
    private record Cut(double totalPu, Map<Limit, Double> ownPu) {}

    private record Solved(
            HourBins.Bin bin, double offeredPu, Map<Sharing, Cut> cuts, Optional<Double> leastCutPu, boolean isSure) {}

    final List<String> warnings;
    private final Map<Sharing, Losses> byRule = new EnumMap<>(Sharing.class);
    private final HourlyYear year;
    private final int source;
    private final boolean withBestCase;
    private final List<Integer> queue;
    /** The queue in its order, and the new farm last. */
    private final List<Plant> plants;

    private double availableMwh;
    private double leastTotalMwh;

    FlexibleOffer(
            ConnectionStudy study,
            StudyInputs inputs,
            Connected connected,
            boolean withBestCase,
            long seed,
            Progress progress) {
        this.withBestCase = withBestCase;
        boolean solar = study.applicant().technology() == Request.Technology.SOLAR;
        // The farm stands in the wind of the bus that it is connected to.
        year = new HourlyYear(
                study.yearOf(inputs, 1, bus -> bus.equals(connected.farm.id()) ? connected.anchors.get(0) : bus)
                        .withNewSolar(solar),
                connected.network,
                inputs.rules(),
                solar ? List.of() : List.of(connected.farm.id()),
                seed);
        source = solar ? year.sunSource : year.farmSource[0];
        warnings = new ArrayList<>(year.warnings);
        queue = year.fleet.queue();
        plants = Stream.concat(
                        queue.stream().map(year.fleet::plant),
                        Stream.of(Plant.proposed(connected.farm.id(), study.machine(), study.requestMw())))
                .toList();
        Function<Situation, Operator> operators = year.fleet.operatorsAround(year.typical(), queue, true);
        var opf = new OptimalPowerFlow(year.fleet.grid);
        List<Solved> solved = progress
                .inParallel(
                        "Curtailment",
                        HourBins.gather(year.hours, false, true),
                        (bin, inner) -> Optional.of(operators.apply(bin.mean))
                                .filter(operator -> operator.trouble().isEmpty())
                                .map(whole -> uncurtailed(bin, whole)
                                        .or(() -> whole.around(plants.stream()
                                                        .map(Plant::bus)
                                                        .toList())
                                                .map(part -> solve(bin, part, opf, inner))
                                                .filter(Solved::isSure))
                                        .orElseGet(() -> solve(bin, whole, opf, inner))))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        int solvedHours = solved.stream().mapToInt(one -> one.bin.hours.size()).sum();
        Require.that(solvedHours > 0, "", "no hour of the year has a power flow, even without the queue and the farm");
        int[] times = year.timesOfDay();
        Map<Situation, Integer> timeOf = IntStream.range(0, times.length)
                .boxed()
                .collect(Collectors.toMap(year.hours::get, hour -> times[hour]));
        Arrays.stream(Sharing.values()).forEach(rule -> byRule.put(rule, new Losses()));
        solved.forEach(one -> add(one, Finance.HOURS_PER_YEAR / solvedHours, timeOf));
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

    /** The queue's, and the new plant's last. */
    private double[] offeredPu(HourBins.Bin bin) {
        return DoubleStream.concat(
                        queue.stream().mapToDouble(unit -> Math.max(0, year.fleet.outputMw(unit, bin.mean))),
                        DoubleStream.of(
                                plants.get(queue.size()).ratingMw() * bin.mean.weather()[source]))
                .map(mw -> mw / year.fleet.grid.baseMva)
                .toArray();
    }

    /** Most bins need one power flow, which is less work than their equivalents. */
    private Optional<Solved> uncurtailed(HourBins.Bin bin, Operator whole) {
        double[] offeredPu = offeredPu(bin);
        return Optional.of(new Solved(bin, offeredPu[queue.size()], Map.of(), Optional.of(0.0), true))
                .filter(any -> whole.solve(plants, offeredPu, Plant.usualRatios(plants))
                        .holds());
    }

    private Solved solve(HourBins.Bin bin, Operator operator, OptimalPowerFlow opf, Progress progress) {
        double[] offeredPu = offeredPu(bin);
        double ownPu = offeredPu[queue.size()];
        double wholePu = Arrays.stream(offeredPu).sum();
        Map<Sharing, Cut> cuts = new EnumMap<>(Sharing.class);
        boolean sure = true;
        for (Sharing rule : withBestCase ? List.of(Sharing.values()) : List.of(Sharing.LAST_IN)) {
            Curtailment taken = operator.curtail(plants, offeredPu, rule);
            cuts.put(rule, new Cut(wholePu - taken.totalTakenPu(), taken.lostPu()));
            sure &= !taken.needsTheWholeGrid();
        }
        return new Solved(
                bin,
                ownPu,
                cuts,
                !withBestCase || cuts.values().stream().anyMatch(cut -> cut.totalPu == 0)
                        ? Optional.of(0.0)
                        : operator.curtailOptimally(plants, offeredPu, opf, progress)
                                .mostTakenPu()
                                .map(takenPu -> Math.max(0, wholePu - takenPu)),
                sure);
    }

    private void add(Solved one, double hoursEach, Map<Situation, Integer> timeOf) {
        double hours = hoursEach * one.bin.hours.size();
        double toMwh = hours * year.fleet.grid.baseMva;
        availableMwh += toMwh * one.offeredPu;
        leastTotalMwh += toMwh
                * one.leastCutPu.orElseGet(() -> one.cuts.values().stream()
                        .mapToDouble(Cut::totalPu)
                        .min()
                        .orElseThrow());
        one.cuts.forEach((rule, cut) -> {
            Losses sums = under(rule);
            sums.totalMwh += toMwh * cut.totalPu;
            sums.hours += cut.ownPu.isEmpty() ? 0 : hours;
            cut.ownPu.forEach((limit, pu) -> {
                sums.ownMwh += toMwh * pu;
                sums.mwhByLimit.merge(limit, toMwh * pu, Double::sum);
                sums.hoursByLimit.merge(limit, hours, Double::sum);
                one.bin.hours.forEach(
                        hour -> sums.mwhByTime[requireNonNull(timeOf.get(hour))] += toMwh * pu / one.bin.hours.size());
            });
        });
    }

    Losses under(Sharing rule) {
        return requireNonNull(byRule.get(rule));
    }

    double ownPercent(Sharing rule) {
        return 100 * under(rule).ownMwh / availableMwh;
    }

    boolean isCutByAVoltageChange() {
        return under(Sharing.LAST_IN).mwhByLimit.keySet().stream()
                .anyMatch(limit -> limit.kind().isVoltageChange());
    }

    double leastTotalMwh() {
        return leastTotalMwh;
    }
}
