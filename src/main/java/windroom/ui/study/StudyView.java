package windroom.ui.study;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import windroom.ui.session.Form;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.FormView;

/** The chosen study's form. */
public final class StudyView extends BorderPane {
    public StudyView(StudiesViewModel model) {
        Label overrides = Controls.named(Controls.paragraph(""), "overrides");
        overrides
                .textProperty()
                .bind(model.overridesProperty()
                        .map(all -> "This study overrides the planning rules. " + String.join(". ", all) + "."));
        HBox.setHgrow(overrides, Priority.ALWAYS);
        overrides.setMaxWidth(Double.MAX_VALUE);
        setTop(Controls.shownWhen(
                Controls.styled(
                        Controls.row(
                                overrides,
                                Controls.button(
                                        "drop-overrides",
                                        "Use the project's rules",
                                        Feather.CORNER_UP_LEFT,
                                        model::dropOverrides)),
                        "override-bar"),
                model.overridesProperty().map(all -> !all.isEmpty())));
        Map<Form, Node> views = new HashMap<>();
        Controls.follow(
                model.formProperty(),
                form -> setCenter(form.map(shown -> views.computeIfAbsent(
                                shown, unused -> Controls.scrolling(Controls.styled(new FormView(shown), "page"))))
                        .orElseGet(() -> Controls.empty(
                                Feather.SLIDERS,
                                "No settings to show",
                                "Choose a study on the left, or add one.",
                                Controls.button(
                                        "add-plan",
                                        "Add a capacity plan",
                                        Feather.PLUS,
                                        () -> model.add(StudyKind.ALL.get(0)))))));
    }
}
