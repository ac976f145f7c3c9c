package windroom.io.project;

import windroom.input.BadInput;
import windroom.resource.PowerCurve;
import windroom.resource.Turbine;
import windroom.resource.Weibull;
import windroom.resource.WindSite;

/** The stored shape of wind sites and turbines. */
final class WindShape {
    private WindShape() {}

    static Entry write(WindSite site) {
        return new Entry()
                .put("name", site.name())
                .unlessEmpty("source", site.source())
                .put("heightM", site.heightM())
                .put("shearExponent", site.shearExponent())
                .put("airDensityKgM3", site.airDensityKgM3())
                .objects(
                        "months",
                        site.months(),
                        month -> new Entry()
                                .put("k", month.shape())
                                .put("cMps", month.scaleMps())
                                .unless(0, "calmShare", month.calmShare()));
    }

    static WindSite readSite(Stored in) {
        return new WindSite(
                in.text("name"),
                in.textOrEmpty("source"),
                in.number("heightM"),
                in.number("shearExponent"),
                in.number("airDensityKgM3"),
                in.objects(
                        "months",
                        month -> new Weibull(month.number("k"), month.number("cMps"), month.number("calmShare", 0))));
    }

    static Entry write(Turbine turbine) {
        var out = new Entry()
                .put("name", turbine.name())
                .put("ratedMw", turbine.ratedMw())
                .put("hubHeightM", turbine.hubHeightM());
        if (turbine.curve() instanceof PowerCurve.Formula curve) {
            out.put("curve", curve.rise())
                    .put("cutInMps", curve.cutInMps())
                    .put("ratedMps", curve.ratedMps())
                    .put("cutOutMps", curve.cutOutMps());
        }
        return out.put("capitalPerMw", turbine.capitalPerMw()).put("upkeepPerMwYear", turbine.upkeepPerMwYear());
    }

    static Turbine readTurbine(Stored in) {
        String name = in.text("name");
        PowerCurve curve = BadInput.inside(
                "turbine " + name,
                () -> new PowerCurve.Formula(
                        in.choice("curve", PowerCurve.Rise.values()),
                        in.number("cutInMps"),
                        in.number("ratedMps"),
                        in.number("cutOutMps")));
        return new Turbine(
                name,
                in.number("ratedMw"),
                in.number("hubHeightM"),
                curve,
                in.number("capitalPerMw"),
                in.number("upkeepPerMwYear"));
    }
}
