package windroom.report.document;

import java.util.HashMap;
import java.util.Map;
import windroom.operation.Rule;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.Table;

/**
 * Scripts read the CSV files of a result folder by their headings. So a column whose label has been reworded for people
 * keeps its released heading there.
 */
final class ReleasedHeadings {
    private static final Map<String, String> BY_LABEL = Map.of(
            "Firm capacity, best option", "Firm by the best",
            "Points over a risk limit", "Points that break a promise",
            "Available capacity", "Room for wind",
            "Monte Carlo runs for the check", "Fresh lifetimes for the check");

    private ReleasedHeadings() {}

    /** A sweep's first column is its setting, which the kinds of study once named differently. */
    static Table of(Table table, Result result) {
        boolean ofHosting = result.figures().stream()
                .anyMatch(figure -> figure.field().key().startsWith("owner."));
        boolean ofRequest = result.figures().stream()
                .anyMatch(figure -> figure.field().key().equals("firmMw"));
        Map<String, String> released = new HashMap<>(BY_LABEL);
        if (table.key().equals("by-" + Rule.INTEREST.spec().key()) && !ofHosting) {
            released.put(Rule.INTEREST.spec().label(), "Interest");
        } else if (table.key().equals("by-" + Rule.VOLTAGE_STEP.spec().key()) && ofRequest) {
            released.put(Rule.VOLTAGE_STEP.spec().label(), "Voltage step on a trip");
        }
        return new Table(
                table.key(),
                table.title(),
                table.columns().stream()
                        .map(field -> new Field(
                                field.key(),
                                released.getOrDefault(field.label(), field.label()),
                                field.unit(),
                                field.decimals(),
                                field.audience()))
                        .toList(),
                table.rows());
    }
}
