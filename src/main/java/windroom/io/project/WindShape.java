package windroom.io.project;

import java.util.List;
import java.util.function.Function;
import windroom.grid.WindMachine;
import windroom.input.BadInput;
import windroom.resource.Hourly;
import windroom.resource.PowerCurve;
import windroom.resource.Profile;
import windroom.resource.Quantity;
import windroom.resource.Shear;
import windroom.resource.Turbine;
import windroom.resource.Weibull;
import windroom.resource.WindSite;

/** The stored shape of wind sites, series and turbines. */
final class WindShape {
    private static final String TABLE = "table";

    private WindShape() {}

    static Entry write(WindSite site, Function<Hourly, Entry> hours) {
        return new Entry()
                .put("name", site.name())
                .unlessEmpty("source", site.source())
                .unlessEmpty("caution", site.caution())
                .put("heightM", site.heightM())
                .put("shearExponent", site.shear() instanceof Shear.PowerLaw law ? (Double) law.exponent() : null)
                .put("roughnessM", site.shear() instanceof Shear.LogLaw law ? (Double) law.roughnessM() : null)
                .put("airDensityKgM3", site.airDensityKgM3())
                .objects("months", site.months(), WindShape::write)
                .objectsIfAny("recordFits", site.record() == null ? List.of() : site.recordFits(), WindShape::write)
                .unlessNull("record", site.record(), hours);
    }

    private static Entry write(Weibull month) {
        return new Entry()
                .put("k", month.shape())
                .put("cMps", month.scaleMps())
                .unless(0, "calmShare", month.calmShare());
    }

    private static Weibull readFit(Stored month) {
        return new Weibull(month.number("k"), month.number("cMps"), month.number("calmShare", 0));
    }

    static WindSite readSite(Stored in) {
        return new WindSite(
                in.text("name"),
                in.textOrEmpty("source"),
                in.textOrEmpty("caution"),
                in.number("heightM"),
                in.node.has("roughnessM")
                        ? new Shear.LogLaw(in.number("roughnessM"))
                        : new Shear.PowerLaw(in.number("shearExponent")),
                in.number("airDensityKgM3"),
                in.objects("months", WindShape::readFit),
                in.objectOrNull("record", HourlyShape::read),
                in.objectsIfAny("recordFits", WindShape::readFit),
                0);
    }

    static Entry write(Profile profile, Function<Hourly, Entry> hours) {
        return new Entry()
                .put("name", profile.name())
                .unlessEmpty("source", profile.source())
                .put("quantity", profile.quantity())
                .put("record", hours.apply(profile.hours()));
    }

    static Profile readProfile(Stored in) {
        return new Profile(
                in.text("name"),
                in.textOrEmpty("source"),
                in.choice("quantity", Quantity.values()),
                in.get("record").object(HourlyShape::read));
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
        } else if (turbine.curve() instanceof PowerCurve.Points curve) {
            out.put("curve", TABLE).numbers("speedsMps", curve.speedsMps()).numbers("outputs", curve.outputs());
        }
        return out.put("capitalPerMw", turbine.capitalPerMw())
                .put("upkeepPerMwYear", turbine.upkeepPerMwYear())
                .unless(Turbine.Origin.UNKNOWN, "origin", turbine.origin(), origin -> {
                    Entry known =
                            new Entry().unlessEmpty("source", origin.source()).unless(0, "rotorM", origin.rotorM());
                    return origin.assumedMachine() == null
                            ? known
                            : known.put("assumedMachine", origin.assumedMachine());
                });
    }

    static Turbine readTurbine(Stored in) {
        String name = in.text("name");
        PowerCurve curve = BadInput.inside(
                "turbine " + name,
                () -> in.text("curve").equals(TABLE)
                        ? new PowerCurve.Points(in.numbers("speedsMps"), in.numbers("outputs"))
                        : new PowerCurve.Formula(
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
                in.number("upkeepPerMwYear"),
                in.objectOr(
                        Turbine.Origin.UNKNOWN,
                        "origin",
                        origin -> new Turbine.Origin(
                                origin.textOrEmpty("source"),
                                origin.number("rotorM", 0),
                                origin.node.has("assumedMachine")
                                        ? origin.choice("assumedMachine", WindMachine.Type.values())
                                        : null)));
    }
}
