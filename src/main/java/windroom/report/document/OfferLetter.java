package windroom.report.document;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import windroom.project.ReportSettings;
import windroom.result.Letter;

/** The letter to one applicant.  */
final class OfferLetter {
    private static final float SIGNATURES_HEIGHT = 80;

    private OfferLetter() {}

    static byte[] of(Report report, Letter letter, Consumer<String> warn) {
        ReportSettings settings = report.settings();
        var words = new LetterText(letter, settings);
        try (var pages = new PdfPages(
                words.title(),
                settings.author(),
                report.run().inputHash().substring(0, 12) + (report.stale() ? " · STALE" : ""))) {
            float besideLogo =
                    Logo.decoded(settings.logoPng(), warn).map(pages::logo).orElse(PdfPages.WIDTH);
            pages.text(settings.organisation(), 10, PdfPages.MUTED, besideLogo);
            pages.text(words.title(), 20, Color.BLACK, besideLogo);
            if (report.stale()) {
                pages.text(
                        "STALE: an input has changed since this was worked out. Do not send it.", 11, PdfPages.ALERT);
            }
            pages.skip(8);
            pages.pairs(words.opening());
            pages.heading(words.text("heading.answer"));
            pages.text(words.text("greeting"), 11, Color.BLACK);
            pages.text(words.answer(), 11, Color.BLACK);
            for (LetterText.Part choice : words.choices()) {
                pages.heading(choice.heading());
                pages.pairs(choice.pairs());
            }
            List<String> conditions = words.conditions();
            if (!conditions.isEmpty()) {
                pages.heading(words.text("heading.conditions"));
            }
            for (int index = 0; index < conditions.size(); index++) {
                pages.text(index + 1 + ". " + conditions.get(index), 9, Color.BLACK);
            }
            String operator = words.text(
                    "sign.operator",
                    "operator",
                    settings.organisation().isBlank() ? words.text("operator") : settings.organisation());
            pages.signatures(
                    SIGNATURES_HEIGHT,
                    words.choiceCount() == 0
                            ? List.of(operator)
                            : List.of(
                                    operator, words.text(words.choiceCount() > 1 ? "sign.choice" : "sign.applicant")));
            return pages.finish(
                    warn, (page, all) -> words.text("page", "page", page.toString(), "pages", all.toString()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
