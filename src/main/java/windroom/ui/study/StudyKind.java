package windroom.ui.study;

import java.util.List;
import java.util.function.Function;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.hosting.HostingStudy;
import windroom.studies.map.MapStudy;
import windroom.studies.market.MarketStudy;
import windroom.studies.portfolio.PortfolioStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;

/** The studies that can be added, each with its first settings and its form. */
public final class StudyKind {
    public static final List<StudyKind> ALL = List.of(
            new StudyKind(
                    CapacityStudy.KIND,
                    "Capacity plan",
                    inputs -> CapacityStudy.usualFor(inputs.network()),
                    PlanForm::new),
            new StudyKind(MapStudy.KIND, "Capacity map", inputs -> MapStudy.USUAL, MapForm::new),
            new StudyKind(HostingStudy.KIND, "Hosting capacity", HostingStudy::usualFor, HostingForm::new),
            new StudyKind(MarketStudy.KIND, "Market", MarketStudy::usualFor, MarketForm::new),
            new StudyKind(
                    PortfolioStudy.KIND, "Wind and solar portfolio", PortfolioStudy::usualFor, PortfolioForm::new),
            new StudyKind(ConnectionStudy.KIND, "Connection request", ConnectionStudy::usualFor, ConnectionForm::new));

    public final String title;
    final String key;
    final Function<StudyInputs, Study> usual;
    final Function<Form, SettingsForm> fields;

    private StudyKind(
            String key, String title, Function<StudyInputs, Study> usual, Function<Form, SettingsForm> fields) {
        this.key = key;
        this.title = title;
        this.usual = usual;
        this.fields = form -> new RuledForm(form, fields);
    }
}
