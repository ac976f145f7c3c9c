package windroom.ui.study;

import java.util.List;
import java.util.stream.Stream;
import windroom.resource.Profile;
import windroom.resource.ProfileColumn;
import windroom.resource.Quantity;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** A choice among the project's turbines, wind sites or series, by name. The empty name stands for none. */
final class DataChoice {
    private final Input.Choice<String> choice;

    DataChoice(Form form, String id, String label, String none) {
        choice = form.choice(id, label, List.of(""), name -> name.isEmpty() ? none : name);
    }

    void showTurbine(StudyInputs inputs, String chosen) {
        show(inputs.turbines().stream().map(Turbine::name), chosen);
    }

    void showWindSite(StudyInputs inputs, String chosen) {
        show(inputs.windSites().stream().map(WindSite::name), chosen);
    }

    void showSeries(StudyInputs inputs, Quantity quantity, String chosen) {
        show(
                inputs.profiles().stream()
                        .filter(series -> series.quantity() == quantity)
                        .map(Profile::name),
                chosen);
    }

    void showProfile(StudyInputs inputs, String chosen) {
        show(inputs.profileTable().columns().stream().map(ProfileColumn::name), chosen);
    }

    private void show(Stream<String> names, String chosen) {
        choice.show(
                Stream.of(Stream.of(""), names, Stream.of(chosen))
                        .flatMap(some -> some)
                        .distinct()
                        .toList(),
                chosen);
    }

    String read() {
        return choice.value.get();
    }
}
