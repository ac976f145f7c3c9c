package windroom.resource;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import windroom.input.Require;
import windroom.text.Words;

/**
 * The wind at one place, month by month.
 *
 * @param source where the figures come from
 * @param caution what makes them doubtful, repeated by every study that uses them; or empty
 * @param heightM the height at which the distributions and the record hold
 * @param record the measured speeds, where the site came from a series
 * @param lostShare of a farm's energy, to wakes and the like; a study sets it from its rules, and it is never stored
 */
public record WindSite(
        String name,
        String source,
        String caution,
        double heightM,
        Shear shear,
        double airDensityKgM3,
        List<Weibull> months,
        @Nullable Hourly record,
        double lostShare) {
    public static final double STANDARD_AIR_KG_M3 = 1.225;

    /** Any slower, and the rated speed could pass the cut-out. */
    private static final double LEAST_SLOWING = 0.5;

    private static final Map<WindSite, Map<Turbine, Double>> SLOWINGS =
            Collections.synchronizedMap(new WeakHashMap<>());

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
        this(name, source, caution, heightM, shear, airDensityKgM3, months, record, 0);
    }

    public WindSite losing(double share) {
        return new WindSite(name, source, caution, heightM, shear, airDensityKgM3, months, record, share);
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
        DoubleUnaryOperator energy =
                factor -> Scenarios.capacityFactor(month -> exposure(month, turbine, factor * toStandardAir()));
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
        PowerCurve curve = curveOf(turbine, toCurve(turbine));
        double toHub = shear.factor(heightM, turbine.hubHeightM()) * toCurve(turbine);
        return speedMps -> curve.output(toHub * speedMps);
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

    /** With every speed multiplied. The record stays as it is. */
    public WindSite times(double factor) {
        return factor == 1
                ? this
                : new WindSite(
                        name,
                        source,
                        caution,
                        heightM,
                        shear,
                        airDensityKgM3,
                        months.stream().map(month -> month.times(factor)).toList(),
                        record,
                        lostShare);
    }

    public WindSite named(String other) {
        return new WindSite(other, source, caution, heightM, shear, airDensityKgM3, months, record);
    }

    /** The caution as a study's warning, if there is one. */
    public Optional<String> warning() {
        return Optional.of(caution)
                .filter(text -> !text.isEmpty())
                .map(text -> "Wind site " + Words.quoted(name) + ": " + text);
    }

    /** Once every month is the user's own, what was said of the old figures no longer holds. */
    public WindSite withMonths(List<Weibull> entered) {
        boolean allNew = IntStream.range(0, Year.MONTHS)
                .noneMatch(month -> entered.get(month).equals(months.get(month)));
        return allNew
                ? new WindSite(name, "", "", heightM, shear, airDensityKgM3, entered, null)
                : new WindSite(name, source, caution, heightM, shear, airDensityKgM3, entered, record);
    }
}
