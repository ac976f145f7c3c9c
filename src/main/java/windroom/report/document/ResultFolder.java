package windroom.report.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.SourceFiles;
import windroom.io.table.TableText;
import windroom.progress.Progress;
import windroom.report.chart.Chart;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.study.Result;
import windroom.study.Table;

/** Writes results into a folder: every table as CSV, every chart and the diagram as PNG and SVG, and the PDF report. */
public final class ResultFolder {
    private final Path folder;
    private final Set<String> stemsUsed = new HashSet<>();

    public ResultFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new BadInput(folder.toString(), "the folder cannot be made: " + SourceFiles.describe(failure));
        }
    }

    public void write(Report report, Progress progress) {
        String name = AtomicFile.safeName(report.title() + (report.stale() ? " stale" : ""));
        // Two names can become one, and some file systems ignore case.
        while (!stemsUsed.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        String stem = name;
        Result result = report.run().result();
        Map<String, Table> tables = new LinkedHashMap<>();
        Map<String, Picture> pictures = new LinkedHashMap<>();
        result.tables().forEach(table -> tables.put(table.key(), table));
        for (Chart chart : Chart.of(result)) {
            tables.put(chart.spec().key(), chart.table());
            pictures.put(chart.spec().key(), chart);
        }
        report.diagram().ifPresent(diagram -> pictures.put("diagram", diagram));
        tables.forEach((key, table) -> AtomicFile.write(file(stem, key, ".csv"), TableText.csv(table.forPeople())));
        requireNonNull(progress.part(0, 0.8)
                .inParallel("Pictures", List.copyOf(pictures.entrySet()), (picture, inner) -> {
                    AtomicFile.write(
                            file(stem, picture.getKey(), ".png"),
                            picture.getValue().png(Picture.USUAL_WIDTH, Picture.USUAL_HEIGHT, 2, Palette.LIGHT));
                    AtomicFile.write(
                            file(stem, picture.getKey(), ".svg"),
                            picture.getValue().svg(Picture.USUAL_WIDTH, Picture.USUAL_HEIGHT, Palette.LIGHT));
                    return picture;
                }));
        AtomicFile.write(file(stem, "report", ".pdf"), report.pdf(progress));
        report.forCustomer().ifPresent(copy -> AtomicFile.write(file(stem, "customer", ".pdf"), copy.pdf(progress)));
    }

    private Path file(String stem, String key, String extension) {
        return folder.resolve(stem + "-" + AtomicFile.safeName(key) + extension);
    }
}
