package windroom.studies.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.grid.Network;
import windroom.grid.equipment.WindMachine;
import windroom.operation.rules.Overrides;
import windroom.operation.rules.Rule;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.project.StarterData;
import windroom.resource.Binning;
import windroom.resource.Turbine;
import windroom.resource.Weibull;
import windroom.resource.WindSite;
import windroom.result.Result;
import windroom.result.Value;
import windroom.testing.Grids;
import windroom.text.Notice;

@Tag("slow")
class CapacityStudyTest {
    private static final Turbine TYPE_B = StarterData.turbines().get(1);

    private static StudyInputs inputs(Network network) {
        return Grids.inYumenWind(network);
    }

    private static CapacityStudy study(
            List<String> buses, int sites, List<String> types, WindMachine machine, double price, List<Double> loads) {
        return CapacityStudy.usualFor(Project.blank().network())
                .with(Common.CANDIDATES, buses)
                .with(PlanTerm.MOST_SITES, sites)
                .with(Common.TURBINES, types)
                .with(Common.MACHINE, machine)
                .with(Common.OVERRIDES, Overrides.NONE.with(Rule.PRICE, price))
                .with(PlanTerm.MONTHLY_LOAD, loads);
    }

    private static Result single(Network network, WindMachine machine, double price, List<Double> loads) {
        return study(List.of("2"), 1, List.of("B"), machine, price, loads).run(inputs(network), 0, Progress.silent());
    }

    private static List<Double> flat() {
        return Collections.nCopies(12, 1.0);
    }

    /** By the midpoint rule on the paper's wind, with none of the product's scenario code. */
    private static double benefitUnderCeiling(int count, double ceilingMw, double price) {
        int[] days = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
        double mwh = 0;
        for (int month = 0; month < 12; month++) {
            Weibull wind = WindSite.PLACEHOLDER.months().get(month);
            DoubleUnaryOperator above = speed -> Math.exp(-Math.pow(speed / wind.scaleMps(), wind.shape()));
            for (int bin = 340; bin < 1530; bin++) {
                double output = Math.min(
                        1, (Math.pow((bin + 0.5) / 100, 3) - Math.pow(3.4, 3)) / (Math.pow(8.4, 3) - Math.pow(3.4, 3)));
                mwh += 24
                        * days[month]
                        * (above.applyAsDouble(bin / 100.0) - above.applyAsDouble((bin + 1) / 100.0))
                        * Math.min(ceilingMw, 2 * count * output);
            }
        }
        return price * mwh - 2 * count * (0.11745962 * 1090e3 + 32e3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {60, 88.2, 400})
    void underAKnownCeilingThePlanIsTheBestOfAllCounts(double price) {
        Result result =
                single(new Grids(2, 0.9, 1.05).line(1, 2, 0.1, 0, 999).build(), WindMachine.Dfig.UNITY, price, flat());
        int best = IntStream.range(1, 80)
                .boxed()
                .max(Comparator.comparingDouble(count -> benefitUnderCeiling(count, 52.5, price)))
                .orElseThrow();
        assertThat(result.table("sites").cell(0, "count").number()).isEqualTo(best);
        assertThat(result.figure("netBenefit").number())
                .isCloseTo(benefitUnderCeiling(best, 52.5, price), withinPercentage(0.02));
        assertThat(result.figure("verified")).isEqualTo(new Value.Flag(true));
    }

    @Test
    void aFarmDoesNotJumpAHoleInTheFeasibleSet() {
        Result result = single(
                new Grids(2, 0.95, 1.05).line(1, 2, 0.15, 0.2, 999).build(),
                new WindMachine.Dfig(WindMachine.Reactive.ABSORB, 0.95),
                88.2,
                flat());
        assertThat(result.table("sites").cell(0, "installedMw").number()).isEqualTo(94);
        assertThat(result.figure("netBenefit").number())
                .isCloseTo(benefitUnderCeiling(47, 93.2, 88.2), withinPercentage(0.05));
    }

    @Test
    void whereNothingPaysNothingIsBuilt() {
        Result result =
                single(new Grids(2, 0.9, 1.05).line(1, 2, 0.1, 0, 999).build(), WindMachine.Dfig.UNITY, 20, flat());
        assertThat(result.table("sites").rows()).isEmpty();
        assertThat(result.figure("netBenefit").number()).isZero();
        assertThat(result.headline()).startsWith("No plan pays");
    }

    @Test
    void aMonthThatIsInfeasibleWithoutWindIsReported() {
        // The line carries at most 1/(2x), which is 100 MW.
        Network network =
                new Grids(2, 0.9, 1.1).line(1, 2, 0.01, 0.5, 50).load(2, 30, 0).build();
        List<Double> loads = new ArrayList<>(flat());
        loads.set(6, 4.0);
        Result result = single(network, WindMachine.Dfig.UNITY, 88.2, loads);
        assertThat(result.notices().stream().map(Notice::text).toList())
                .anyMatch(warning ->
                        warning.startsWith("744 hours of the year, in July, cannot be run even without wind"));
        assertThat(result.table("months").cell(6, "deliveredGwh")).isEqualTo(Value.none());
        assertThat(result.figure("verified")).isEqualTo(new Value.Flag(false));
        assertThat(single(network, WindMachine.Dfig.UNITY, 88.2, Collections.nCopies(12, 4.0))
                        .solved())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void forSeveralBusesTheDirectMethodEqualsEnumeration(boolean asynchronous) {
        Network network = new Grids(4, 0.95, 1.05)
                .line(1, 2, 0.1, 0.3, 11)
                .line(2, 3, 0.4, 0.5, 7)
                .line(2, 4, 0.7, 0.6, 8)
                .load(2, 1, 0.3)
                .build();
        var study = study(
                List.of("3", "4"),
                2,
                List.of("B", "C"),
                asynchronous ? WindMachine.Asynchronous.TYPICAL : WindMachine.Dfig.UNITY,
                88.2,
                flat());
        var problem = new PlanProblem(study.ruled(inputs(network)), study, study.candidates(), 0, Progress.silent());
        var valuer = new Valuer(problem, PlanYears.of(problem, Binning.FINE), Progress.silent());
        Function<String, List<PlannedFarm>> farms = bus -> problem.typesAt(bus).stream()
                .flatMap(type -> IntStream.rangeClosed(1, (int) (9 / type.ratedMw()))
                        .mapToObj(count -> problem.farm(bus, type, 0).withCount(count)))
                .toList();
        double best = farms.apply("3").stream()
                .flatMap(one -> farms.apply("4").stream().map(other -> List.of(one, other)))
                .mapToDouble(plan -> valuer.value(plan, Progress.silent()).netBenefit())
                .max()
                .orElseThrow();
        assertThat(study.run(inputs(network), 0, Progress.silent())
                        .figure("netBenefit")
                        .number())
                .isCloseTo(best, withinPercentage(0.001));
    }

    @Test
    void amongManyCandidatesTheRoomiestSeparateFeedersAreChosen() {
        var grids = new Grids(9, 0.9, 1.1);
        IntStream.rangeClosed(2, 9).forEach(bus -> grids.line(1, bus, 0, 0.001, 2 * (bus * 5 % 9 + 1)));
        Result result = study(
                        IntStream.rangeClosed(2, 9).mapToObj(String::valueOf).toList(),
                        3,
                        List.of(TYPE_B.name()),
                        WindMachine.Dfig.UNITY,
                        88.2,
                        flat())
                .run(inputs(grids.build()), 0, Progress.silent());
        assertThat(result.table("sites").rows().stream()
                        .map(row -> row.get(0).display(0) + ":" + row.get(2).display(0)))
                .containsExactly("3:7", "5:8", "7:9");
    }

    /** The figures are IPOPT's, on an independent model of the sample. */
    @Test
    void theSamplesPairIsWorthWhatIpoptSays() {
        Project sample = Grids.sample();
        var study = (CapacityStudy) sample.study("Buses 24+29").orElseThrow().study();
        var problem = new PlanProblem(study.ruled(sample.inputs()), study, study.candidates(), 0, Progress.silent());
        PlanValue papers = new Valuer(problem, PlanYears.of(problem, Binning.FINE), Progress.silent())
                .replay(
                        List.of(problem.farm("24", sample.inputs().turbine("D"), 95), problem.farm("29", TYPE_B, 34)),
                        Progress.silent());
        assertThat(papers.netBenefit()).isCloseTo(27_951_932, withinPercentage(0.01));
        assertThat(papers.total().deliveredMwh() / 8760).isCloseTo(64.961, within(0.005));

        Result result = study.run(sample.inputs(), 0, Progress.silent(2));
        assertThat(result.figure("netBenefit").number()).isCloseTo(30_431_160, withinPercentage(0.01));
        assertThat(study.run(sample.inputs(), 0, Progress.silent(1))).isEqualTo(result);
    }

    @Test
    void aRunStopsWhenCancelled() {
        Project sample = Grids.sample();
        var reports = new AtomicInteger();
        var progress = new Progress((fraction, doing) -> reports.incrementAndGet(), () -> reports.get() >= 15, 2);
        assertThatThrownBy(() -> sample.studies().get(0).study().run(sample.inputs(), 0, progress))
                .isInstanceOf(CancellationException.class);
        assertThat(reports.get()).isLessThanOrEqualTo(16);
    }
}
