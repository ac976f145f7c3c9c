package windroom.resource;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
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
 */
public record WindSite(
        String name,
        String source,
        String caution,
        double heightM,
        Shear shear,
        double airDensityKgM3,
        List<Weibull> months,
        @Nullable Hourly record) {
    public static final double STANDARD_AIR_KG_M3 = 1.225;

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

    /**
     * From a speed at this site to the one that {@link #curveOf} takes: moved to its hub, and to standard air by
     * the cube root of the density, as IEC 61400-12-1 does for pitch-regulated turbines.
     */
    private double hubFactor(Turbine turbine) {
        return shear.factor(heightM, turbine.hubHeightM()) * toStandardAir();
    }

    private double toStandardAir() {
        return Math.cbrt(airDensityKgM3 / STANDARD_AIR_KG_M3);
    }

    private PowerCurve curveOf(Turbine turbine) {
        return toStandardAir() == 1 ? turbine.curve() : new PowerCurve.InAir(turbine.curve(), toStandardAir());
    }

    /** From a speed at this site's height to the turbine's share of its rated power. */
    public DoubleUnaryOperator output(Turbine turbine) {
        PowerCurve curve = curveOf(turbine);
        double toHub = hubFactor(turbine);
        return speedMps -> curve.output(toHub * speedMps);
    }

    public static void checkDensity(String place, double kgM3) {
        Require.between(place, "the air density (kg/m³)", kgM3, 0.5, 1.6);
    }

    public Scenarios.Exposure exposure(int month, Turbine turbine) {
        return new Scenarios.Exposure(curveOf(turbine), months.get(month).times(hubFactor(turbine)));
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
                        record);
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
