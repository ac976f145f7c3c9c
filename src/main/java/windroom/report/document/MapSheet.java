package windroom.report.document;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import windroom.io.Version;
import windroom.report.look.Picture;
import windroom.result.Table;
import windroom.text.Words;

/** A printed map as a PDF, with its method and a table of its buses behind it. */
public final class MapSheet {
    private MapSheet() {}

    public static byte[] pdf(
            String title, String dateline, Picture map, List<String> method, Table buses, Consumer<String> warn) {
        try (var pages = new PdfPages(title, "", Words.cut(dateline, 110) + " · Windroom " + Version.number())) {
            pages.pictureAbove(map, 600, method.isEmpty() ? 0 : 130);
            pages.skip(6);
            method.forEach(sentence -> pages.text(sentence, 8.5f, Color.BLACK));
            if (!buses.rows().isEmpty()) {
                new PdfTable(pages, buses).write(buses.title());
            }
            return pages.finish(warn);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
