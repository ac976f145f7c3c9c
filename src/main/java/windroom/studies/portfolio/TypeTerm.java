package windroom.studies.portfolio;

import java.util.Optional;
import windroom.setting.Section;
import windroom.setting.Setting;
import windroom.setting.Settings;

/** The life and repairs of one type of unit. What is left empty is as the study has it for all turbines, or all solar units. */
public final class TypeTerm {
    static final Section SECTION = new Section("Maintenance of one type", true);

    public static final Setting<Optional<Double>> LIFE =
            SECTION.optional("lifeHours", "Life, Weibull scale", "h", 1, 1e7);
    public static final Setting<Optional<Double>> WEAR = SECTION.optional("lifeShape", "Life, shape", "", 0.3, 20);
    public static final Setting<Optional<Double>> FAILURE_COST =
            SECTION.optional("failureCost", "Failure, cost", "¤", 0, 1e12);
    public static final Setting<Optional<Double>> FAILURE_TIME =
            SECTION.optional("failureHours", "Failure, time", "h", 0, 1e5);
    public static final Setting<Optional<Double>> SERVICE_COST =
            SECTION.optional("serviceCost", "Service, cost", "¤", 0, 1e12);
    public static final Setting<Optional<Double>> SERVICE_TIME =
            SECTION.optional("serviceHours", "Service, time", "h", 0, 1e5);

    private TypeTerm() {}

    static AgeReplacement maintenance(Settings study, String type, boolean wind) {
        Settings own = study.get(PortfolioTerm.BY_TYPE).getOrDefault(type, Settings.NONE);
        return new AgeReplacement(
                own.get(LIFE).orElse(study.get(wind ? PortfolioTerm.WIND_LIFE : PortfolioTerm.SOLAR_LIFE)),
                own.get(WEAR).orElse(study.get(wind ? PortfolioTerm.WIND_WEAR : PortfolioTerm.SOLAR_WEAR)),
                own.get(FAILURE_COST)
                        .orElse(study.get(wind ? PortfolioTerm.WIND_FAILURE_COST : PortfolioTerm.SOLAR_FAILURE_COST)),
                own.get(FAILURE_TIME)
                        .orElse(study.get(wind ? PortfolioTerm.WIND_FAILURE_TIME : PortfolioTerm.SOLAR_FAILURE_TIME)),
                own.get(SERVICE_COST)
                        .orElse(study.get(wind ? PortfolioTerm.WIND_SERVICE_COST : PortfolioTerm.SOLAR_SERVICE_COST)),
                own.get(SERVICE_TIME)
                        .orElse(study.get(wind ? PortfolioTerm.WIND_SERVICE_TIME : PortfolioTerm.SOLAR_SERVICE_TIME)));
    }
}
