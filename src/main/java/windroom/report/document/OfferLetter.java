package windroom.report.document;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Consumer;
import windroom.project.ReportSettings;
import windroom.studies.connection.Offers;
import windroom.text.Words;

/** The letter to one applicant. All that it says of the study comes from the lines that were written for the applicant. */
final class OfferLetter {
    private static final float SIGNATURES_HEIGHT = 80;

    private OfferLetter() {}

    static byte[] of(Report report, List<Offers.Line> lines, Consumer<String> warn) {
        ReportSettings settings = report.settings();
        String date = settings.date().isBlank()
                ? LocalDate.now(ZoneId.systemDefault()).toString()
                : settings.date();
        boolean offers = lines.stream().anyMatch(line -> line.heading().equals(Offers.CONDITIONS));
        String title = offers ? "Connection offer" : "Answer to your connection request";
        try (var pages = new PdfPages(
                title,
                settings.author(),
                "Study " + report.run().inputHash().substring(0, 12) + (report.stale() ? " · STALE" : ""))) {
            float besideLogo =
                    Logo.decoded(settings.logoPng(), warn).map(pages::logo).orElse(PdfPages.WIDTH);
            pages.text(settings.organisation(), 10, PdfPages.MUTED, besideLogo);
            pages.text(title, 20, Color.BLACK, besideLogo);
            if (report.stale()) {
                pages.text(
                        "STALE: an input has changed since this was worked out. Do not send it.", 11, PdfPages.ALERT);
            }
            pages.skip(8);
            String heading = Offers.OPENING;
            int number = 0;
            for (Offers.Line line : lines) {
                if (!line.heading().equals(heading)) {
                    heading = line.heading();
                    pages.heading(heading);
                }
                if (line.label().equals(Offers.VALIDITY)) {
                    pages.pair("Date", date);
                    if (offers) {
                        pages.pair("Valid until", validity(date, Integer.parseInt(line.text())));
                    }
                } else if (!line.label().isEmpty()) {
                    pages.pair(line.label(), line.text().isEmpty() ? "_".repeat(40) : line.text());
                } else if (heading.equals(Offers.CONDITIONS)) {
                    pages.text(++number + ". " + line.text(), 9, Color.BLACK);
                } else {
                    pages.text(line.text(), 11, Color.BLACK);
                }
            }
            boolean choice = lines.stream().anyMatch(line -> line.heading().startsWith("Choice"));
            String operator =
                    "For " + (settings.organisation().isBlank() ? "the network operator" : settings.organisation())
                            + " (name, date and signature)";
            pages.signatures(
                    SIGNATURES_HEIGHT,
                    offers
                            ? List.of(
                                    operator,
                                    "Accepted for the applicant (" + (choice ? "choice A or B, " : "")
                                            + "name, date and signature)")
                            : List.of(operator));
            return pages.finish(warn);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    /** The date is the user's own text, and need not be one that can be counted from. */
    private static String validity(String date, int days) {
        try {
            return LocalDate.parse(date.strip()).plusDays(days).toString();
        } catch (DateTimeParseException freeText) {
            return Words.count(days, "day", "days") + " after that date";
        }
    }
}
