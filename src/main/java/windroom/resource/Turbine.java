package windroom.resource;

import windroom.input.Require;

/** A turbine type in the catalogue, with its costs in the project's currency. */
public record Turbine(
        String name, double ratedMw, double hubHeightM, PowerCurve curve, double capitalPerMw, double upkeepPerMwYear) {
    public Turbine {
        String place = "turbine " + name;
        Require.that(!name.isBlank(), "turbine", "needs a name");
        Require.between(place, "the rated power (MW)", ratedMw, 1e-4, 100);
        Require.between(place, "the hub height (m)", hubHeightM, 1, 500);
        Require.notNegative(place, "the capital cost", capitalPerMw);
        Require.notNegative(place, "the yearly upkeep", upkeepPerMwYear);
    }
}
