package windroom.ui.requests;

import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import windroom.input.BadInput;
import windroom.project.LetterTemplate;
import windroom.project.ReportSettings;
import windroom.text.Words;
import windroom.ui.session.Document;

/** The text of the letter's template. What is typed goes into the project as soon as it is sound. */
final class LetterViewModel {
    final StringProperty text = new SimpleStringProperty("");
    final StringProperty fault = new SimpleStringProperty("");

    private String stored = "";

    LetterViewModel(Document document) {
        text.set(LetterTemplate.USUAL_TEXT);
        document.watch(() -> {
            String now = document.project().reports().letter();
            if (!now.equals(stored)) {
                stored = now;
                text.set(now.isEmpty() ? LetterTemplate.USUAL_TEXT : now);
            }
        });
        text.addListener((property, before, now) -> {
            try {
                ReportSettings changed =
                        document.project().reports().withLetter(now.equals(LetterTemplate.USUAL_TEXT) ? "" : now);
                stored = changed.letter();
                document.edit(this, project -> project.withReports(changed));
                fault.set("");
            } catch (BadInput refusal) {
                fault.set("Not stored. " + Words.capitalised(String.valueOf(refusal.getMessage())) + ".");
            }
        });
    }
}
