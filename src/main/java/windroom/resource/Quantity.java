package windroom.resource;

import windroom.text.Keyed;

/** What a series measures, with the unit that we keep it in. */
public enum Quantity implements Keyed {
    WIND("wind", "Wind speed", "m/s"),
    LOAD("load", "Load", "MW"),
    IRRADIANCE("irradiance", "Irradiance", "W/m²"),
    PRICE("price", "Price of energy", "/MWh");

    private final String key;
    public final String label;
    public final String unit;

    Quantity(String key, String label, String unit) {
        this.key = key;
        this.label = label;
        this.unit = unit;
    }

    @Override
    public String key() {
        return key;
    }
}
