package windroom.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import windroom.engine.Adopted;
import windroom.engine.Common;
import windroom.engine.FrontStudy;
import windroom.engine.Study;
import windroom.io.open.Sample;
import windroom.io.project.InputHasher;
import windroom.io.project.ProjectFile;
import windroom.progress.Progress;
import windroom.project.ChartWording;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.project.ReportSettings;
import windroom.project.Run;
import windroom.result.Result;
import windroom.result.Table;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.market.MarketStudy;
import windroom.studies.market.MarketTerm;
import windroom.studies.portfolio.PortfolioStudy;
import windroom.testing.Schema;

/** An adopted point is valued afresh, and must come out as the front promised. */
@Tag("slow")
class AdoptedPlanTest {
    private record Adoption(Table front, int row, Result result, FrontStudy study) {
        double promised(String column) {
            return front.cell(row, column).number();
        }
    }

    private static Adoption adopt(Project project, FrontStudy study, String front, ToIntFunction<Table> row) {
        Result best = study.run(project.inputs(), 1, Progress.silent());
        Table table = best.table(front);
        int chosen = row.applyAsInt(table);
        var plan = new Adopted(FrontStudy.sitesOf(best, table, chosen), study.termsOf(table, chosen));
        FrontStudy adopting = (FrontStudy) study.with(Common.ADOPTED, Optional.of(plan));
        Run run = new InputHasher().run(project.inputs(), adopting, 1, Progress.silent());
        assertThat(run.result().headline()).contains("Adopted");
        assertThat(run.assumptions()).containsKey("Adopted plan");
        assertThat(Adopted.sitesIn(run.result().table("sites"))).isEqualTo(plan.sites());
        Project stored = project.withStudies(List.of(new NamedStudy("Adopting", adopting, run)))
                .withReports(ReportSettings.USUAL
                        .withAuthor("Planning")
                        .withLeftOut(Set.of(ReportSettings.Section.CHARTS))
                        .worded("Adopting", ChartWording.NONE.with(front, "Ours", Map.of("a", "b"))));
        assertThat(Schema.faults(ProjectFile.write(stored))).isEmpty();
        Project read = ProjectFile.read(ProjectFile.write(stored));
        assertThat(read.studies()).isEqualTo(stored.studies());
        assertThat(read.reports()).isEqualTo(stored.reports());
        return new Adoption(table, chosen, run.result(), adopting);
    }

    private static Study first(Project project) {
        return project.studies().get(0).study();
    }

    @Test
    void ofAPlan() {
        Project project = Sample.IEEE_30.load();
        Adoption smaller = adopt(
                project,
                ((CapacityStudy) first(project)).with(Common.CANDIDATES, List.of("24")),
                "capital-front",
                table -> table.rows().size() / 2);
        assertThat(smaller.result.figure("netBenefit").number())
                .isCloseTo(smaller.promised("netBenefit"), withinPercentage(0.05));
        assertThat(smaller.result.reasons()).contains("The best found is 1,101 × D at bus 24");
        assertThatThrownBy(() ->
                        smaller.study.with(Common.CANDIDATES, List.of("4")).run(project.inputs(), 1, Progress.silent()))
                .hasMessageContaining("at bus 24, which the study no longer allows");
    }

    @Test
    void ofAMarket() {
        Project project = Sample.FEEDER_33_MARKET.load();
        var sample = (MarketStudy) first(project);
        Adoption bidding = adopt(
                project,
                sample.with(Common.CANDIDATES, sample.candidates().subList(0, 1))
                        .with(MarketTerm.ITERATIONS, 3)
                        .with(MarketTerm.LIFETIMES, 20),
                "front",
                table -> table.rows().size() - 1);
        assertThat(bidding.result.headline()).contains("pay-as-bid");
        assertThat(bidding.result.figure("utility").number())
                .isCloseTo(bidding.promised("utility"), withinPercentage(2));
    }

    @Test
    void ofAPortfolioAndOfItsMaintenance() {
        Project project = Sample.FEEDER_13_PORTFOLIO.load();
        PortfolioStudy small = ((PortfolioStudy) first(project)).with(Common.CANDIDATES, List.of("5", "6"));
        Adoption last = adopt(project, small, "front", table -> table.rows().size() - 1);
        assertThat(last.result.figure("kneeCost").number()).isEqualTo(last.promised("cost"));
        Adoption serviced =
                adopt(project, small, "maintenance", table -> table.rows().size() - 1);
        assertThat(serviced.result.figure("serviceCost").number()).isEqualTo(serviced.promised("cost"));
    }
}
