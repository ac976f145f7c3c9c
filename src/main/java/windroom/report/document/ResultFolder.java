package windroom.report.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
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

/** Writes results into a folder: every table as CSV and in a workbook, every chart and the diagram as PNG and SVG, and the PDF report. */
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

    public void write(Report report, Progress progress, Consumer<String> warn) {
        write(report, render(report, progress, warn));
    }

    /** Writes what {@link #render} made of the report. */
    public void write(Report report, Map<String, byte[]> rendered) {
        String name = AtomicFile.safeName(report.fileName());
        // Two names can become one, and some file systems ignore case.
        while (!stemsUsed.add(name.toLowerCase(Locale.ROOT))) {
            name += "_";
        }
        String stem = name;
        rendered.forEach((ending, content) -> AtomicFile.write(folder.resolve(stem + "-" + ending), content));
    }

    /** The slow part, which touches no disk: each file's content, by the end of its name. */
    public static Map<String, byte[]> render(Report report, Progress progress, Consumer<String> warn) {
        Result result = report.run().result();
        Map<String, Table> tables = new LinkedHashMap<>();
        Map<String, Picture> pictures = new LinkedHashMap<>();
        result.tables().stream().filter(Table::isForPeople).forEach(table -> tables.put(table.key(), table));
        for (Chart chart : report.charts()) {
            tables.put(chart.spec().key(), chart.table());
            pictures.put(chart.spec().key(), chart);
        }
        report.namedDiagram().ifPresent(diagram -> pictures.put("diagram", diagram));
        Map<String, byte[]> files = new LinkedHashMap<>();
        tables.forEach((key, table) -> {
            progress.checkCancelled();
            files.put(
                    ending(key, ".csv"),
                    TableText.csv(ReleasedHeadings.of(table.forPeople(), result))
                            .getBytes(StandardCharsets.UTF_8));
        });
        progress.part(0, 0.7)
                .inParallel(
                        "Pictures",
                        List.copyOf(pictures.entrySet()),
                        (picture, inner) -> Map.of(
                                ending(picture.getKey(), ".png"),
                                picture.getValue()
                                        .png(
                                                Picture.USUAL_WIDTH,
                                                picture.getValue().heightFrom(Picture.USUAL_HEIGHT),
                                                2,
                                                Palette.LIGHT),
                                ending(picture.getKey(), ".svg"),
                                picture.getValue()
                                        .svg(
                                                Picture.USUAL_WIDTH,
                                                picture.getValue().heightFrom(Picture.USUAL_HEIGHT),
                                                Palette.LIGHT)))
                .forEach(files::putAll);
        files.put("tables.xlsx", ResultWorkbook.of(report));
        files.put("report.pdf", report.pdf(progress.part(0.7, 0.95), warn));
        report.forCustomer().ifPresent(copy -> files.put("customer.pdf", copy.pdf(progress.part(0.95, 1), warn)));
        for (String reference : report.letters()) {
            progress.checkCancelled();
            // Two references can become one name.
            files.put(
                    Stream.iterate(("letter " + reference).strip(), name -> name + "_")
                            .map(name -> ending(name, ".pdf"))
                            .filter(name -> files.keySet().stream().noneMatch(name::equalsIgnoreCase))
                            .findFirst()
                            .orElseThrow(),
                    report.letter(reference, warn));
        }
        return files;
    }

    private static String ending(String key, String extension) {
        return AtomicFile.safeName(key) + extension;
    }
}
