package windroom.setting;

/** What a setting can refer to by its id or name. */
public enum Referent {
    BUS("bus"),
    BRANCH("branch"),
    TURBINE("turbine"),
    WIND_SITE("wind site"),
    LOAD_SERIES("load series"),
    SUN_SERIES("irradiance series"),
    PRICE_SERIES("price series"),
    PROFILE("profile");

    public final String noun;

    Referent(String noun) {
        this.noun = noun;
    }
}
