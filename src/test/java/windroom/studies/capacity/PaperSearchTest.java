package windroom.studies.capacity;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.grid.equipment.WindMachine;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.result.Value;
import windroom.testing.Grids;

@Tag("slow")
class PaperSearchTest {
    private static final StudyInputs FORK = Grids.inYumenWind(new Grids(4, 0.95, 1.05)
            .line(1, 2, 0.1, 0.3, 30)
            .line(2, 3, 0.2, 0.3, 20)
            .line(2, 4, 0.3, 0.4, 22)
            .load(2, 1, 0.3)
            .build());

    private static CapacityStudy study(int sites) {
        return CapacityStudy.usualFor(FORK.network())
                .with(Common.CANDIDATES, List.of("3", "4"))
                .with(PlanTerm.MOST_SITES, sites);
    }

    private static double benefit(Result result) {
        return result.figure("netBenefit").number();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theSwarmComesCloseToTheDirectMethodAndNeverBeatsIt(int sites) {
        double direct = benefit(study(sites).run(FORK, 0, Progress.silent()));
        CapacityStudy swarm = study(sites).with(PlanTerm.SEARCH, PlanSearch.PSO_OPF);
        Result result = swarm.run(FORK, 7, Progress.silent(2));
        assertThat(benefit(result)).isBetween(0.99 * direct, 1.001 * direct);
        assertThat(result.table("convergence").cell(39, "direct").number()).isEqualTo(direct);
        assertThat(swarm.run(FORK, 7, Progress.silent(1))).isEqualTo(result);
    }

    @Test
    void seoaInsideGivesAVerifiedPlanAndTheSameDigitsOnAnyThreads() {
        CapacityStudy swarm = study(1).with(PlanTerm.SEARCH, PlanSearch.PSO_SEOA);
        Result result = swarm.run(FORK, 3, Progress.silent(2));
        double direct = result.figure("direct").number();
        assertThat(benefit(result)).isBetween(0.99 * direct, 1.001 * direct);
        assertThat(result.figure("verified")).isEqualTo(new Value.Flag(true));
        assertThat(swarm.run(FORK, 3, Progress.silent(1))).isEqualTo(result);
    }

    @Test
    void theConvergenceIsShownAsItGoes() {
        List<Integer> lengths = new ArrayList<>();
        var listener = new Progress.Listener() {
            @Override
            public void report(double fraction, String doing) {}

            @Override
            public void preview(Object partial) {
                lengths.add(((Result) partial).table("convergence").rows().size());
            }
        };
        requireNonNull(study(1).with(PlanTerm.SEARCH, PlanSearch.PSO_OPF)
                .with(PlanTerm.PARTICLES, 5)
                .with(PlanTerm.ITERATIONS, 4)
                .with(PlanTerm.SEEDS, 2)
                .run(FORK, 0, new Progress(listener, () -> false, 1)));
        assertThat(lengths).containsExactly(1, 2, 3, 4);
    }

    @ParameterizedTest
    @EnumSource(
            value = PlanSearch.class,
            names = {"DIRECT", "PSO_OPF"})
    void aCandidatesOwnRulesHold(PlanSearch method) {
        Result result = study(2).with(PlanTerm.SEARCH, method)
                .withRulesAt("3", new CandidateRules(List.of("B"), null, 5.0, null))
                .withRulesAt("4", new CandidateRules(List.of("D"), WindMachine.Asynchronous.TYPICAL, 3.05, null))
                .run(FORK, 1, Progress.silent());
        assertThat(result.headline()).contains("2 × B at bus 3 and 30 × D at bus 4", "DFIG", "synchronous");
    }
}
