package windroom.resource;

import java.util.List;
import windroom.input.Require;

/**
 * The wind at one place, month by month.
 *
 * @param source where the figures come from
 * @param heightM the height at which the distributions hold
 * @param shearExponent of the power law that moves them to hub height
 */
public record WindSite(
        String name, String source, double heightM, double shearExponent, double airDensityKgM3, List<Weibull> months) {
    public static final double STANDARD_AIR_KG_M3 = 1.225;
    public static final double OPEN_LAND_SHEAR = 1.0 / 7;
    /** The source of a site that only stands in until the user brings their own. */
    public static final String PLACEHOLDER = "Placeholder: the Yumen wind farm, from Xie and Lu";

    public WindSite {
        String place = "wind site " + name;
        Require.that(!name.isBlank(), "wind site", "needs a name");
        Require.between(place, "the height (m)", heightM, 1, 500);
        Require.between(place, "the shear exponent", shearExponent, -0.5, 1);
        Require.between(place, "the air density (kg/m³)", airDensityKgM3, 0.5, 1.6);
        Require.that(months.size() == Year.MONTHS, place, "needs twelve months, not " + months.size());
        months = List.copyOf(months);
    }

    /**
     * The wind that a turbine's power curve sees: moved to its hub, and to standard air by the cube root of the
     * density, as IEC 61400-12-1 does for pitch-regulated turbines.
     */
    public Weibull atHub(int month, Turbine turbine) {
        return months.get(month)
                .times(Math.pow(turbine.hubHeightM() / heightM, shearExponent)
                        * Math.cbrt(airDensityKgM3 / STANDARD_AIR_KG_M3));
    }

    public boolean isPlaceholder() {
        return source.equals(PLACEHOLDER);
    }
}
