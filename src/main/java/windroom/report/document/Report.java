package windroom.report.document;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import windroom.grid.Topology;
import windroom.progress.Progress;
import windroom.project.ImportReport;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.project.Run;
import windroom.report.chart.Chart;
import windroom.report.compare.BusValues;
import windroom.report.diagram.Diagram;
import windroom.report.diagram.Geometry;
import windroom.report.look.Picture;
import windroom.studies.connection.CustomerCopy;
import windroom.study.ChartSpec;
import windroom.study.Result;
import windroom.study.RulesReport;
import windroom.study.Table;

/** All that is written about one run or one comparison. */
public record Report(
        String project, ImportReport imported, String title, Run run, Optional<Diagram> diagram, boolean stale) {
    static final String NOT_STUDIED =
            "Only the balanced steady state was studied, under the assumptions listed. Not studied: protection, harmonics, flicker, ride-through, stability, unbalance, and any outage, load or fault limit that the assumptions do not name. Money leaves out tax, inflation and any works that are not named. An AC optimum is the best found, and is not proven to be global.";

    /** The project must have a place for every bus. */
    public static Report of(Project project, String title, Run run, boolean stale) {
        var geometry = new Geometry(new Topology(project.network()), project.positions());
        Map<String, String> planned = Diagram.plannedBy(run.result());
        return new Report(
                project.name(),
                project.importReport(),
                title,
                run,
                Optional.of(BusValues.of(run.result())
                        .map(values -> values.on(geometry, false, planned, title + ": the best at each bus alone."))
                        .orElseGet(() -> Diagram.plain(geometry, Set.of(), planned))
                        .withOptionsOf(project.study(title).map(NamedStudy::study))),
                stale);
    }

    /** Of a connection request: without the network, the other applicants or the project's name. */
    public Optional<Report> forCustomer() {
        return Optional.of(run.result())
                .filter(CustomerCopy::existsFor)
                .map(result -> new Report(
                        "Customer's copy",
                        imported.withheld(),
                        title,
                        new Run(run.inputHash(), CustomerCopy.assumptions(run.assumptions()), CustomerCopy.of(result)),
                        Optional.empty(),
                        stale));
    }

    public byte[] pdf(Progress progress, Consumer<String> warn) {
        Result result = run.result();
        try (var pages = new PdfPages(
                title,
                "Windroom " + Version.number()
                        + (run.inputHash().isEmpty() ? "" : " · input hash " + run.inputHash()))) {
            pages.text(project, 10, PdfPages.MUTED);
            pages.text(title, 20, Color.BLACK);
            if (stale) {
                pages.text(
                        "STALE: an input has changed since this was run. The diagram shows today's network.",
                        11,
                        PdfPages.ALERT);
            }
            pages.heading("Verdict");
            result.headline().lines().forEach(line -> pages.text(line, 12, Color.BLACK));
            pages.pairs(result.figures().stream()
                    .filter(figure -> figure.field().isForPeople())
                    .map(figure -> List.of(figure.field().label(), figure.display()))
                    .toList());
            if (!result.warnings().isEmpty()) {
                pages.heading("Warnings");
                result.warnings().forEach(warning -> pages.text(warning, 9.5f, PdfPages.ALERT));
            }
            if (!run.assumptions().isEmpty()) {
                pages.heading("Assumptions");
                pages.pairs(run.assumptions().entrySet().stream()
                        .map(line -> List.of(line.getKey(), line.getValue()))
                        .toList());
            }
            pages.heading("Network data");
            pages.text(imported.citation(), 9.5f, Color.BLACK);
            imported.remarks().stream()
                    .filter(remark -> remark.weight() != ImportReport.Weight.NOTE
                            && !remark.text().isEmpty())
                    .forEach(remark -> pages.text(remark.text(), 8.5f, PdfPages.MUTED));
            pages.heading("What was not studied");
            pages.text(NOT_STUDIED, 9.5f, Color.BLACK);
            pages.heading("Signed");
            pages.pairs(Stream.of("Prepared by, and date", "Checked by, and date")
                    .map(role -> List.of(role, " "))
                    .toList());
            List<Picture> pictures = Stream.<Picture>concat(diagram.stream(), Chart.of(result).stream())
                    .toList();
            List<Table> tables = result.tables().stream()
                    .filter(table -> !table.rows().isEmpty()
                            && !Set.of("plan-sites", RulesReport.TABLE).contains(table.key()))
                    .filter(table -> !isBehindAHeatMap(table))
                    .toList();
            double steps = pictures.size() + tables.size() + 1;
            for (int index = 0; index < pictures.size(); index++) {
                progress.report(index / steps, "Picture " + (index + 1) + " of " + pictures.size());
                pages.picture(pictures.get(index));
            }
            for (int index = 0; index < tables.size(); index++) {
                progress.report((pictures.size() + index) / steps, "Table " + (index + 1) + " of " + tables.size());
                new PdfTable(pages).write(tables.get(index).forPeople());
            }
            progress.report((steps - 1) / steps, "Finishing");
            return pages.finish(warn);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** Its rows are the cells of the picture, and a few of them would say less. */
    private boolean isBehindAHeatMap(Table table) {
        return table.rows().size() > 100
                && run.result().charts().stream()
                        .anyMatch(chart -> chart.style() == ChartSpec.Style.HEAT_MAP
                                && chart.table().equals(table.key()));
    }
}
