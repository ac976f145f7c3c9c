package windroom.report.document;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.FileNames;
import windroom.io.SourceFiles;
import windroom.io.table.TableText;
import windroom.progress.Progress;
import windroom.report.chart.Chart;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.study.Result;
import windroom.study.Table;
import windroom.text.Words;

/** Writes results into a folder: every table as CSV and in a workbook, every chart and the diagram as PNG and SVG, and the PDF report. */
public final class ResultFolder {
    private final Path folder;
    /** Windows and macOS ignore case. */
    private final Set<String> namesUsed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public ResultFolder(Path folder) {
        this.folder = folder;
        FileNames.requireAllowed(folder);
        try {
            Files.createDirectories(folder);
        } catch (IOException failure) {
            throw new BadInput(folder.toString(), "the folder cannot be made: " + SourceFiles.describe(failure));
        }
    }

    public void write(Report report, Progress progress, Consumer<String> warn) {
        write(report.fileName(), render(report, progress, warn), warn);
    }

    /** Writes what {@link #render} made. A file that is refused does not keep the others from being written. */
    public void write(String title, Map<String, byte[]> rendered, Consumer<String> warn) {
        // Two titles can become one name.
        String stem = Stream.iterate(AtomicFile.safeName(title), name -> name + "_")
                .filter(name ->
                        rendered.keySet().stream().noneMatch(ending -> namesUsed.contains(fileName(name, ending))))
                .findFirst()
                .orElseThrow();
        List<BadInput> refusals = new ArrayList<>();
        rendered.forEach((ending, content) -> {
            namesUsed.add(fileName(stem, ending));
            try {
                AtomicFile.write(folder.resolve(fileName(stem, ending)), content);
            } catch (BadInput refused) {
                refusals.add(refused);
            }
        });
        if (!refusals.isEmpty()) {
            throw summary(refusals, rendered.size() - refusals.size());
        }
        rendered.keySet().stream()
                .map(ending -> fileName(stem, ending))
                .max(Comparator.comparingInt(String::length))
                .flatMap(longest -> FileNames.lengthWarning(folder.resolve(longest)))
                .ifPresent(warn);
    }

    private static String fileName(String stem, String ending) {
        return FileNames.fitted(stem + "-" + ending);
    }

    private static BadInput summary(List<BadInput> refusals, int written) {
        List<String> others = refusals.stream().skip(1).map(BadInput::place).toList();
        return new BadInput(
                refusals.get(0).place(),
                refusals.get(0).reason()
                        + (others.isEmpty() ? "" : ". Also not written: " + Words.list(others))
                        + (written == 0
                                ? ""
                                : ". "
                                        + Words.count(
                                                written,
                                                "other file of this study was",
                                                "other files of this study were")
                                        + " written"));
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
        report.printedDiagram().ifPresent(diagram -> pictures.put("diagram", diagram));
        Map<String, byte[]> files = new LinkedHashMap<>();
        tables.forEach((key, table) -> {
            progress.checkCancelled();
            putUnderNewName(
                    files,
                    key,
                    ".csv",
                    TableText.csv(ReleasedHeadings.of(table.forPeople(), result))
                            .getBytes(StandardCharsets.UTF_8));
        });
        progress.part(0, 0.7)
                .inParallel(
                        "Pictures",
                        List.copyOf(pictures.entrySet()),
                        (entry, inner) -> new Drawn(entry.getKey(), entry.getValue()))
                .forEach(drawn -> {
                    putUnderNewName(files, drawn.key, ".png", drawn.png);
                    putUnderNewName(files, drawn.key, ".svg", drawn.svg);
                });
        files.put("tables.xlsx", ResultWorkbook.of(report));
        files.put("report.pdf", report.pdf(progress.part(0.7, 0.95), warn));
        report.forCustomer().ifPresent(copy -> files.put("customer.pdf", copy.pdf(progress.part(0.95, 1), warn)));
        for (String reference : report.letters()) {
            progress.checkCancelled();
            putUnderNewName(files, ("letter " + reference).strip(), ".pdf", report.letter(reference, warn));
        }
        return files;
    }

    /** Two keys or references can become one name. */
    private static void putUnderNewName(Map<String, byte[]> files, String key, String extension, byte[] content) {
        files.put(
                Stream.iterate(AtomicFile.safeName(key), name -> name + "_")
                        .map(name -> name + extension)
                        .filter(name -> files.keySet().stream().noneMatch(name::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow(),
                content);
    }

    private static final class Drawn {
        final String key;
        final byte[] png;
        final byte[] svg;

        Drawn(String key, Picture picture) {
            int height = picture.heightFrom(Picture.USUAL_HEIGHT);
            this.key = key;
            png = picture.png(Picture.USUAL_WIDTH, height, 2, Palette.LIGHT);
            svg = picture.svg(Picture.USUAL_WIDTH, height, Palette.LIGHT);
        }
    }
}
