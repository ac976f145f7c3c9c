package windroom.studies.connection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.study.Field;
import windroom.study.Result;
import windroom.study.Table;
import windroom.study.Value;
import windroom.text.Numbers;
import windroom.text.Words;

/** The answers of the queue, against those of the assessment before. */
public final class AnswerChanges {
    private static final int AFTER_COLUMN = 4;

    private final Table now;
    private final boolean compares;
    private final Map<String, String> before = new HashMap<>();

    public AnswerChanges(Optional<Result> earlier, Result latest) {
        now = latest.table("requests");
        compares = earlier.isPresent();
        earlier.map(result -> result.table("requests"))
                .ifPresent(table -> IntStream.range(0, table.rows().size())
                        .forEach(row -> before.put(table.cell(row, "reference").id(), answer(table, row))));
    }

    private static String answer(Table table, int row) {
        return table.cell(row, "verdict").id()
                + (table.cell(row, "firmMw") instanceof Value.Amount firm
                        ? ", " + Numbers.fixed(firm.value(), 2) + " MW"
                        : "");
    }

    /** Empty where it is new, or as it was. */
    private String was(int row) {
        return Optional.ofNullable(before.get(now.cell(row, "reference").id()))
                .filter(old -> !old.equals(answer(now, row)))
                .orElse("");
    }

    /** With a column for what has changed. */
    public Table table() {
        return !compares
                ? now
                : new Table(
                        now.key(),
                        now.title(),
                        inserted(now.columns(), Field.text("before", "Was")),
                        IntStream.range(0, now.rows().size())
                                .mapToObj(row -> inserted(now.rows().get(row), Value.of(was(row))))
                                .toList());
    }

    private static <T> List<T> inserted(List<T> cells, T added) {
        List<T> all = new ArrayList<>(cells);
        all.add(AFTER_COLUMN, added);
        return all;
    }

    /** Empty for a first assessment. */
    public String text() {
        List<String> verdicts = new ArrayList<>();
        List<String> capacities = new ArrayList<>();
        for (int row = 0; row < now.rows().size(); row++) {
            String reference = now.cell(row, "reference").id();
            String verdict = now.cell(row, "verdict").id();
            String old = was(row).replaceFirst(",.*", "");
            if (!old.isEmpty()) {
                (old.equals(verdict) ? capacities : verdicts)
                        .add(old.equals(verdict) ? reference : reference + " (" + old + " → " + verdict + ")");
            }
        }
        return !compares
                ? ""
                : ((verdicts.isEmpty()
                                ? "No verdict has changed."
                                : "The verdict has changed for " + Words.list(verdicts) + ".")
                        + (capacities.isEmpty()
                                ? ""
                                : " The firm capacity has moved for " + Words.list(capacities) + "."));
    }
}
