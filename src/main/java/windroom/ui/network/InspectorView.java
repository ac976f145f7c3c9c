package windroom.ui.network;

import atlantafx.base.theme.Styles;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import windroom.ui.session.Selection;
import windroom.ui.widgets.Controls;

/** The selected element, beside the diagram. */
public final class InspectorView extends BorderPane {
    public InspectorView(InspectorViewModel model) {
        Label title = Controls.named(Controls.paragraph("", Styles.TITLE_4), "inspector-title");
        title.textProperty().bind(model.title);
        Label subtitle = Controls.paragraph("", Styles.TEXT_MUTED);
        subtitle.textProperty().bind(model.subtitle);
        var candidate = Controls.named(new CheckBox("Candidate"), "candidate");
        candidate.selectedProperty().bindBidirectional(model.candidate);
        ComboBox<String> site = Controls.combo("bus-site", model.sites, model.site, Function.identity());
        site.setMaxWidth(Double.MAX_VALUE);
        site.setAccessibleText("Wind site");
        Label room = Controls.named(Controls.label("", "room"), "room");
        room.textProperty().bind(model.room);
        var facts = new VBox(12);
        Controls.follow(
                model.facts,
                shown -> facts.getChildren()
                        .setAll(shown.stream()
                                .map(fact -> captioned(fact.name(), value(model, fact)))
                                .toList()));
        var page = new VBox(
                12,
                new VBox(2, title, subtitle),
                Controls.shownWhen(candidate, model.offersCandidate),
                Controls.shownWhen(captioned("Wind site", site), model.offersCandidate.and(model.candidate)),
                Controls.shownWhen(captioned("Room for wind", room), model.room.isNotEmpty()),
                facts);
        setCenter(Controls.scrolling(Controls.styled(page, "page")));
        getStyleClass().add("inspector");
    }

    private static Node captioned(String caption, Node content) {
        return new VBox(2, Controls.label(caption, Styles.TEXT_MUTED, Styles.TEXT_SMALL), content);
    }

    private static Node value(InspectorViewModel model, InspectorViewModel.Fact fact) {
        if (fact.link().equals(Selection.NOTHING)) {
            return Controls.paragraph(fact.value());
        }
        var link = new Hyperlink(fact.value());
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(USE_PREF_SIZE);
        link.setOnAction(event -> model.follow(fact));
        return link;
    }
}
