package windroom.ui.wind;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import windroom.io.SourceFiles;
import windroom.io.series.Guess;
import windroom.io.series.Guesses;
import windroom.text.Words;
import windroom.ui.session.Services;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.FormView;
import windroom.ui.widgets.ResultPane;

/** The guesses on the left; on the right the questions, the file and what comes of it. */
final class ImportView extends BorderPane {

    private final ImportViewModel model;

    ImportView(ImportViewModel model, Services services) {
        this.model = model;
        Button add = Controls.button("import-add", "Add to the project", Feather.CHECK, model::add, Styles.ACCENT);
        add.disableProperty().bind(model.obstacle.isNotEmpty());
        Label obstacle = Controls.named(Controls.label("", Styles.TEXT_MUTED), "import-obstacle");
        obstacle.textProperty()
                .bind(Bindings.when(model.reading).then("Reading…").otherwise(model.obstacle));
        setTop(Controls.styled(
                Controls.row(
                        Controls.label(String.valueOf(model.file.getFileName()), Styles.TITLE_4),
                        Controls.spacer(),
                        obstacle,
                        Controls.button("import-cancel", "Cancel", Feather.X, model::cancel),
                        add),
                "page-bar"));
        setLeft(Controls.styled(
                Controls.scrolling(Controls.styled(
                        new VBox(12, new FormView(model.guessForm.form, true), new FormView(model.siteForm, true)),
                        "padded")),
                "import-form"));

        var questions = Controls.named(new VBox(6), "import-questions");

        var summary = new ResultPane("import", services, () -> SourceFiles.stem(model.file));
        Node page = Controls.scrolling(Controls.styled(
                new VBox(12, Controls.shownWhen(questions, Bindings.isNotEmpty(questions.getChildren())), summary),
                "page"));
        Controls.follow(
                model.state,
                state -> state.ifPresent(found -> {
                    questions
                            .getChildren()
                            .setAll(
                                    found.trouble().isEmpty()
                                            ? found.guesses().questions().entrySet().stream()
                                                    .map(entry ->
                                                            question(entry.getKey(), entry.getValue(), found.guesses()))
                                                    .toList()
                                            : List.of(Controls.named(
                                                    Controls.notice(found.trouble(), "danger"), "import-trouble")));
                    summary.show(found.summary().withFirst(found.preview()));
                    setCenter(page);
                }));
    }

    /** With a button for each answer where they are few, and otherwise one to accept the guess. */
    private Node question(Guess guess, String text, Guesses guesses) {
        Guesses.Finding finding = requireNonNull(guesses.findings().get(guess));
        boolean few = guess == Guess.DATE_ORDER || guess == Guess.DECIMAL;
        Node notice = Controls.notice(
                text
                        + (few
                                ? " Which is right?"
                                : finding.value().isEmpty()
                                        ? " Enter it on the left."
                                        : " Is that right? If not, change " + Words.quoted(guess.label) + "."),
                "info");
        FlowPane row = Controls.wrapping();
        for (String answer :
                few ? finding.options() : finding.value().isEmpty() ? List.<String>of() : List.of(finding.value())) {
            var button = Controls.styled(new Button(few ? answer : "Yes"), Styles.SMALL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> model.answer(guess, answer));
            row.getChildren().add(button);
        }
        return new VBox(4, notice, row);
    }
}
