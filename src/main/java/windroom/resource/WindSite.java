package windroom.resource;

import static java.util.Objects.requireNonNull;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.stored.Flat;
import windroom.stored.Key;
import windroom.stored.Usual;
import windroom.text.Notice;
import windroom.text.Words;

/**
 * The wind at one place, month by month.
 *
 * @param source where the figures come from
 * @param caution what makes them doubtful, repeated by every study that uses them; or empty
 * @param heightM the height at which the distributions and the record hold
 * @param record the measured speeds, where the site came from a series
 * @param recordFits the fits that describe the record as it was measured. Where a month differs, its hours are rescaled to it
 * @param lostShare of a farm's energy, to wakes and the like; a study sets it from its rules, and it is never stored
 */
@RecordBuilder
public record WindSite(
        String name,
        @Usual String source,
        @Usual String caution,
        double heightM,
        @Flat Shear shear,
        double airDensityKgM3,
        List<Weibull> months,
        @Nullable Hourly record,
        @Usual List<Weibull> recordFits,
        @Key(Key.NONE) @Usual double lostShare)
        implements WindSiteBuilder.With {
    public static final double STANDARD_AIR_KG_M3 = 1.225;

    private static final double[] YUMEN_SHAPES = {1.83, 1.55, 2.16, 2.40, 2.09, 2.03, 2.12, 1.81, 1.86, 1.92, 1.81, 1.79
    };
    private static final double[] YUMEN_SCALES_MPS = {
        6.96, 7.32, 9.66, 10.39, 7.89, 7.68, 8.48, 7.11, 8.04, 6.83, 7.16, 7.82
    };

    /** What a new project starts with: Table 3 of Xie and Lu, who state no height. */
    public static final WindSite PLACEHOLDER = new WindSite(
            "Example wind",
            "The Yumen wind farm, from Xie and Lu",
            "This is a placeholder, not this network's wind. Import or enter the site's own before you rely on the money.",
            80,
            Shear.OPEN_LAND,
            STANDARD_AIR_KG_M3,
            IntStream.range(0, Year.MONTHS)
                    .mapToObj(month -> new Weibull(YUMEN_SHAPES[month], YUMEN_SCALES_MPS[month], 0))
                    .toList(),
            null);

    /** Any slower, and the rated speed could pass the cut-out. */
    private static final double LEAST_SLOWING = 0.5;

    private static final Map<WindSite, Map<Turbine, Double>> SLOWINGS =
            Collections.synchronizedMap(new WeakHashMap<>());

    private static final Map<WindSite, SpeedCounts> SPEED_COUNTS = Collections.synchronizedMap(new WeakHashMap<>());

    public WindSite {
        String place = "wind site " + name;
        Require.that(!name.isBlank(), "wind site", "needs a name");
        Require.between(place, "the height (m)", heightM, 1, 500);
        Require.that(
                !(shear instanceof Shear.LogLaw law) || 2 * law.roughnessM() <= heightM,
                place,
                "the height must be at least twice the roughness length");
        checkDensity(place, airDensityKgM3);
        Require.that(months.size() == Year.MONTHS, place, "needs twelve months, not " + months.size());
        months = List.copyOf(months);
        recordFits = record == null || recordFits.isEmpty() ? months : List.copyOf(recordFits);
        Require.that(
                recordFits.size() == Year.MONTHS, place, "needs twelve fits of its record, not " + recordFits.size());
    }

    public WindSite(
            String name,
            String source,
            String caution,
            double heightM,
            Shear shear,
            double airDensityKgM3,
            List<Weibull> months,
            @Nullable Hourly record) {
        this(name, source, caution, heightM, shear, airDensityKgM3, months, record, months, 0);
    }

    /**
     * From a speed at the hub to the one on the power curve: to standard air by the cube root of the density, as IEC
     * 61400-12-1 does for pitch-regulated turbines, and slower by as much as loses the lost share of the energy. So a
     * farm still reaches its rating in strong wind, and the network is judged at that.
     */
    private double toCurve(Turbine turbine) {
        return toStandardAir()
                * (lostShare == 0
                        ? 1
                        : SLOWINGS.computeIfAbsent(this, any -> new ConcurrentHashMap<>())
                                .computeIfAbsent(turbine, this::slowing));
    }

    private double slowing(Turbine turbine) {
        DoubleUnaryOperator energy = factor -> capacityFactor(turbine, factor * toStandardAir());
        double net = (1 - lostShare) * energy.applyAsDouble(1);
        Require.that(
                energy.applyAsDouble(LEAST_SLOWING) <= net,
                "wind site " + name,
                "is too windy for such high wake, availability and electrical losses; enter a part of them as other yield losses");
        return net > 0
                ? new BrentSolver(1e-9).solve(100, factor -> energy.applyAsDouble(factor) - net, LEAST_SLOWING, 1)
                : 1;
    }

    private double toStandardAir() {
        return Math.cbrt(airDensityKgM3 / STANDARD_AIR_KG_M3);
    }

    private static PowerCurve curveOf(Turbine turbine, double toCurve) {
        return toCurve == 1 ? turbine.curve() : new PowerCurve.InAir(turbine.curve(), toCurve);
    }

    /** From a speed at this site's height to the turbine's share of its rated power. */
    public DoubleUnaryOperator output(Turbine turbine) {
        return output(turbine, toCurve(turbine));
    }

    private DoubleUnaryOperator output(Turbine turbine, double toCurve) {
        DoubleUnaryOperator curve = curveOf(turbine, toCurve).asFunction();
        double toHub = shear.factor(heightM, turbine.hubHeightM()) * toCurve;
        return speedMps -> curve.applyAsDouble(toHub * speedMps);
    }

    /** Mean output over rated power, before curtailment: on the record where there is one, and else on the fits. */
    public double capacityFactor(Turbine turbine) {
        return capacityFactor(turbine, toCurve(turbine));
    }

    private double capacityFactor(Turbine turbine, double toCurve) {
        return record == null
                ? Scenarios.capacityFactor(month -> exposure(month, turbine, toCurve))
                : SPEED_COUNTS
                        .computeIfAbsent(this, site -> SpeedCounts.of(requireNonNull(site.hours())))
                        .mean(output(turbine, toCurve));
    }

    /** The record as studies read it: each speed keeps its rank in its month, under the fit that the month now has. */
    public @Nullable Hourly hours() {
        if (record == null || months.equals(recordFits)) {
            return record;
        }
        var clock = new WallClock(record.zone());
        return Hourly.of(
                record.firstHour(),
                record.zone(),
                LongStream.range(record.firstHour(), record.firstHour() + record.size())
                        .mapToDouble(hour -> {
                            int month = clock.at(3600 * hour).month();
                            Weibull from = recordFits.get(month);
                            Weibull to = months.get(month);
                            return to.scaleMps()
                                    * Math.pow(record.at(hour) / from.scaleMps(), from.shape() / to.shape());
                        })
                        .toArray());
    }

    /** Whether it is still the example that a new project starts with, which is no network's wind. */
    public boolean isPlaceholder() {
        return record == null
                && !caution.isEmpty()
                && IntStream.range(0, Year.MONTHS)
                        .allMatch(month -> months.get(month).shape() == YUMEN_SHAPES[month]);
    }

    public static void checkDensity(String place, double kgM3) {
        Require.between(place, "the air density (kg/m³)", kgM3, 0.5, 1.6);
    }

    public Scenarios.Exposure exposure(int month, Turbine turbine) {
        return exposure(month, turbine, toCurve(turbine));
    }

    private Scenarios.Exposure exposure(int month, Turbine turbine, double toCurve) {
        return new Scenarios.Exposure(
                curveOf(turbine, toCurve),
                months.get(month).times(shear.factor(heightM, turbine.hubHeightM()) * toCurve));
    }

    public double meanMps() {
        return IntStream.range(0, Year.MONTHS)
                .mapToDouble(month -> Year.share(month) * months.get(month).meanMps())
                .sum();
    }

    /** With every speed multiplied. */
    public WindSite times(double factor) {
        return factor == 1
                ? this
                : withMonths(months.stream().map(month -> month.times(factor)).toList());
    }

    /** The caution as a study's warning, if there is one. */
    public Optional<Notice> warning() {
        return Optional.of(caution)
                .filter(text -> !text.isEmpty())
                .map(text -> Notice.serious("windCaution", Words.quoted(name), text));
    }

    /** Once every month is the user's own, what was said of the old fits no longer holds. A record stays, and follows them. */
    public WindSite entering(List<Weibull> entered) {
        boolean allNew = record == null
                && IntStream.range(0, Year.MONTHS)
                        .noneMatch(month -> entered.get(month).equals(months.get(month)));
        return (allNew ? withSource("").withCaution("") : this).withMonths(entered);
    }
}
