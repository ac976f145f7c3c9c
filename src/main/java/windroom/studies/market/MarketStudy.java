package windroom.studies.market;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import windroom.grid.Overrides;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.resource.Quantity;
import windroom.studies.map.MapStudy;
import windroom.studies.map.SitedStudy;
import windroom.study.Assumptions;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.Study;
import windroom.study.StudyInputs;

/**
 * How many turbines and batteries, at what offer prices, serve both the utility and the owner.
 *
 * @param turbine empty for the catalogue's first
 * @param loadSeries whose highest hour is the network's load; empty for the daily pattern
 */
@RecordBuilder
public record MarketStudy(
        List<String> candidates, String turbine, String loadSeries, Settings<MarketTerm> terms, Overrides overrides)
        implements SitedStudy, MarketStudyBuilder.With {
    public static final String KIND = "market";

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

    public static MarketStudy usualFor(StudyInputs inputs) {
        return new MarketStudy(
                List.of(), "", inputs.firstSeries(Quantity.LOAD), Settings.usual(MarketTerm.values()), Overrides.NONE);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public SitedStudy at(List<String> buses) {
        return withCandidates(buses);
    }

    @Override
    public MapStudy matchingMap() {
        return MapStudy.USUAL.withOverrides(overrides).withMostExportMw(0.0);
    }

    @Override
    public Study afterRenamingTurbines(UnaryOperator<List<String>> renaming) {
        return withTurbine(renaming.apply(List.of(turbine)).stream().findFirst().orElse(""));
    }

    @Override
    public Study afterRenamingSeries(UnaryOperator<String> renaming) {
        return withLoadSeries(renaming.apply(loadSeries));
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(
                        terms.parameters(this::withTerms).stream(),
                        Parameter.of(overrides, this::withOverrides).stream())
                .toList();
    }

    @Override
    public void describe(Assumptions into) {
        into.put("Study", "Pool market, with the network intact and no reverse flow at the substation")
                .put("Candidate buses", String.join(", ", candidates))
                .putAll(parameters());
    }

    @Override
    public StudyInputs reads(StudyInputs inputs) {
        return inputs.withWindOnlyAt(candidates).withOnly(turbine, List.of(loadSeries));
    }

    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        var market = new Market(this, inputs, seed, progress.part(0, 0.1));
        return market.feeder
                .trouble()
                .map(MarketReport::impossible)
                .orElseGet(() ->
                        new MarketReport(market, new MarketSearch(market, seed), seed).result(progress.part(0.1, 1)));
    }
}
