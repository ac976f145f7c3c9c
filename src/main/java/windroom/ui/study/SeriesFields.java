package windroom.ui.study;

import windroom.resource.Quantity;
import windroom.study.SeriesStudy;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;

/** The power curve and the series that a study of hours reads where no profile says otherwise. */
final class SeriesFields {
    final DataChoice turbine;
    final DataChoice load;
    final DataChoice sun;

    SeriesFields(Form form) {
        turbine = new DataChoice(form, "turbine", "Power curve", "The catalogue's first");
        load = new DataChoice(form, "load-series", "Load series", "No series: as the rules say");
        form.hint("For loads without a profile. Its highest hour is their stored power.");
        sun = new DataChoice(form, "sun-series", "Irradiance series", "None");
        form.hint("For solar plants without a profile.");
    }

    void show(SeriesStudy study, StudyInputs inputs) {
        turbine.showTurbine(inputs, study.turbine());
        load.showSeries(inputs, Quantity.LOAD, study.loadSeries());
        sun.showSeries(inputs, Quantity.IRRADIANCE, study.sunSeries());
    }
}
