package windroom.studies.hosting;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import windroom.grid.WindMachine;
import windroom.input.Require;
import windroom.operation.Overrides;
import windroom.operation.Rule;
import windroom.progress.Progress;
import windroom.resource.Quantity;
import windroom.study.Assumptions;
import windroom.study.Focus;
import windroom.study.HourlyStudy;
import windroom.study.NetworkStudy;
import windroom.study.Parameter;
import windroom.study.Result;
import windroom.study.Settings;
import windroom.study.SitedStudy;
import windroom.study.StudyInputs;
import windroom.study.StudyType;
import windroom.text.Keyed;
import windroom.text.Words;

/**
 * How much more wind pays, for the operator and for the owner, with active management.
 *
 * @param machine the farms' own, while they do no reactive compensation
 * @param mustBeatReinforcing whether control must cost less than reinforcing
 */
@RecordBuilder
public record HostingStudy(
        List<String> candidates,
        String turbine,
        String loadSeries,
        String sunSeries,
        WindMachine machine,
        ActiveControls controls,
        Payer payer,
        boolean mustBeatReinforcing,
        Settings<HostingTerm> terms,
        Overrides overrides)
        implements HourlyStudy, HostingStudyBuilder.With {

    /** Who bears the cost of curtailed energy. */
    public enum Payer implements Keyed {
        EACH("each", "Each side in turn"),
        OPERATOR("operator", "The operator"),
        OWNER("owner", "The owner");

        private final String key;
        public final String label;

        Payer(String key, String label) {
            this.key = key;
            this.label = label;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public HostingStudy {
        candidates = List.copyOf(candidates);
        Require.distinct("site", candidates, Function.identity());
        Require.between("", "the number of sites", candidates.size(), 0, 20);
    }

    public static HostingStudy usualFor(StudyInputs inputs) {
        return new HostingStudy(
                List.of(),
                "",
                inputs.firstSeries(Quantity.LOAD),
                inputs.firstSeries(Quantity.IRRADIANCE),
                WindMachine.Dfig.UNITY,
                ActiveControls.ALL,
                Payer.EACH,
                true,
                Settings.usual(HostingTerm.values()),
                Overrides.NONE);
    }

    @Override
    public StudyType type() {
        return StudyType.HOSTING;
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

    @Override
    public boolean concerns(Rule rule) {
        return !Rule.OF_INVESTMENT.contains(rule);
    }

    @Override
    public long unchangedPrices() {
        return terms.unchangedPrices();
    }

    @Override
    public List<Parameter> ownParameters() {
        return Stream.concat(
                        terms.parameters(this::withTerms).stream(),
                        Parameter.of(machine, this::withMachine).stream()
                                .filter(parameter -> !parameter.key().equals("powerFactor")))
                .toList();
    }

    @Override
    public void describeOwn(Assumptions into) {
        into.put("Study", "Hosting capacity, with the network intact and other generators at their set points")
                .put("Sites", into.names.buses(candidates))
                .put("Controls", Words.capitalised(controls.text()))
                .put("Curtailment is paid for by", payer.label)
                .put("Control must cost less than reinforcing", mustBeatReinforcing ? "Yes" : "No")
                .put("Machine", machine.describe());
    }

    /** The seed matters only for a wind site that has no record. */
    @Override
    public Result solve(StudyInputs inputs, long seed, Progress progress) {
        return SitedStudy.withoutWind(inputs, checkedCandidates(inputs.network()))
                .orElseGet(() -> new HostingSearch(this, inputs, seed).run(progress));
    }

    @Override
    public StudyInputs readsData(StudyInputs inputs) {
        return inputs.withWindOfPlantsAndAt(candidates)
                .withOnly(turbine, List.of(loadSeries, sunSeries, priceSeries(inputs)));
    }

    @Override
    public boolean namesUnratedBranches() {
        return true;
    }

    @Override
    public Focus focus() {
        return Focus.on(
                "How much more wind pays, for the owner and for the operator, with active management?",
                "curve",
                "owner.netBenefit",
                "owner.addedMw",
                "owner.curtailedPercent",
                "operator.addedMw",
                "operator.netBenefit");
    }

    @Override
    public NetworkStudy using(WindMachine other) {
        return withMachine(other);
    }
}
