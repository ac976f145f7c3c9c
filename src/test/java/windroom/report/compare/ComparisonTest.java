package windroom.report.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import windroom.engine.Common;
import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.grid.equipment.WindMachine;
import windroom.io.open.Sample;
import windroom.io.project.InputHasher;
import windroom.io.table.TableText;
import windroom.operation.rules.Overrides;
import windroom.operation.rules.Rule;
import windroom.progress.Progress;
import windroom.project.Project;
import windroom.report.chart.Chart;
import windroom.report.look.Palette;
import windroom.result.Result;
import windroom.result.Table;
import windroom.studies.map.MapStudy;
import windroom.studies.map.MapTerm;
import windroom.testing.Terminal;

class ComparisonTest {
    private static final Project FEEDER = Sample.FEEDER_33.load();
    private static final MapStudy MAP = MapStudy.USUAL.with(Common.BUSES, List.of("18", "25", "33"));

    private static Contender run(String name, Study study, StudyInputs inputs) {
        return new Contender(
                name, study, Optional.of(inputs), new InputHasher().run(inputs, study, 1, Progress.silent()), false);
    }

    private static Contender run(String name, Study study) {
        return run(name, study, FEEDER.inputs());
    }

    private static Comparison explained(Contender first, Contender second) {
        var plain = new Comparison(List.of(first, second));
        return plain.explainedBy(
                plain.gap().orElseThrow().waterfall().orElseThrow().solve(1, Progress.silent()));
    }

    private static double alone(Study study) {
        return study.run(FEEDER.inputs(), 1, Progress.silent()).figure("meanMw").number();
    }

    @Test
    void eachStepIsAStudySolvedOnItsOwnAndTheLastIsTheSecondRun() {
        MapStudy injecting = MAP.with(Common.MACHINE, new WindMachine.Dfig(WindMachine.Reactive.INJECT, 0.95));
        MapStudy asynchronous = MAP.with(Common.MACHINE, WindMachine.Asynchronous.TYPICAL);
        MapStudy second = asynchronous.with(Common.OVERRIDES, Overrides.NONE.with(Rule.VOLTAGE_STEP, 2.0));
        List<Waterfall.Step> steps = explained(run("A", injecting), run("B", second))
                .gap()
                .orElseThrow()
                .steps();
        assertThat(steps)
                .extracting(Waterfall.Step::kind)
                .containsExactly(Waterfall.Kind.REACTIVE_SETTING, Waterfall.Kind.MACHINE, Waterfall.Kind.OTHER);
        assertThat(steps)
                .extracting(Waterfall.Step::value)
                .containsExactly(
                        alone(MAP.with(Common.MACHINE, new WindMachine.Dfig(WindMachine.Reactive.RANGE, 0.95))),
                        alone(asynchronous),
                        alone(second));
        assertThat(steps.get(2).change()).startsWith("Voltage step").contains("2 %");
    }

    @Test
    void anyTwoMapsAreJoinedByStepsThatEndOnTheSecond() {
        var random = new Random(16);
        List<WindMachine> machines = List.of(
                WindMachine.Dfig.UNITY,
                new WindMachine.Dfig(WindMachine.Reactive.ABSORB, 0.9),
                WindMachine.Asynchronous.TYPICAL);
        Supplier<MapStudy> any = () -> MAP.with(
                        Common.BUSES, MAP.get(Common.BUSES).subList(0, 1 + random.nextInt(3)))
                .with(Common.MACHINE, machines.get(random.nextInt(3)))
                .with(
                        Common.OVERRIDES,
                        Overrides.NONE
                                .with(Rule.VOLTAGE_STEP, 2.0 + random.nextInt(3))
                                .with(
                                        Rule.EXPORT,
                                        random.nextBoolean() ? Optional.empty() : Optional.of(random.nextDouble())));
        for (int trial = 0; trial < 12; trial++) {
            MapStudy first = any.get();
            MapStudy second = any.get();
            List<Waterfall.Step> steps = explained(run("A", first), run("B", second))
                    .gap()
                    .orElseThrow()
                    .steps();
            assertThat(
                            steps.isEmpty()
                                    ? alone(first)
                                    : steps.get(steps.size() - 1).value())
                    .isEqualTo(alone(second));
            assertThat(steps)
                    .extracting(Waterfall.Step::change)
                    .doesNotContain("Other settings")
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void anEditOfTheProjectBetweenTwoRunsIsAStep() {
        StudyInputs tighter = FEEDER.inputs().withRules(FEEDER.inputs().rules().with(Rule.VOLTAGE_STEP, 1));
        Result result =
                explained(run("Before", MAP), run("After", MAP, tighter)).result();
        assertThat(result.verdict()).startsWith("Before wins by");
        assertThat(result.reasons()).contains("The whole gap", "Voltage step", "to 1 %");
    }

    @Test
    void tablesHoldNumbersAndTheirDifference() {
        Table buses = new Comparison(
                        List.of(run("A", MAP), run("B", MAP.with(Common.MACHINE, WindMachine.Asynchronous.TYPICAL))))
                .result()
                .table("buses");
        assertThat(TableText.csv(buses).lines().findFirst()).hasValue("\uFEFFBus,A (MW),B (MW),Difference (MW)");
        assertThat(buses.rows())
                .hasSize(3)
                .allSatisfy(row -> assertThat(row.get(3).number())
                        .isNotZero()
                        .isEqualTo(row.get(2).number() - row.get(1).number()));
    }

    @Test
    void aRunKeepsItsColourInAChartThatAnotherLacks() {
        List<Contender> runs = List.of(
                run("Alone", MAP),
                run("A", MAP.with(MapTerm.JOINT, true)),
                run(
                        "B",
                        MAP.with(MapTerm.JOINT, true)
                                .with(Common.MACHINE, new WindMachine.Dfig(WindMachine.Reactive.ABSORB, 0.95))));
        Chart joint = Chart.of(new Comparison(runs).result()).stream()
                .filter(chart -> chart.spec().key().equals("jointSplit"))
                .findFirst()
                .orElseThrow();
        assertThat(joint.draw(Palette.LIGHT).getCategoryPlot().getRenderer().getSeriesPaint(2))
                .isEqualTo(Palette.LIGHT.series(2));
    }

    @Test
    @Tag("slow")
    void theTutorialsComparisonNamesTheWinnerAndTheSettingThatDecides(@TempDir Path folder) throws IOException {
        JsonNode json = Terminal.json(
                "compare", "sample-networks/ieee30-capacity.windroom", "DFIG", "Asynchronous twin", "--out", folder);
        assertThat(json.get("winner").asText()).isEqualTo("Asynchronous twin");
        assertThat(json.get("unit").asText()).isEqualTo("$/year");
        // IPOPT's figures for the sample.
        assertThat(json.get("a").asDouble()).isCloseTo(24.29e6, withinPercentage(0.1));
        assertThat(json.get("b").asDouble()).isCloseTo(26.20e6, withinPercentage(0.1));
        assertThat(json.at("/steps/0/value").asDouble()).isCloseTo(26.12e6, withinPercentage(0.1));
        assertThat(json.get("steps").get(json.get("steps").size() - 1).get("value"))
                .isEqualTo(json.get("b"));
        assertThat(json.get("cause").asText()).startsWith("96 % of the gap comes from a setting for reactive power");
        try (PDDocument document = Loader.loadPDF(
                folder.resolve("DFIG-against-Asynchronous-twin-report.pdf").toFile())) {
            var stripper = new PDFTextStripper();
            stripper.setEndPage(1);
            assertThat(stripper.getText(document).replaceAll("\\s+", " "))
                    .contains(
                            "Question",
                            "Asynchronous twin wins by 1.9",
                            "96 % of the gap",
                            "A setting, not the machine, decides",
                            "DFIG is limited by");
        }
    }

    @Test
    void studiesOfTwoKindsAreRefused() {
        Terminal refused =
                Terminal.run("compare", "sample-networks/dale-distribution.windroom", "Capacity plan", "Capacity map");
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("dale-distribution.windroom", "compare two studies of one kind");
    }
}
