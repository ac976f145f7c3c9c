package windroom.studies.market;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Names;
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
import windroom.study.HourlyStudy;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.SitedStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.study.Table;

/**
 * How many turbines and batteries, at what offer prices, serve both the utility and the owner.
 *
 * @param loadSeries whose highest hour is the network's load; empty for the typical year or the daily pattern
 * @param priceSeries the wholesale price, hour by hour; empty for the two of the terms
 */
@RecordBuilder
public record MarketStudy(
        List<String> candidates,
        String turbine,
        String loadSeries,
        String sunSeries,
        String priceSeries,
        WindMachine machine,
        Settings<MarketTerm> terms,
        Overrides overrides,
        @Nullable Adopted adopted)
        implements HourlyStudy, FrontStudy, MarketStudyBuilder.With {

    private static final List<MarketTerm> INTERESTS = List.of(MarketTerm.UTILITY_INTEREST, MarketTerm.OWNER_INTEREST);

    public MarketStudy {
        candidates = List.copyOf(candidates);
        Require.distinct("candidate bus", candidates, Function.identity());
        Require.between("", "the number of candidates", candidates.size(), 0, 20);
        Require.that(
                Math.max(terms.get(MarketTerm.LOWEST_OFFER), terms.get(MarketTerm.LOWEST_PEAK_OFFER))
                        <= terms.get(MarketTerm.HIGHEST_OFFER),
                "",
                "a lowest offer is above the highest");
        Require.that(
                terms.get(MarketTerm.PEAK_FROM) < terms.get(MarketTerm.PEAK_TO),
                "",
                "the peak must begin before it ends");
    }

    public MarketStudy(
            List<String> candidates,
            String turbine,
            String loadSeries,
            String sunSeries,
            String priceSeries,
            WindMachine machine,
            Settings<MarketTerm> terms,
            Overrides overrides) {
        this(candidates, turbine, loadSeries, sunSeries, priceSeries, machine, terms, overrides, null);
    }

    /** Where the project sets no export limit, it takes the paper's: no reverse flow at the substation. */
    public static MarketStudy usualFor(StudyInputs inputs) {
        return new MarketStudy(
                List.of(),
                "",
                inputs.firstSeries(Quantity.LOAD),
                inputs.firstSeries(Quantity.IRRADIANCE),
                "",
                WindMachine.Dfig.UNITY,
                Settings.usual(MarketTerm.values()),
                Overrides.NONE.with(Rule.EXPORT, inputs.rules().has(Rule.EXPORT) ? null : (Double) 0.0));
    }

    @Override
    public StudyType type() {
        return StudyType.MARKET;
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
    public HourlyStudy reading(String type, String load, String sun) {
        return withTurbine(type).withLoadSeries(load).withSunSeries(sun);
    }

    @Override
    public NetworkStudy overriding(Overrides changed) {
        return withOverrides(changed);
    }

    /** It has its own prices, and its own pattern of demand. */
    @Override
    public boolean concerns(Rule rule) {
        return !Rule.OF_INVESTMENT.contains(rule)
                && rule != Rule.PRICE
                && rule != Rule.STEADY_DEMAND
                && (rule != Rule.INTEREST || ownOverrides().size() < INTERESTS.size());
    }

    @Override
    public Map<String, String> ownOverrides() {
        return INTERESTS.stream()
                .filter(term -> !Double.isNaN(terms.get(term)))
                .collect(Collectors.toMap(
                        term -> term.spec().label(),
                        term -> term.spec().text(terms.get(term), ""),
                        (one, same) -> one,
                        TreeMap::new));
    }

    @Override
    public NetworkStudy withoutOwnOverrides() {
        return withTerms(
                terms.with(MarketTerm.UTILITY_INTEREST, Double.NaN).with(MarketTerm.OWNER_INTEREST, Double.NaN));
    }

    @Override
    public List<Parameter> ownParameters() {
        return Stream.concat(
                        terms.parameters(this::withTerms).stream(), Parameter.of(machine, this::withMachine).stream())
                .toList();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Pool market, with the network intact")
                .put("Candidate buses", into.names.buses(candidates))
                .put("Machine", machine.describe());
    }

    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        return SitedStudy.withoutWind(inputs, checkedCandidates(inputs.network()))
                .orElseGet(() -> search(inputs, seed, progress));
    }

    private Result search(StudyInputs inputs, long seed, Progress progress) {
        Optional<String> adoptedType = Optional.ofNullable(adopted)
                .flatMap(plan -> plan.sites().stream().findFirst())
                .map(Adopted.Site::turbine);
        if (adopted != null) {
            adopted.requireAllowed(
                    new Names(inputs.network()),
                    site -> candidates.contains(site.bus())
                            && adoptedType.equals(Optional.of(site.turbine()))
                            && readsData(inputs).turbines().stream()
                                    .anyMatch(type -> type.name().equals(site.turbine())));
        }
        var first = new Market(adoptedType.map(this::withTurbine).orElse(this), inputs, seed, progress.part(0, 0.05));
        return first.feeder
                .trouble()
                .map(why -> MarketReport.impossible(why, first.warnings))
                .orElseGet(() -> {
                    Market market = triesTypes() && adoptedType.isEmpty()
                            ? TypeChoice.best(this, inputs, seed, first, progress.part(0.05, 0.25))
                            : first;
                    return new MarketReport(market, new MarketSearch(market, seed), seed)
                            .result(Optional.ofNullable(adopted), progress.part(0.25, 1));
                });
    }

    @Override
    public long unchangedPrices() {
        return terms.unchangedPrices();
    }

    @Override
    public Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return withLoadSeries(renaming.apply(loadSeries))
                .withSunSeries(renaming.apply(sunSeries))
                .withPriceSeries(renaming.apply(priceSeries));
    }

    @Override
    public void requireNamedData(StudyInputs inputs) {
        HourlyStudy.super.requireNamedData(inputs);
        inputs.requireSeries(priceSeries, Quantity.PRICE);
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        StudyInputs read =
                inputs.withWindOfPlantsAndAt(candidates).withOnly(turbine, List.of(loadSeries, sunSeries, priceSeries));
        return triesTypes() ? read.withTurbines(inputs.turbines()) : read;
    }

    private boolean triesTypes() {
        return turbine.isEmpty() && terms.isOn(MarketTerm.TRIES_TYPES);
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "How many turbines and batteries, at what offers, serve both the utility and the owner?",
                "parts",
                "weighted",
                "utility",
                "owner",
                "ownerReplayed",
                "without");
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
        return MarketFront.termsOf(front, row);
    }

    @Override
    public Study afterRenaming(BusRenaming renaming) {
        return withCandidates(renaming.all(candidates)).withAdoptedChanged(plan -> plan.afterRenaming(renaming));
    }

    @Override
    public Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        return ((FrontStudy) HourlyStudy.super.afterRenamingTurbines(renaming))
                .withAdoptedChanged(plan -> plan.afterRenamingTurbines(renaming));
    }
}
