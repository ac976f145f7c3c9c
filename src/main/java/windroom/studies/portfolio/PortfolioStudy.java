package windroom.studies.portfolio;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.progress.Progress;
import windroom.resource.Quantity;
import windroom.study.Adopted;
import windroom.study.Assumptions;
import windroom.study.BusRenaming;
import windroom.study.Focus;
import windroom.study.FrontStudy;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.SitedStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.study.Table;
import windroom.text.Numbers;

/**
 * Which mix of wind and solar units, at most one at a bus, trades cost against carbon.
 *
 * @param turbines empty for the whole catalogue
 * @param solarMw the sizes of the solar units, at 1,000 W/m² and 25 °C
 * @param sunSeries the irradiance to fit; empty for the stated distribution
 * @param machine of the wind units; solar units follow the same law, unless it is an asynchronous machine's
 * @param tighten whether margins grow until the Monte Carlo check holds
 * @param byType by a turbine's name, or a solar unit's, such as "PV 0.5"
 */
@RecordBuilder
public record PortfolioStudy(
        List<String> candidates,
        List<String> turbines,
        List<Double> solarMw,
        String sunSeries,
        WindMachine machine,
        boolean tighten,
        Settings<PortfolioTerm> terms,
        Map<String, Settings<TypeTerm>> byType,
        Map<String, Settings<BusTerm>> byBus,
        Overrides overrides,
        @Nullable Adopted adopted)
        implements FrontStudy, PortfolioStudyBuilder.With {

    /** The term of an adopted plan that picks its service intervals: the tonnes that they save in a year. */
    static final String CARBON_WITH_SERVICE = "carbonWithService";

    public PortfolioStudy {
        candidates = List.copyOf(candidates);
        turbines = List.copyOf(turbines);
        solarMw = List.copyOf(solarMw);
        byType = Settings.unusual(byType);
        byBus = Settings.unusual(byBus);
        Require.distinct("candidate bus", candidates, Function.identity());
        Require.distinct("solar size", solarMw, Numbers::plain);
        solarMw.forEach(mw -> Require.positive("", "a solar unit's size", mw));
    }

    public PortfolioStudy(
            List<String> candidates,
            List<String> turbines,
            List<Double> solarMw,
            String sunSeries,
            WindMachine machine,
            boolean tighten,
            Settings<PortfolioTerm> terms,
            Map<String, Settings<TypeTerm>> byType,
            Map<String, Settings<BusTerm>> byBus,
            Overrides overrides) {
        this(candidates, turbines, solarMw, sunSeries, machine, tighten, terms, byType, byBus, overrides, null);
    }

    public static PortfolioStudy usualFor(StudyInputs inputs) {
        return new PortfolioStudy(
                List.of(),
                List.of(),
                List.of(0.5, 1.0),
                inputs.firstSeries(Quantity.IRRADIANCE),
                WindMachine.Dfig.UNITY,
                false,
                Settings.usual(PortfolioTerm.values()),
                Map.of(),
                Map.of(),
                Overrides.NONE);
    }

    @Override
    public StudyType type() {
        return StudyType.PORTFOLIO;
    }

    @Override
    public boolean usesTurbineCosts() {
        return true;
    }

    @Override
    public SitedStudy at(List<String> buses) {
        return withCandidates(buses);
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    @Override
    public boolean concerns(Rule rule) {
        return !Rule.OF_INVESTMENT.contains(rule)
                && rule != Rule.TYPICAL_YEAR
                && rule != Rule.PRICE
                && rule != Rule.STEADY_DEMAND
                && rule != Rule.EXISTING;
    }

    @Override
    public String whyNot(Rule rule, Network network) {
        return rule == Rule.ALLOWANCE && !terms.isOn(PortfolioTerm.ALLOWS_BROKEN)
                ? "its risk limits are on the stated limits, broken already or not"
                : Rule.OF_SEASONS.contains(rule)
                        ? "its draws have no season, so the ratings of summer hold in all"
                        : FrontStudy.super.whyNot(rule, network);
    }

    @Override
    public boolean followsWeather(Generator plant, StudyInputs inputs) {
        return plant.followsWeather();
    }

    @Override
    public Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        Map<String, Settings<TypeTerm>> renamed = new HashMap<>();
        byType.forEach((type, own) -> renaming.apply(List.of(type)).forEach(name -> renamed.put(name, own)));
        return withTurbines(renaming.apply(turbines))
                .withByType(renamed)
                .withAdoptedChanged(plan -> plan.afterRenamingTurbines(renaming));
    }

    @Override
    public Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return withSunSeries(renaming.apply(sunSeries));
    }

    @Override
    public List<Parameter> ownParameters() {
        return Stream.concat(
                        terms.parameters(this::withTerms).stream(), Parameter.of(machine, this::withMachine).stream())
                .toList();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Wind and solar portfolio, with the network intact")
                .put("Candidate buses", into.names.buses(candidates))
                .put("Turbine types", turbines.isEmpty() ? "The whole catalogue" : String.join(", ", turbines))
                .put("Solar units (MW)", solarMw.stream().map(Numbers::plain).collect(joining(", ")))
                .put("Margins tighten until the check holds", tighten ? "Yes" : "No")
                .put("Machine", machine.describe());
        byType.forEach((type, own) -> into.put("Maintenance of " + type, own.changesInWords("")));
        byBus.forEach((bus, own) -> into.put("At " + into.names.busLabel(bus), own.changesInWords("")));
    }

    @Override
    public void requireNamedData(StudyInputs inputs) {
        inputs.requireSeries(sunSeries, Quantity.IRRADIANCE);
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return inputs.withWindOfPlantsAndAt(candidates)
                .withOnly("", List.of(sunSeries))
                .withTurbines(inputs.turbines().stream()
                        .filter(type -> turbines.isEmpty()
                                || turbines.contains(type.name())
                                || type.equals(inputs.turbineOrFirst("")))
                        .toList());
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        return SitedStudy.withoutWind(
                        inputs, inputs.turbines().isEmpty() ? List.of() : checkedCandidates(inputs.network()))
                .orElseGet(() -> new FrontSearch(new Siting(this, inputs, seed), seed).run(progress));
    }

    @Override
    public boolean readsProfiles() {
        return true;
    }

    public static String solarName(double mw) {
        return "PV " + Numbers.plain(mw);
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withCandidates(renaming.all(candidates))
                .withByBus(renaming.keys(byBus))
                .withAdoptedChanged(plan -> plan.afterRenaming(renaming));
    }

    @Override
    public long unchangedPrices() {
        return terms.unchangedPrices();
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "Which mixes of wind and solar units save the most carbon for their cost, within the risk limits?",
                "front",
                "mostCarbon",
                "kneeCarbon",
                "kneeCost",
                "points",
                "breaking");
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return withMachine(other);
    }

    @Override
    public FrontStudy adopting(@Nullable Adopted plan) {
        return withAdopted(plan);
    }

    @Override
    public Map<String, Double> termsOf(Table front, int row) {
        return front.key().equals("maintenance")
                ? Map.of(CARBON_WITH_SERVICE, front.cell(row, "carbon").number())
                : Map.of();
    }
}
