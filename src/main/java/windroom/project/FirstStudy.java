package windroom.project;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import windroom.grid.Load;
import windroom.operation.Overrides;
import windroom.resource.Profile;
import windroom.resource.Quantity;
import windroom.resource.TypicalYear;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.studies.connection.RegisterStudy;
import windroom.studies.hosting.HostingStudy;
import windroom.studies.hosting.HostingTerm;
import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.studies.map.MapStudy;
import windroom.studies.market.MarketStudy;
import windroom.studies.market.MarketTerm;
import windroom.studies.portfolio.PortfolioStudy;
import windroom.studies.portfolio.PortfolioTerm;
import windroom.studies.year.YearStudy;
import windroom.study.Settings;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.text.Keyed;

/** Each kind of study as it is first added to a project, in the window or on the command line. */
public enum FirstStudy implements Keyed {
    CAPACITY(StudyType.CAPACITY, "Capacity plan"),
    MAP(StudyType.MAP, "Capacity map"),
    HOSTING(StudyType.HOSTING, "Hosting capacity"),
    MARKET(StudyType.MARKET, "Market"),
    PORTFOLIO(StudyType.PORTFOLIO, "Wind and solar portfolio"),
    CONNECTION(StudyType.CONNECTION, "Connection request"),
    REGISTER(StudyType.REGISTER, "Queue of requests"),
    YEAR(StudyType.YEAR, "Year of power flows"),
    HOURLY_MAP(StudyType.HOURLY_MAP, "Hourly capacity map");

    /** Two weeks outlast a spell of weather, and any battery. */
    private static final int RUN_DAYS = 14;

    private static final int LARGE_NETWORK_BUSES = 100;
    /** Below this load, the usual request would fit nowhere. */
    private static final double LARGE_LOAD_MW = 100;

    private static final double SMALL_REQUEST_MW = 5;

    public final String title;
    public final StudyType type;

    FirstStudy(StudyType type, String title) {
        this.type = type;
        this.title = title;
    }

    @Override
    public String key() {
        return type.key();
    }

    static Optional<FirstStudy> ofKind(String kind) {
        return Arrays.stream(values()).filter(first -> first.key().equals(kind)).findFirst();
    }

    public Study on(StudyInputs inputs) {
        return switch (this) {
            case CAPACITY -> CapacityStudy.usualFor(inputs.network());
            case MAP -> MapStudy.USUAL;
            case HOSTING -> hosting(inputs);
            case MARKET -> market(inputs);
            case PORTFOLIO -> portfolio(inputs);
            case CONNECTION -> request(inputs);
            case REGISTER -> new RegisterStudy(ConnectionStudy.usualFor(inputs));
            case YEAR -> YearStudy.usualFor(inputs);
            case HOURLY_MAP -> HourlyMapStudy.usualFor(inputs);
        };
    }

    private static Optional<Profile> load(StudyInputs inputs) {
        return inputs.profileIfNamed(inputs.firstSeries(Quantity.LOAD));
    }

    /** It takes the catalogue's costs, with the upkeep spread over the turbine's energy. */
    private static Study hosting(StudyInputs inputs) {
        HostingStudy study = HostingStudy.usualFor(inputs);
        Settings<HostingTerm> terms = study.terms().with(HostingTerm.SMALL_BELOW, 1.5);
        return study.withTerms(
                inputs.turbines().isEmpty()
                        ? terms
                        : terms.with(
                                HostingTerm.CAPITAL, inputs.turbines().get(0).capitalPerMw()));
    }

    /** It follows the project's export limit, and not the paper's of zero.  */
    private static Study market(StudyInputs inputs) {

        MarketStudy study = MarketStudy.usualFor(inputs).withOverrides(Overrides.NONE);
        Settings<MarketTerm> terms =
                study.terms().with(MarketTerm.RUN_DAYS, RUN_DAYS).with(MarketTerm.TRIES_TYPES, 1);
        return study.withPriceSeries(inputs.firstSeries(Quantity.PRICE))
                .withTerms(
                        inputs.firstSeries(Quantity.PRICE).isEmpty()
                                ? terms
                                : terms.with(MarketTerm.LOWEST_OFFER, 0).with(MarketTerm.LOWEST_PEAK_OFFER, 0));
    }

    private static Study request(StudyInputs inputs) {
        ConnectionStudy study = ConnectionStudy.usualFor(inputs);
        boolean mediumVoltage = inputs.network().loads().stream()
                        .filter(Load::inService)
                        .mapToDouble(Load::pMw)
                        .sum()
                < LARGE_LOAD_MW;
        return mediumVoltage ? study.withTerms(study.terms().with(ConnectionTerm.REQUEST, SMALL_REQUEST_MW)) : study;
    }

    /** Its load has the mean and the spread of the year's. */
    private static Study portfolio(StudyInputs inputs) {
        double[] demands = load(inputs)
                .map(series -> {
                    double peak = series.peak();
                    return series.hours().series().known().map(mw -> mw / peak);
                })
                .orElseGet(() -> IntStream.range(0, TypicalYear.HOURS)
                        .mapToDouble(inputs.rules().demandByHour(inputs.network())))
                .toArray();
        PortfolioStudy study = PortfolioStudy.usualFor(inputs);
        Settings<PortfolioTerm> terms = study.terms()
                .with(PortfolioTerm.CAP, 0)
                .with(PortfolioTerm.ALLOWS_BROKEN, 1)
                .with(PortfolioTerm.WIDENS, 1);
        if (load(inputs).isPresent() || inputs.rules().hasTypicalDemand()) {
            terms = terms.with(PortfolioTerm.MEAN_LOAD, Math.max(0, Math.rint(100 * StatUtils.mean(demands))))
                    .with(
                            PortfolioTerm.LOAD_SPREAD,
                            Math.min(30, Math.rint(100 * Math.sqrt(StatUtils.variance(demands)))));
        }
        return study.withTighten(true)
                .withTerms(
                        inputs.network().buses().size() > LARGE_NETWORK_BUSES
                                ? terms.with(PortfolioTerm.DRAWS, 1000)
                                : terms);
    }
}
