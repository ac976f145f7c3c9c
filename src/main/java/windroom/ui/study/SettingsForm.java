package windroom.ui.study;

import java.util.Arrays;
import java.util.List;
import windroom.grid.Topology;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Input;

/** The form of one kind of study. */
interface SettingsForm {
    /** Fills the fields. */
    void show(Study study, StudyInputs inputs);

    /** The study as the fields now have it. */
    Study read(StudyInputs inputs);

    /** Bus ids separated by commas or spaces, each of which must be in the network. */
    static List<String> buses(Input.Typed field, StudyInputs inputs) {
        var topology = new Topology(inputs.network());
        return Arrays.stream(field.words().split("[,;\\s]+"))
                .filter(id -> !id.isEmpty())
                .distinct()
                .map(id -> topology.bus(id).id())
                .toList();
    }
}
