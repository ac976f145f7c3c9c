package windroom.ui.session;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import windroom.io.AtomicFile;
import windroom.io.network.tables.NetworkWorkbook;
import windroom.io.table.TableText;
import windroom.progress.Progress;
import windroom.report.document.Report;
import windroom.report.document.ResultFolder;
import windroom.report.look.Palette;
import windroom.report.look.Picture;
import windroom.study.Table;

/** Saves charts and tables where the user says. */
public final class Exports {
    private final Services services;

    public Exports(Services services) {
        this.services = services;
    }

    public void csv(String name, Table table) {
        save(FileKind.CSV, name, () -> TableText.csv(table.forPeople()).getBytes(StandardCharsets.UTF_8));
    }

    public void png(String name, Picture picture) {
        picture(FileKind.PNG, name, picture);
    }

    public void svg(String name, Picture picture) {
        picture(FileKind.SVG, name, picture);
    }

    public void pdf(Report report) {
        pdf(report, "");
    }

    public void customerCopy(Report whole) {
        whole.forCustomer().ifPresent(copy -> pdf(copy, " for the customer"));
    }

    private void pdf(Report report, String suffix) {
        save(
                FileKind.PDF,
                report.title() + suffix + (report.stale() ? " stale" : ""),
                () -> report.pdf(Progress.silent()));
    }

    /** Into a new folder inside the chosen one, so that nothing is overwritten unasked. */
    public void all(Report report) {
        services.files()
                .toFolder()
                .ifPresent(parent -> services.jobs()
                        .start(
                                "Exporting " + report.title(),
                                progress -> {
                                    String name = AtomicFile.safeName(report.title());
                                    Path folder = IntStream.iterate(1, count -> count + 1)
                                            .mapToObj(count -> parent.resolve(count == 1 ? name : name + "-" + count))
                                            .filter(Predicate.not(Files::exists))
                                            .findFirst()
                                            .orElseThrow();
                                    new ResultFolder(folder).write(report, progress);
                                    return folder;
                                },
                                folder -> services.prompts().mention("Exported everything to " + folder)));
    }

    public void template() {
        save(FileKind.WORKBOOK, "network-template", NetworkWorkbook::template);
    }

    private void picture(FileKind kind, String name, Picture picture) {
        var form = new Form().section("", Form.Look.ROWS);
        Input.Typed width = form.number("png-width", "Width", "points");
        Input.Typed height = form.number("png-height", "Height", "points");
        Input.Choice<Integer> scale = form.choice(
                "png-scale", "Resolution", List.of(2, 1, 3, 4), times -> times + " × (" + 96 * times + " dpi)");
        Input.Choice<Palette> palette = form.choice(
                "png-colours",
                "Colours",
                List.of(Palette.values()),
                choice -> choice == Palette.LIGHT ? "Light, for print" : "Dark");
        width.set((double) Picture.USUAL_WIDTH);
        height.set((double) Picture.USUAL_HEIGHT);
        form.onChange(gesture -> Picture.checkSize(width.whole(), height.whole(), scale.value.get()));
        scale.shown.set(kind == FileKind.PNG);
        if (services.prompts().fillIn("Export as " + kind, "Export", form)) {
            save(
                    kind,
                    name,
                    () -> kind == FileKind.PNG
                            ? picture.png(width.whole(), height.whole(), scale.value.get(), palette.value.get())
                            : picture.svg(width.whole(), height.whole(), palette.value.get()));
        }
    }

    private void save(FileKind kind, String name, Supplier<byte[]> content) {
        services.files()
                .toSave(kind, AtomicFile.safeName(name) + kind.extension())
                .ifPresent(file -> services.jobs()
                        .write(
                                "Exporting " + file.getFileName(),
                                () -> AtomicFile.write(file, content.get()),
                                () -> services.prompts().mention("Exported " + file)));
    }
}
