package windroom.studies.portfolio;

import windroom.setting.Section;
import windroom.setting.Setting;

/** What holds at one bus alone. */
public final class BusTerm {
    static final Section AT_A_BUS = new Section("At one bus", true);

    public static final Setting<Double> SITE_COST = AT_A_BUS.money("siteCost", "Cost of the site", "¤", 0)
            .explained("Once, if any unit stands there, on top of the connection.");
    public static final Setting<Double> CAPITAL =
            AT_A_BUS.amount("capitalPercent", "Capital cost there", "% of the type's", 100, 0, 10_000);
    public static final Setting<Double> UPKEEP =
            AT_A_BUS.amount("upkeepPercent", "Upkeep there", "% of the type's", 100, 0, 10_000);
    public static final Setting<Double> LOAD_SPREAD = AT_A_BUS.amount(
                    "loadSpreadPercent", "Its load's own deviation", "%", 0, 0, 100)
            .explained("Independent, and on top of the whole network's.");

    private BusTerm() {}
}
