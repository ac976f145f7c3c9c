package windroom.studies.hourlymap;

import java.util.List;
import windroom.setting.Kind;
import windroom.setting.Referent;
import windroom.setting.Section;
import windroom.setting.Setting;
import windroom.text.Words;

/** The settings of an hourly capacity map. */
public final class HourlyMapTerm {
    public static final Setting<Connecting> CONNECTING = Section.TOP
            .choice("connecting", "Capacity for", Connecting.WIND, kind -> Words.capitalised(kind.key()))
            .explained("Demand is at unity power factor.");
    public static final Setting<String> OUTPUT = Section.TOP
            .name("output", "It follows the profile", Referent.PROFILE, "None")
            .explained("Without one: the wind at each bus, the sun, or a steady demand.");
    public static final Setting<List<Double>> CURTAILED = Section.TOP
            .of(
                    "curtailedPercents",
                    "Accepted curtailment",
                    new Kind.Amounts(new Kind.Amount("% of energy", 0, 50)),
                    List.of(1.0, 3.0, 5.0))
            .explained("The levels that the table lists, such as 1; 3; 5.");

    private HourlyMapTerm() {}
}
