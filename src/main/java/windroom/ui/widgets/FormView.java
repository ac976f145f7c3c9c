package windroom.ui.widgets;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** Shows a form, with each fault beside its field. */
public final class FormView extends VBox {
    private static final double LABEL_WIDTH = 150;
    private static final double FIELD_WIDTH = 230;

    public FormView(Form form) {
        super(18);
        for (Form.Section section : form.sections()) {
            Node body = section.look() == Form.Look.STRIP ? strip(section) : rows(section);
            if (section.look() == Form.Look.FOLDED) {
                var folded = Controls.styled(new TitledPane(section.title(), body), Styles.DENSE);
                folded.setExpanded(false);
                folded.setAnimated(false);
                getChildren().add(folded);
            } else {
                getChildren()
                        .add(
                                section.title().isEmpty()
                                        ? body
                                        : new VBox(8, Controls.label(section.title(), "section-title"), body));
            }
        }
    }

    private static Node rows(Form.Section section) {
        var rows = new VBox(6);
        for (Input input : section.inputs()) {
            Control control = control(input);
            Label label = Controls.paragraph(input instanceof Input.Tick ? "" : input.label);
            label.setLabelFor(control);
            label.setMinWidth(LABEL_WIDTH);
            label.setPrefWidth(LABEL_WIDTH);
            control.setMinWidth(input instanceof Input.Tick ? USE_PREF_SIZE : FIELD_WIDTH);
            control.setPrefWidth(input instanceof Input.Tick ? USE_COMPUTED_SIZE : FIELD_WIDTH);
            Label note = Controls.paragraph("", Styles.TEXT_SMALL, "field-note");
            note.setId(input.id + "-note");
            Controls.follow(input.fault, fault -> {
                note.setText(fault.isEmpty() ? input.hint() : fault);
                note.pseudoClassStateChanged(Styles.STATE_DANGER, !fault.isEmpty());
            });
            rows.getChildren().add(Controls.shownWhen(Controls.row(label, control, note), input.shown));
        }
        return rows;
    }

    private static Node strip(Form.Section section) {
        var fields = new HBox(4);
        var box = new VBox(4, fields);
        for (Input input : section.inputs()) {
            Control control = Controls.styled(control(input), "compact");
            control.setAccessibleText(section.title() + ", " + input.label);
            var column = new VBox(2, Controls.label(input.label, Styles.TEXT_MUTED, Styles.TEXT_SMALL), control);
            column.setPrefWidth(62);
            fields.getChildren().add(column);
            Label fault = Controls.paragraph("", Styles.TEXT_SMALL, Styles.DANGER);
            fault.textProperty().bind(Bindings.concat(input.label, ": ", input.fault));
            box.getChildren().add(Controls.shownWhen(fault, input.fault.isNotEmpty()));
        }
        return box;
    }

    private static Control control(Input input) {
        Control control;
        if (input instanceof Input.Typed typed) {
            var field = new CustomTextField();
            field.textProperty().bindBidirectional(typed.text);
            if (!typed.unit.get().isEmpty()) {
                Label unit = Controls.label("", Styles.TEXT_MUTED, "unit");
                unit.textProperty().bind(typed.unit);
                field.setRight(unit);
            }
            control = field;
        } else if (input instanceof Input.Choice<?> choice) {
            control = combo(choice);
        } else {
            var box = new CheckBox(input.label);
            box.setMnemonicParsing(false);
            box.selectedProperty().bindBidirectional(((Input.Tick) input).value);
            control = box;
        }
        Controls.follow(input.fault, fault -> control.pseudoClassStateChanged(Styles.STATE_DANGER, !fault.isEmpty()));
        return Controls.named(control, input.id);
    }

    private static <T> Control combo(Input.Choice<T> choice) {
        return Controls.combo(choice.id, choice.options, choice.value, choice.naming);
    }
}
