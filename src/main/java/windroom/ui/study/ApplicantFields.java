package windroom.ui.study;

import java.util.List;
import windroom.grid.Desk;
import windroom.grid.Request;
import windroom.studies.connection.Applicant;
import windroom.text.Words;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** Who asks for a connection, and for what. */
final class ApplicantFields {
    private final Input.Choice<Request.Technology> technology;
    private final Input.Typed name;
    private final Input.Typed reference;

    ApplicantFields(Form form) {
        technology = form.choice(
                "technology", "Technology", List.of(Request.Technology.values()), one -> Words.capitalised(one.key()));
        name = form.text("applicant", "Applicant");
        reference = form.text("reference", "Reference");
    }

    void show(Applicant applicant, Desk desk) {
        technology.value.set(applicant.technology());
        name.text.set(applicant.name());
        reference.text.set(applicant.reference());
        reference.hint.set(
                desk.request(applicant.reference()).isPresent()
                        ? "The register gives its power, technology, applicant and place. Change those on the Requests page."
                        : "A reference from the register gives the request its place in the queue.");
    }

    Applicant read() {
        return new Applicant(reference.words(), name.words(), technology.value.get());
    }
}
