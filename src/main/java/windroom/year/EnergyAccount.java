package windroom.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.resource.Year;
import windroom.solver.Limit;
import windroom.solver.opf.DispatchCheck;

/** What sites delivered and lost in a year: by asset, by period and by limit. */
public final class EnergyAccount {
    /**
     * One solved period.
     *
     * @param index its place among all the periods
     * @param hours of a year, that it stands for
     * @param offeredMw by the site
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Period(
            int index, int state, int month, double hours, double price, double[] offeredMw, Delivery delivery) {
        public double availableMw() {
            return Delivery.sum(offeredMw);
        }

        public double curtailedMw() {
            return delivery.isWhole() ? 0 : availableMw() - delivery.totalMw();
        }
    }

    /** What one limit curtails in a year. */
    public record Loss(Limit limit, double mwh, double hours) {}

    public final List<Site> sites;
    public final List<Period> periods;
    public final VoltageRanges voltages;

    private final Outputs outputs;
    private final Dispatcher.Run run;

    EnergyAccount(List<Site> sites, Outputs outputs, double[][] offeredMw, Dispatcher.Run run) {
        this.sites = sites;
        this.outputs = outputs;
        this.run = run;
        voltages = run.voltages();
        periods = periods(outputs, offeredMw, period -> run.deliveries().get(period));
    }

    private static List<Period> periods(Outputs of, double[][] offeredMw, IntFunction<Optional<Delivery>> deliveries) {
        List<Period> solved = new ArrayList<>();
        for (int period = 0; period < of.size(); period++) {
            Delivery delivery = deliveries.apply(period).orElse(null);
            if (delivery != null) {
                solved.add(new Period(
                        period,
                        of.state()[period],
                        of.month()[period],
                        of.hours()[period],
                        of.price()[period],
                        offeredMw[period],
                        delivery));
            }
        }
        return solved;
    }

    /** The hours or scenarios that merged periods stand for, each with the offers and the delivery of its merged one. */
    public List<Period> unmerged() {
        Outputs.Origin origin = outputs.origin();
        if (origin == null) {
            return periods;
        }
        double[][] offeredMw = outputs.offeredMw(sites);
        return periods(
                origin.finer(),
                Arrays.stream(origin.merged())
                        .mapToObj(period -> offeredMw[period])
                        .toArray(double[][]::new),
                period -> run.deliveries().get(origin.merged()[period]));
    }

    /** The year's sum of a power. */
    public double mwh(ToDoubleFunction<Period> mw) {
        return mwh(periods, mw);
    }

    public static double mwh(List<Period> some, ToDoubleFunction<Period> mw) {
        return Lists.sum(some, period -> period.hours * mw.applyAsDouble(period));
    }

    /** For each asset of the sites, in their order. A site's assets are curtailed alike. */
    public List<Yield> yields() {
        List<Yield> yields = new ArrayList<>();
        for (int index = 0; index < sites.size(); index++) {
            int site = index;
            for (Site.Asset asset : sites.get(site).assets()) {
                double[] share = outputs.shares().get(yields.size());
                ToDoubleFunction<Period> deliveredMw = period -> share[period.index] == 0 || asset.mw() == 0
                        ? 0
                        : asset.mw() * share[period.index] * (period.delivery.takenMw()[site] / period.offeredMw[site]);
                yields.add(new Yield(
                        mwh(period -> asset.mw() * share[period.index]),
                        mwh(deliveredMw),
                        mwh(period -> period.price * deliveredMw.applyAsDouble(period))));
            }
        }
        return yields;
    }

    public Yield total() {
        return yields().stream().reduce(Yield.NONE, Yield::plus);
    }

    /** The one that curtails most. */
    public Optional<Limit> mainLimit() {
        return byLimit().stream().findFirst().map(Loss::limit);
    }

    /** The largest first. */
    public List<Loss> byLimit() {
        return byLimit(periods);
    }

    public static List<Loss> byLimit(List<Period> some) {
        Map<Limit, Loss> losses = new LinkedHashMap<>();
        some.forEach(period -> period.delivery
                .lostMw()
                .forEach((limit, mw) -> losses.merge(
                        limit,
                        new Loss(limit, mw * period.hours, period.hours),
                        (one, other) -> new Loss(limit, one.mwh + other.mwh, one.hours + other.hours))));
        return Lists.sortedBy(losses.values(), loss -> -loss.mwh);
    }

    /** For periods that are hours, or bins of them: the MWh curtailed, by 24 × month + hour of the day. */
    public double[] curtailedByTimeOfDay(HourlyYear year) {
        int[] times = year.timesOfDay();
        var mwh = new double[24 * Year.MONTHS];
        unmerged().forEach(hour -> mwh[times[hour.index]] += hour.hours * hour.curtailedMw());
        return mwh;
    }

    /** The periods that have no solution, by their places. */
    public IntStream unsolved() {
        return IntStream.range(0, outputs.size())
                .filter(period -> run.deliveries().get(period).isEmpty());
    }

    public double unsolvedHours() {
        return unsolved().mapToDouble(period -> outputs.hours()[period]).sum();
    }

    /** The worst of the plain power flows. */
    public DispatchCheck check() {
        return periods.stream()
                .map(period -> period.delivery.check())
                .reduce(DispatchCheck.CLEAN, DispatchCheck::worse);
    }

    /** Whether every period has a power flow, and each keeps the limits. */
    public boolean isVerified() {
        return periods.size() == outputs.size() && check().passes();
    }
}
