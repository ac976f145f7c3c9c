package windroom.ui.study;

import windroom.study.Study;
import windroom.study.StudyInputs;

/** The form of one kind of study. */
interface SettingsForm {
    /** Fills the fields. */
    void show(Study study, StudyInputs inputs);

    /** The study as the fields now have it. */
    Study read(StudyInputs inputs);
}
