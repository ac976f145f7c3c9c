package windroom.studies.portfolio;

import java.util.function.ToDoubleFunction;
import windroom.input.Setting;
import windroom.study.Settings;

/** The life and repairs of one type of unit. What is left empty is as the study has it for all turbines, or all solar units. */
public enum TypeTerm implements Setting {
    LIFE("lifeHours", "Life, Weibull scale", PortfolioTerm.WIND_LIFE, PortfolioTerm.SOLAR_LIFE),
    WEAR("lifeShape", "Life, shape", PortfolioTerm.WIND_WEAR, PortfolioTerm.SOLAR_WEAR),
    FAILURE_COST("failureCost", "Failure, cost", PortfolioTerm.WIND_FAILURE_COST, PortfolioTerm.SOLAR_FAILURE_COST),
    FAILURE_TIME("failureHours", "Failure, time", PortfolioTerm.WIND_FAILURE_TIME, PortfolioTerm.SOLAR_FAILURE_TIME),
    SERVICE_COST("serviceCost", "Service, cost", PortfolioTerm.WIND_SERVICE_COST, PortfolioTerm.SOLAR_SERVICE_COST),
    SERVICE_TIME("serviceHours", "Service, time", PortfolioTerm.WIND_SERVICE_TIME, PortfolioTerm.SOLAR_SERVICE_TIME);

    private final String key;
    private final String label;
    private final PortfolioTerm ofWind;
    private final PortfolioTerm ofSolar;

    TypeTerm(String key, String label, PortfolioTerm ofWind, PortfolioTerm ofSolar) {
        this.key = key;
        this.label = label;
        this.ofWind = ofWind;
        this.ofSolar = ofSolar;
    }

    @Override
    public Spec spec() {
        Spec shared = ofWind.spec();
        return Spec.of("Maintenance of one type", key, label, shared.unit(), Double.NaN, shared.least(), shared.most());
    }

    static AgeReplacement maintenance(PortfolioStudy study, String type, boolean wind) {
        Settings<TypeTerm> own = study.byType().getOrDefault(type, Settings.usual(values()));
        ToDoubleFunction<TypeTerm> value = term ->
                Double.isNaN(own.get(term)) ? study.terms().get(wind ? term.ofWind : term.ofSolar) : own.get(term);
        return new AgeReplacement(
                value.applyAsDouble(LIFE),
                value.applyAsDouble(WEAR),
                value.applyAsDouble(FAILURE_COST),
                value.applyAsDouble(FAILURE_TIME),
                value.applyAsDouble(SERVICE_COST),
                value.applyAsDouble(SERVICE_TIME));
    }
}
