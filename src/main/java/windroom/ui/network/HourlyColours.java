package windroom.ui.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import windroom.project.NamedStudy;
import windroom.project.Run;
import windroom.report.diagram.ColourScale;
import windroom.studies.hourlymap.HourlyMapStudy;
import windroom.study.Result;
import windroom.study.Table;
import windroom.study.Value;
import windroom.ui.session.Document;
import windroom.ui.session.Runs;

/** The colours of an hourly map's result, at the curtailment that the slider accepts. Nothing is solved for them. */
final class HourlyColours {
    final IntegerProperty curtailedPercent = new SimpleIntegerProperty();
    final BooleanProperty offered = new SimpleBooleanProperty();
    private final Document document;
    private final Runs runs;
    private Optional<Table> buses = Optional.empty();

    HourlyColours(Document document, Runs runs) {
        this.document = document;
        this.runs = runs;
    }

    /** Takes what a running study has so far, or else its last result. */
    void refresh() {
        buses = document.study()
                .filter(named -> named.study() instanceof HourlyMapStudy)
                .flatMap(named -> runs.preview(named.name())
                        .or(() -> Optional.ofNullable(named.run()).map(Run::result)))
                .filter(Result::solved)
                .map(result -> result.table("buses"));
        offered.set(buses.isPresent());
    }

    private Map<String, Double> at(int percent) {
        Map<String, Double> found = new HashMap<>();
        buses.ifPresent(table -> {
            int column = table.column(HourlyMapStudy.BY_PERCENT);
            for (List<Value> row : table.rows()) {
                if (row.get(column) instanceof Value.Grid grid
                        && percent < grid.rows()
                        && !Float.isNaN(grid.values()[percent])) {
                    found.put(row.get(0).id(), (double) grid.values()[percent]);
                }
            }
        });
        return found;
    }

    Map<String, Double> capacitiesMw() {
        return at(curtailedPercent.get());
    }

    /** One scale for the whole slider, so that the colours move with it. */
    ColourScale scale() {
        return ColourScale.spanning(
                "Capacity",
                "MW",
                Stream.concat(at(0).values().stream(), at(HourlyMapStudy.MOST_SLIDER_PERCENT).values().stream())
                        .toList());
    }

    String accepted() {
        return curtailedPercent.get() == 0 ? "firm in every hour" : "at " + curtailedPercent.get() + " % curtailment";
    }

    /** Of the bus's worst hour. */
    Optional<Value> cell(String bus, String column) {
        return rowOf(bus).map(table -> table.cell(0, column));
    }

    String note() {
        NamedStudy named = document.study().orElseThrow();
        return "Each bus alone; " + named.name() + ", for "
                + ((HourlyMapStudy) named.study()).connecting().key() + ", " + accepted() + "."
                + (runs.preview(named.name()).isPresent()
                        ? " Still mapping…"
                        : document.isStale(named) ? " This result is stale: run it again." : "");
    }

    /** The result's table, cut to one bus. */
    Optional<Table> rowOf(String bus) {
        return buses.map(table -> table.withRows(table.rows().stream()
                        .filter(row -> row.get(0).id().equals(bus))
                        .toList()))
                .filter(table -> !table.rows().isEmpty());
    }
}
