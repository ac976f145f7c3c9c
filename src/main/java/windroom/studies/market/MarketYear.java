package windroom.studies.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import windroom.grid.Generator;
import windroom.input.Require;
import windroom.operation.Fleet;
import windroom.operation.Metering;
import windroom.operation.Rule;
import windroom.operation.Rules;
import windroom.operation.Situation;
import windroom.resource.Hourly;
import windroom.resource.Profile;
import windroom.resource.ProfileTable;
import windroom.resource.Series;
import windroom.resource.TypicalYear;
import windroom.resource.WallClock;
import windroom.resource.Year;
import windroom.study.StudyInputs;
import windroom.text.Words;

/** The load, sun and tariff of a year, hour by hour and in 2,190 four-hour slots. A slot is cut into steps where the load or the price changes. */
final class MarketYear {
    /**
     * @param level its index among the year's levels
     * @param period 1 at the peak, and otherwise 0
     */
    record Step(int slot, int hourOfYear, int hours, int level, int period) {}

    /**
     * @param demand as a multiple of the network's load
     * @param sun what solar plants deliver, as a share of their rating
     * @param plants what those with a profile deliver, as a share of their most
     */
    record Level(double demand, double sun, boolean winter, double plants) {}

    static final int DAYS = 365;
    static final int SLOT_HOURS = 4;
    private static final int SLOTS_A_DAY = 24 / SLOT_HOURS;

    /** What fifteen years give one slot. A shorter record is pooled over neighbouring days. */
    static final int LEAST_SAMPLES = 15 * SLOT_HOURS;

    /** A series' load is rounded to this share of its peak, so that each level is solved once. */
    private static final double LEVEL_STEP = 0.04;

    private static final double SUN_STEP = 0.2;

    final List<Step> steps = new ArrayList<>();

    final List<Level> levels = new ArrayList<>();

    /** The same year with a step, and a slot, for each hour. */
    final List<Step> hours = new ArrayList<>();

    /** By level: the hours of the profiles that fall in it, each with the demand of the other loads. */
    private final Map<Integer, List<Situation>> meteredByLevel = new HashMap<>();

    MarketYear(MarketStudy study, StudyInputs inputs, Consumer<String> warn) {
        var metering = new Metering(inputs.profileTable(), inputs.rules().applyTo(inputs.network()));
        IntToDoubleFunction unmetered = load(study, inputs, metering.hasUnmeteredLoads() ? warn : needless -> {});
        List<Situation> metered = metered(inputs.profileTable(), metering, unmetered, warn);
        IntToDoubleFunction load = metered.isEmpty()
                ? unmetered
                : hour -> rounded(one -> metered.get(one).loadShare(), hour, LEVEL_STEP);
        IntToDoubleFunction sun = sun(study, inputs, warn);
        boolean seasonal = inputs.network().hasWinterRatings();
        for (int hour = 0; hour < DAYS * 24; hour++) {
            var level = new Level(
                    load.applyAsDouble(hour),
                    sun.applyAsDouble(hour),
                    seasonal
                            && inputs.rules()
                                    .isWinter(LocalDate.ofYearDay(2021, 1 + hour / 24)
                                                    .getMonthValue()
                                            - 1),
                    metered.isEmpty()
                            ? 0
                            : rounded(one -> metered.get(one).metered().plantShare(), hour, SUN_STEP));
            if (!levels.contains(level)) {
                levels.add(level);
            }
            if (!metered.isEmpty()) {
                meteredByLevel
                        .computeIfAbsent(levels.indexOf(level), any -> new ArrayList<>())
                        .add(metered.get(hour));
            }
            int period = hour % 24 >= study.terms().get(MarketTerm.PEAK_FROM)
                            && hour % 24 < study.terms().get(MarketTerm.PEAK_TO)
                    ? 1
                    : 0;
            hours.add(new Step(hour, hour, 1, levels.indexOf(level), period));
            Step last = hour % SLOT_HOURS == 0 ? null : steps.get(steps.size() - 1);
            if (last != null && last.period == period && levels.get(last.level).equals(level)) {
                steps.set(steps.size() - 1, new Step(last.slot, last.hourOfYear, last.hours + 1, last.level, period));
            } else {
                steps.add(new Step(hour / SLOT_HOURS, hour, 1, levels.indexOf(level), period));
            }
        }
    }

    /** For each hour of the year, the profiles' first hour at that date and time or, lacking one, on the nearest day. */
    private static List<Situation> metered(
            ProfileTable table, Metering metering, IntToDoubleFunction unmetered, Consumer<String> warn) {
        if (table.isEmpty()) {
            return List.of();
        }
        Hourly clock = table.clock();
        var ownHours = new Hourly(
                clock.firstHour(),
                clock.zone(),
                0,
                IntStream.range((int) clock.firstHour(), (int) clock.firstHour() + clock.size())
                        .map(hour -> Double.isNaN(clock.at(hour)) ? Hourly.GAP : hour)
                        .toArray());
        List<double[]> byHour = byHourOfYear(ownHours, "the table of profiles", warn);
        return IntStream.range(0, DAYS * 24)
                .mapToObj(hour -> {
                    double demand = unmetered.applyAsDouble(hour);
                    return Situation.ofHour(demand, false, new double[0], 0)
                            .following(metering.at(new int[] {(int) pooled(byHour, hour, 1, 1)[0]}, demand));
                })
                .toList();
    }

    /** At a level and a wind. Loads and plants with a profile stand at their mean over the level's hours. */
    Situation situation(int index, double wind) {
        Level level = levels.get(index);
        List<Situation> metered = meteredByLevel.getOrDefault(index, List.of());
        Situation hour = Situation.ofHour(
                metered.stream().mapToDouble(Situation::demand).average().orElse(level.demand),
                level.winter,
                new double[] {wind, level.sun},
                0);
        return metered.isEmpty()
                ? hour
                : hour.following(Situation.Metered.mean(
                        metered.stream().map(Situation::metered).toList()));
    }

    private static IntToDoubleFunction sun(MarketStudy study, StudyInputs inputs, Consumer<String> warn) {
        if (Fleet.plantsOf(inputs.network(), Generator.Plant.SOLAR).isEmpty()) {
            return hour -> 0;
        }
        return inputs.profileIfNamed(study.sunSeries())
                .map(series -> bySlot(series, Profile::solarOutput, SUN_STEP, warn))
                .orElse(hour -> inputs.rules().has(Rule.TYPICAL_YEAR) ? rounded(TypicalYear::sun, hour, SUN_STEP) : 0);
    }

    /** The mean of the hour's slot, to a step. */
    private static double rounded(IntToDoubleFunction byHour, int hour, double step) {
        int first = hour - hour % SLOT_HOURS;
        return step
                * Math.rint(IntStream.range(first, first + SLOT_HOURS)
                                .mapToDouble(byHour)
                                .average()
                                .orElseThrow()
                        / step);
    }

    private static IntToDoubleFunction load(MarketStudy study, StudyInputs inputs, Consumer<String> warn) {
        if (study.loadSeries().isEmpty() && inputs.rules().has(Rule.TYPICAL_YEAR)) {
            Rules rules = inputs.rules().with(Rule.STEADY_DEMAND, Double.NaN);
            warn.accept(rules.demandWarning(inputs.network()));
            IntToDoubleFunction demand = rules.demandByHour(inputs.network());
            return hour -> rounded(demand, hour, LEVEL_STEP);
        }
        if (study.loadSeries().isEmpty()) {
            return hour -> study.terms()
                    .share(
                            hour % 24 < 6
                                    ? MarketTerm.LOW_LOAD
                                    : hour % 24 < 16
                                            ? MarketTerm.MEDIUM_LOAD
                                            : hour % 24 >= 17 && hour % 24 < 20
                                                    ? MarketTerm.HIGH_LOAD
                                                    : MarketTerm.PEAK_LOAD);
        }
        Profile series = inputs.profile(study.loadSeries());
        double peak = series.peak();
        return bySlot(series, mw -> mw / peak, LEVEL_STEP, warn);
    }

    /** A share from each slot's mean, rounded to a step. */
    private static IntToDoubleFunction bySlot(
            Profile series, DoubleUnaryOperator share, double step, Consumer<String> warn) {
        List<double[]> values = byHourOfYear(series.hours(), "series " + Words.quoted(series.name()), warn);
        return hour -> step
                * Math.max(
                        0,
                        Math.rint(share.applyAsDouble(
                                        Arrays.stream(pooled(values, hour - hour % SLOT_HOURS, SLOT_HOURS, 1))
                                                .average()
                                                .orElseThrow())
                                / step));
    }

    /** By the record's own clock. A leap year's last day counts with the one before. */
    static List<double[]> byHourOfYear(Hourly record, String name, Consumer<String> warn) {
        Series series = record.series();
        List<double[]> hours = series.grouped(
                DAYS * 24, clock -> 24 * Math.min(DAYS - 1, clock.date().getDayOfYear() - 1) + clock.hour());
        List<double[]> slotsOfDay = series.grouped(SLOTS_A_DAY, clock -> clock.hour() / SLOT_HOURS);
        Require.that(
                slotsOfDay.stream().allMatch(values -> values.length >= LEAST_SAMPLES),
                name,
                "is too short: every four hours of the day need " + LEAST_SAMPLES + " values");
        List<double[]> months = series.grouped(Year.MONTHS, WallClock::month);
        List<String> missing = IntStream.range(0, Year.MONTHS)
                .filter(month -> months.get(month).length == 0)
                .mapToObj(Words::month)
                .toList();
        if (!missing.isEmpty()) {
            warn.accept(Words.capitalised(name) + " has nothing for " + Words.list(missing)
                    + ", so the nearest days stand in.");
        }
        return hours;
    }

    static double[] pooled(List<double[]> byHour, int firstHour, int hours, int least) {
        for (int days = 0; ; days++) {
            double[] found = IntStream.rangeClosed(-days, days)
                    .flatMap(day -> IntStream.range(firstHour, firstHour + hours)
                            .map(hour -> Math.floorMod(hour + 24 * day, byHour.size())))
                    .mapToObj(byHour::get)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            if (found.length >= least) {
                return found;
            }
        }
    }
}
