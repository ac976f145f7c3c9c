package windroom.ui.study;

import windroom.operation.Overrides;
import windroom.studies.year.YearStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;

/** The settings of a year study. */
final class YearForm implements SettingsForm {
    private final SeriesFields series;

    YearForm(Form form) {
        form.remarks()
                .add(
                        "Loads and plants follow their columns on the Profiles page. The rest follow what is chosen here.");
        series = new SeriesFields(form);
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        series.show((YearStudy) study, inputs);
    }

    @Override
    public Study read(StudyInputs inputs) {
        return new YearStudy(series.turbine.read(), series.load.read(), series.sun.read(), Overrides.NONE);
    }
}
