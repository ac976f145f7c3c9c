package windroom.ui.importing;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.Comparator;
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
import windroom.io.importing.Guess;
import windroom.io.importing.Guesses;
import windroom.result.ResultParts;
import windroom.text.Words;
import windroom.ui.session.TableImport;
import windroom.ui.widgets.Controls;
import windroom.ui.widgets.FormView;
import windroom.ui.widgets.ResultPane;

/** The guesses on the left; on the right the questions, the file and what comes of it. */
public final class TableImportView extends BorderPane {
    /** Up to so many answers each get a button. */
    private static final int FEW = 8;

    private final TableImport<?> model;

    public TableImportView(TableImport<?> model, Runnable onAdd, Runnable onCancel) {
        this.model = model;
        Button add = Controls.button("import-add", "Add to the project", Feather.CHECK, onAdd, Styles.ACCENT);
        add.disableProperty().bind(model.obstacle.isNotEmpty());
        Label obstacle = Controls.named(Controls.label("", Styles.TEXT_MUTED), "import-obstacle");
        obstacle.textProperty()
                .bind(Bindings.when(model.reading).then("Reading…").otherwise(model.obstacle));
        setTop(Controls.styled(
                Controls.row(
                        Controls.label(String.valueOf(model.file.getFileName()), Styles.TITLE_4),
                        Controls.spacer(),
                        obstacle,
                        Controls.button("import-cancel", "Cancel", Feather.X, onCancel),
                        add),
                "page-bar"));
        var forms = new VBox(12, new VBox(), new FormView(model.ownForm, true));
        Controls.follow(model.guessForm, guessed -> forms.getChildren().set(0, new FormView(guessed.form, true)));
        setLeft(Controls.styled(Controls.scrolling(Controls.styled(forms, "padded")), "import-form"));
        var questions = Controls.named(new VBox(6), "import-questions");
        var summary = new ResultPane("import", model.services, () -> SourceFiles.stem(model.file));
        Node page = Controls.scrolling(Controls.styled(
                new VBox(12, Controls.shownWhen(questions, Bindings.isNotEmpty(questions.getChildren())), summary),
                "page"));
        Controls.follow(
                model.state,
                state -> state.ifPresent(found -> {
                    Guesses guesses = found.guesses();
                    questions
                            .getChildren()
                            .setAll(
                                    found.trouble().isEmpty()
                                            ? guesses.questions().keySet().stream()
                                                    .sorted(Comparator.comparing(guess ->
                                                            !guesses.doubts().contains(guess)))
                                                    .map(guess -> question(guess, guesses))
                                                    .toList()
                                            : List.of(Controls.named(
                                                    Controls.notice(found.trouble(), "danger"), "import-trouble")));
                    summary.show(found.read()
                            .map(TableImport.Read::summary)
                            .orElse(new ResultParts().result("", List.of()))
                            .withFirst(found.preview()));
                    setCenter(page);
                }));
    }

    /** A convention is only stated. A doubt has a button for each answer where they are few, and otherwise one to accept the guess. */
    private Node question(Guess guess, Guesses guesses) {
        Guesses.Finding finding = requireNonNull(guesses.findings().get(guess));
        String text = requireNonNull(guesses.questions().get(guess));
        if (!guesses.doubts().contains(guess)) {
            return Controls.notice(text + (finding.value().isEmpty() ? " Enter it on the left." : ""), "info");
        }
        List<String> answers = guesses.answersTo(guess);
        boolean few = !answers.isEmpty() && answers.size() <= FEW;
        FlowPane row = Controls.wrapping();
        for (String answer : few ? answers : List.of(finding.value())) {
            var button = Controls.styled(new Button(few ? answer : "Take " + Words.quoted(answer)), Styles.SMALL);
            button.setMnemonicParsing(false);
            button.setMinWidth(USE_PREF_SIZE);
            button.setOnAction(event -> model.answer(guess, answer));
            row.getChildren().add(button);
        }
        return new VBox(
                4,
                Controls.notice(
                        text
                                + (few
                                        ? " Which is right?"
                                        : " Choose " + Words.quoted(guess.label())
                                                + " on the left, or accept the guess."),
                        "warning"),
                row);
    }
}
