package windroom.studies.connection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.edit.PipelineEdits;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.Pipeline;
import windroom.grid.PlannedWork;
import windroom.grid.Reinforcement;
import windroom.grid.Request;
import windroom.input.BadInput;
import windroom.io.project.InputHasher;
import windroom.io.project.ProjectFile;
import windroom.layout.AutoLayout;
import windroom.progress.Progress;
import windroom.project.LetterTemplate;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.report.document.Report;
import windroom.result.Result;
import windroom.result.Value;
import windroom.studies.map.MapStudy;
import windroom.testing.Grids;

/** A 10 MVA line to a bus without load, so that each figure follows from the rating. */
class OfferRecordTest {
    private static final LocalDate DAY = LocalDate.of(2026, 4, 1);
    private static final Network LINE = line();

    private static Network line() {
        Network bare = new Grids(2, 0.9, 1.1).line(1, 2, 0, 0.001, 10).build();
        return bare.withBuses(
                        bare.buses().stream().map(bus -> bus.withNominalKv(20)).toList())
                .withBranches(
                        List.of(bare.branches().get(0).withName("Main line").withLengthKm(1)));
    }

    private static Project project(Pipeline pipeline) {
        Project bare = Project.around("Synthetic", LINE.withPipeline(pipeline));
        return AutoLayout.completed(bare.withReports(bare.reports().withDate(DAY.toString())), Progress.silent());
    }

    private static Result assess(Pipeline pipeline) {
        Project project = project(pipeline);
        return PipelineEdits.registerStudy(project).study().run(project.inputs(), 1, Progress.silent());
    }

    private static Pipeline register(Request... requests) {
        return Pipeline.NONE.withConductors(List.of()).withRequests(List.of(requests));
    }

    private static Request biogas(String reference, double mw) {
        return Request.open(reference, "2", mw, Request.Technology.OTHER);
    }

    private static Pipeline recorded(Pipeline pipeline, String reference) {
        return PipelineEdits.recording(
                pipeline, assess(pipeline).proposals().letter(reference).orElseThrow(), DAY);
    }

    private static double firmMw(Pipeline pipeline, String reference) {
        return requireNonNull(assess(pipeline).table("requests").byId("firmMw").get(reference));
    }

    private static String letter(Pipeline pipeline, String reference, String template) throws IOException {
        Project project = project(pipeline);
        NamedStudy study = PipelineEdits.registerStudy(project);
        Report report = Report.of(
                project, study, new InputHasher().run(project.inputs(), study.study(), 1, Progress.silent()), false);
        try (var pdf = Loader.loadPDF(
                report.withSettings(project.reports().withLetter(template)).letter(reference, Assertions::fail))) {
            return new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");
        }
    }

    @Test
    void anOfferReservesItsPowerUntilTheDayAfterItsLast() {
        Pipeline made = recorded(register(biogas("A", 6), biogas("B", 6)), "A");
        assertThat(firmMw(made.asOf(DAY.plusDays(90)), "B")).isCloseTo(4, within(0.01));
        assertThat(firmMw(made.asOf(DAY.plusDays(91)), "B")).isCloseTo(10, within(0.01));
    }

    @Test
    void acceptingPlansTheWorksForTheirYearAndChangesNoEarlierAnswer() {
        Pipeline open = recorded(register(biogas("A", 6), biogas("B", 7).withYear(2029)), "B");
        Pipeline accepted = PipelineEdits.accepting(open, "B", 1);
        assertThat(accepted.works())
                .singleElement()
                .extracting(PlannedWork::year, PlannedWork::request)
                .containsExactly(2029, "B");
        assertThat(firmMw(accepted, "A")).isCloseTo(10, within(0.01));
        assertThat(assess(accepted).table("requests").byId("offeredFirmMw")).containsEntry("B", 7.0);
        assertThat(assess(accepted).notices()).noneMatch(notice -> notice.is("offerNoLongerHolds"));
        assertThat(LINE.withPipeline(accepted).asPlanned().branches()).isNotEqualTo(LINE.branches());
        assertThat(LINE.withPipeline(accepted.withRequest("B", own -> own.withStatus(Request.Status.WITHDRAWN)))
                        .asPlanned()
                        .branches())
                .isEqualTo(LINE.branches());
        assertThat(ProjectFile.read(ProjectFile.write(project(accepted)))
                        .network()
                        .pipeline())
                .isEqualTo(accepted);
    }

    @Test
    void theSmallerChoiceLowersThePowerAndPlansNothing() {
        Pipeline accepted = PipelineEdits.accepting(recorded(register(biogas("A", 13)), "A"), "A", 0);
        assertThat(accepted.works()).isEmpty();
        assertThat(accepted.requests().get(0).mw()).isBetween(9.98, 10.0);
    }

    @Test
    void anOfferThatNoLongerHoldsIsNamed() {
        Pipeline made = recorded(register(biogas("A", 6)), "A");
        Pipeline overtaken =
                made.withRequests(List.of(biogas("Z", 6), made.requests().get(0)));
        assertThat(assess(overtaken).notices()).anyMatch(notice -> notice.is("offerNoLongerHolds"));
    }

    @Test
    void nextMonthsFileKeepsTheRecordUnlessTheRequestHasChanged() {
        Project accepted = project(PipelineEdits.accepting(recorded(register(biogas("A", 6)), "A"), "A", 0));
        assertThat(PipelineEdits.importing(accepted, List.of(biogas("A", 6)))).isEqualTo(accepted);
        assertThat(PipelineEdits.importing(accepted, List.of(biogas("A", 8)))
                        .network()
                        .pipeline()
                        .requests())
                .containsExactly(biogas("A", 8));
    }

    @Test
    void aHybridSiteIsJudgedByItsExportAndItsImportApart() {
        Request hybrid = Request.open("H", "2", 3, Request.Technology.HYBRID).withImportMw(8);
        Pipeline both = register(
                hybrid,
                biogas("G", 1),
                Request.open("D", "2", 20, Request.Technology.DEMAND).withImportMw(1));
        assertThat(firmMw(both, "G")).isCloseTo(7, within(0.01));
        assertThat(firmMw(both, "D")).isCloseTo(2, within(0.01));
        assertThat(assess(both).table("requests").byId("offeredFirmMw")).containsEntry("D", 1.0);
        assertThat(firmMw(register(hybrid.withImportMw(12)), "H")).isCloseTo(2.5, within(0.01));
    }

    @Test
    void aLetterNamesThePlannedWorksThatItRestsOnAndWaitsForTheirYear() throws IOException {
        var twin = new PlannedWork(
                "Twin",
                true,
                new Reinforcement(
                        Reinforcement.Kind.SECOND_CIRCUIT,
                        LINE.branches().get(0).id(),
                        "",
                        0),
                0,
                2031,
                "");
        assertThat(letter(register(biogas("A", 15).withYear(2028)).withWorks(List.of(twin)), "A", ""))
                .contains("(Main line, 2031)", "Planned connection 2031");
    }

    @Test
    void aLetterFollowsTheUsersWordsAndLocale() throws IOException {
        String german =
                "locale = de-DE\nanswer.firm = Wir können {mw} anschließen.\nclause.2 = Zweitens {applicant}.\nclause.10 = Zehntens.";
        assertThat(letter(
                        register(biogas("A", 1.5).withApplicant("$1 {mw}").withAddress("Hof 1; Kritzow")), "A", german))
                .contains("Wir können 1,5 MW anschließen.", "30. Juni 2026", "150.000", "Hof 1 Kritzow")
                .containsSubsequence("Zweitens $1 {mw}.", "Zehntens.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"answer.frim = x", "answer.firm = {megawatts}", "locale = Deutsch"})
    void aSlipInTheTemplateIsRefusedByItsKey(String line) {
        assertThatThrownBy(() -> new LetterTemplate(line))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(line.split(" ", -1)[0]);
    }

    @Test
    void aWorkIsDoneWhereTheNetworkHasItOrMore() {
        var uprating = new Reinforcement(
                Reinforcement.Kind.UPRATE, LINE.branches().get(0).id(), "", 14);
        assertThat(uprating.isDoneIn(LINE)).isFalse();
        assertThat(uprating.isDoneIn(uprating.withSize(20).applyTo(LINE))).isTrue();
    }

    @Test
    void aLetterWithTwoChoicesSaysWhichIsReserved() throws IOException {
        assertThat(letter(register(biogas("A", 13)), "A", "")).contains("holds for choice B alone");
    }

    @Test
    void anOfferWhoseConditionFallsAwayGetsNoLetterAndNoWorksOfItsOwn() {
        Pipeline made = recorded(recorded(register(biogas("A", 13), biogas("B", 0.5)), "A"), "B");
        assertThat(requireNonNull(made.requests().get(1).offer()).dependsOn()).hasSize(1);
        Result declined = assess(PipelineEdits.accepting(made, "A", 0));
        assertThat(declined.proposals().letter("B")).isEmpty();
        assertThat(declined.proposals().schemes()).isEmpty();
        assertThat(declined.figure("holdTogether")).isEqualTo(Value.of(false));
    }

    @Test
    void anAcceptedLoadMakesNoRoomOnAMap() {
        Network loaded = LINE.withCases(List.of(NamedCase.atLoad("all", 1)))
                .withPipeline(register(
                        Request.open("D", "2", 3, Request.Technology.DEMAND).withStatus(Request.Status.ACCEPTED)));
        assertThat(Grids.run(MapStudy.USUAL, loaded)
                        .table("buses")
                        .cell(0, "capacityMw")
                        .number())
                .isCloseTo(10, within(0.01));
    }
}
