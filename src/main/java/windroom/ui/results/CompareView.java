package windroom.ui.results;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import windroom.report.document.Report;
import windroom.ui.session.Exports;
import windroom.ui.session.Services;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.FormView;
import windroom.ui.widgets.PicturePane;
import windroom.ui.widgets.ResultPane;

/** The Compare page. */
public final class CompareView extends BorderPane {
    public CompareView(CompareViewModel model, Services services, Runnable compareMachines) {
        var exports = new Exports(services);
        Node fields = new FormView(model.form, true);
        ((Region) fields).setPrefWidth(400);
        Node buttons = ResultsView.exportButtons("compare", model.report::get, exports);
        buttons.disableProperty().bind(model.report.map(Optional::isEmpty));
        setTop(Controls.styled(
                Controls.row(
                        fields,
                        Controls.button(
                                "compare-machines", "Compare DFIG and asynchronous", Feather.COLUMNS, compareMachines),
                        Controls.spacer(),
                        buttons),
                "page-bar"));

        Label answers = Controls.named(Controls.paragraph("", Styles.TEXT_BOLD), "answers");
        var body = new ResultPane("compare", services, () -> "comparison");
        var map = new PicturePane("difference-map", services, () -> "difference map");
        Node page = Controls.scrolling(Controls.styled(
                new VBox(
                        12,
                        answers,
                        body,
                        Controls.shownWhen(
                                map,
                                model.report.map(report ->
                                        report.flatMap(Report::diagram).isPresent()))),
                "page"));
        Controls.follow(
                model.report,
                report -> report.ifPresent(found -> {
                    body.show(found.run().result());
                    answers.setText(found.run().result().headline());
                    found.diagram().ifPresent(map::show);
                }));
        Runnable fill = () -> setCenter(
                model.report.get().isPresent()
                        ? page
                        : Controls.empty(Feather.COLUMNS, "Nothing to compare yet", model.advice.get()));
        model.advice.addListener((property, before, now) -> fill.run());
        Controls.follow(model.report, report -> fill.run());
    }
}
