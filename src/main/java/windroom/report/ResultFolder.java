package windroom.report;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import windroom.input.BadInput;
import windroom.io.AtomicFile;
import windroom.io.SourceFiles;
import windroom.io.table.TableText;
import windroom.report.chart.Chart;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.study.Result;
import windroom.study.Table;

/** Writes results into a folder: every table as CSV, every chart as PNG, and a summary as text. */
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

    public void write(String studyName, Result result) {
        String stem = AtomicFile.safeName(studyName);
        // Two names can become one, and some file systems ignore case.
        while (!stemsUsed.add(stem.toLowerCase(Locale.ROOT))) {
            stem += "_";
        }
        for (Table table : result.tables()) {
            AtomicFile.write(file(stem, table.key(), ".csv"), TableText.csv(table.forPeople()));
        }
        for (Chart chart : Chart.of(result)) {
            AtomicFile.write(
                    file(stem, chart.spec().key(), ".png"),
                    chart.png(Picture.USUAL_WIDTH, Picture.USUAL_HEIGHT, 2, Palette.LIGHT));
        }
        AtomicFile.write(
                file(stem, "report", ".txt"),
                studyName
                        + System.lineSeparator()
                        + ResultText.of(result)
                        + result.warnings().stream()
                                .map(warning -> "Warning: " + warning + System.lineSeparator())
                                .collect(joining()));
    }

    private Path file(String stem, String key, String extension) {
        return folder.resolve(stem + "-" + AtomicFile.safeName(key) + extension);
    }
}
