package windroom.ui.study;

import java.util.HashMap;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import windroom.ui.session.Form;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.FormView;

/** The chosen study's form. */
public final class StudyView extends BorderPane {
    public StudyView(StudiesViewModel model) {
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
