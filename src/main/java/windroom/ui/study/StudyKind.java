package windroom.ui.study;

import java.util.List;
import java.util.function.Function;
import windroom.project.FirstStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.manual.Manual;
import windroom.ui.session.Form;

/** The studies that can be added, each with its first settings and its form. */
public final class StudyKind {
    public static final List<StudyKind> ALL = List.of(
            new StudyKind(FirstStudy.CAPACITY, PlanForm::new),
            new StudyKind(FirstStudy.MAP, MapForm::new),
            new StudyKind(FirstStudy.HOURLY_MAP, HourlyMapForm::new),
            new StudyKind(FirstStudy.YEAR, YearForm::new),
            new StudyKind(FirstStudy.HOSTING, HostingForm::new),
            new StudyKind(FirstStudy.MARKET, MarketForm::new),
            new StudyKind(FirstStudy.PORTFOLIO, PortfolioForm::new),
            new StudyKind(FirstStudy.CONNECTION, form -> new ConnectionForm(form, false)),
            new StudyKind(FirstStudy.REGISTER, form -> new ConnectionForm(form, true)));

    public final String title;
    final String key;
    final Function<StudyInputs, Study> usual;
    final Function<Form, SettingsForm> fields;

    private StudyKind(FirstStudy first, Function<Form, SettingsForm> fields) {
        key = first.key();
        title = first.title;
        usual = first::on;
        this.fields = form -> new RuledForm(form.explainedIn(Manual.pageOf(first.type)), fields);
    }
}
