package windroom.ui.results;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import windroom.project.NamedStudy;
import windroom.project.Run;
import windroom.report.chart.Chart;
import windroom.study.Result;
import windroom.ui.session.Document;
import windroom.ui.session.Selection;

/** The chosen study's last result, and whether it still holds. */
public final class ResultsViewModel {
    private final Document document;
    private final ReadOnlyObjectWrapper<Optional<Result>> result = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();

    public ResultsViewModel(Document document) {
        this.document = document;
        document.watch(() -> {
            result.set(document.study().map(NamedStudy::run).map(Run::result));
            stale.set(document.study().filter(document::isStale).isPresent());
        });
    }

    ReadOnlyObjectProperty<Optional<Result>> resultProperty() {
        return result.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty staleProperty() {
        return stale.getReadOnlyProperty();
    }

    ObjectProperty<Selection> selectionProperty() {
        return document.selectionProperty();
    }

    /** A stale result says so in the name of every file made from it. */
    String exportName() {
        return document.study().map(NamedStudy::name).orElse("") + (stale.get() ? " stale" : "");
    }

    void rowClicked(Chart chart, int row) {
        chart.table().columns().stream()
                .filter(Selection::namesBuses)
                .findFirst()
                .ifPresent(field -> selectionProperty()
                        .set(Selection.bus(chart.table().cell(row, field.key()).display(0))));
    }
}
