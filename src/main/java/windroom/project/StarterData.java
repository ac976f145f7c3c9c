package windroom.project;

import java.util.List;
import java.util.stream.IntStream;
import windroom.resource.PowerCurve;
import windroom.resource.Shear;
import windroom.resource.Turbine;
import windroom.resource.Weibull;
import windroom.resource.WindSite;
import windroom.resource.Year;

/**
 * What a new project starts with, so that it runs at once: the turbines and the wind of Xie and Lu, "Analysis of optimal
 * wind power integration capacity based on the scenario tree construction method", Tables 2 and 3.
 */
public final class StarterData {
    /** The paper states no heights. With the wind and the hubs at the same one, none is needed. */
    private static final double HEIGHT_M = 80;

    private static final double[] SHAPES = {1.83, 1.55, 2.16, 2.40, 2.09, 2.03, 2.12, 1.81, 1.86, 1.92, 1.81, 1.79};
    private static final double[] SCALES_MPS = {6.96, 7.32, 9.66, 10.39, 7.89, 7.68, 8.48, 7.11, 8.04, 6.83, 7.16, 7.82
    };

    private StarterData() {}

    public static WindSite placeholderWind() {
        return new WindSite(
                "Example wind",
                "The Yumen wind farm, from Xie and Lu",
                "This is a placeholder, not this network's wind. Import or enter the site's own before you rely on the money.",
                HEIGHT_M,
                Shear.OPEN_LAND,
                WindSite.STANDARD_AIR_KG_M3,
                IntStream.range(0, Year.MONTHS)
                        .mapToObj(month -> new Weibull(SHAPES[month], SCALES_MPS[month], 0))
                        .toList(),
                null);
    }

    /** Type B has the cost that the paper's results imply, not the 1,100 k$/MW of its Table 2. */
    public static List<Turbine> turbines() {
        return List.of(
                turbine("A", 0.5, 2.7, 12.4, 19.3, 1220e3, 29e3),
                turbine("B", 2, 3.4, 8.4, 15.3, 1090e3, 32e3),
                turbine("C", 1, 3.9, 11.1, 25, 1150e3, 33e3),
                turbine("D", 0.1, 4.3, 7.7, 17.9, 1250e3, 30e3));
    }

    private static Turbine turbine(
            String name,
            double ratedMw,
            double cutInMps,
            double ratedMps,
            double cutOutMps,
            double capitalPerMw,
            double upkeepPerMwYear) {
        return new Turbine(
                name,
                ratedMw,
                HEIGHT_M,
                new PowerCurve.Formula(PowerCurve.Rise.CUBIC, cutInMps, ratedMps, cutOutMps),
                capitalPerMw,
                upkeepPerMwYear);
    }
}
