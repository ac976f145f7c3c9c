package windroom.studies.connection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import windroom.result.Field;
import windroom.result.Result;
import windroom.result.Table;
import windroom.result.Value;
import windroom.text.Words;

/** The answers of the queue, against those of the assessment before. */
public final class AnswerChanges {
    private static final int AFTER_COLUMN = 8;

    private final Table now;
    private final boolean compares;
    /** By reference: the verdict, the firm capacity and the cost, as people read them. */
    private final Map<String, List<String>> before = new HashMap<>();

    public AnswerChanges(Optional<Result> earlier, Result latest) {
        now = latest.table("requests");
        compares = earlier.isPresent();
        earlier.map(result -> result.table("requests"))
                .ifPresent(table -> IntStream.range(0, table.rows().size())
                        .forEach(row -> before.put(table.cell(row, "reference").id(), answer(table, row))));
    }

    private static List<String> answer(Table table, int row) {
        return List.of(
                table.cell(row, "verdict").id(),
                table.cell(row, "firmMw").display(2) + " MW",
                table.cell(row, "cost").display(0) + " " + table.field("cost").unit());
    }

    /** The parts that were otherwise. Empty for a new request. */
    private List<Integer> changedParts(int row) {
        return IntStream.range(0, was(row).size())
                .filter(part -> !was(row).get(part).equals(answer(now, row).get(part)))
                .boxed()
                .toList();
    }

    private List<String> was(int row) {
        return before.getOrDefault(now.cell(row, "reference").id(), List.of());
    }

    /** With a column for what has changed. */
    public Table table() {
        return new Table(
                now.key(),
                now.title(),
                inserted(now.columns(), Field.text("before", "Was")),
                IntStream.range(0, now.rows().size())
                        .mapToObj(row -> inserted(
                                now.rows().get(row),
                                Value.of(String.join(
                                        ", ",
                                        changedParts(row).stream()
                                                .map(was(row)::get)
                                                .toList()))))
                        .toList());
    }

    private static <T> List<T> inserted(List<T> cells, T added) {
        List<T> all = new ArrayList<>(cells);
        all.add(AFTER_COLUMN, added);
        return all;
    }

    /** Empty for a first assessment. */
    public String text() {
        List<String> sentences = new ArrayList<>();
        List<String> parts = List.of("verdict", "firm capacity", "cost");
        for (int index = 0; index < parts.size(); index++) {
            int part = index;
            List<String> moved = IntStream.range(0, now.rows().size())
                    .filter(row -> changedParts(row).contains(part))
                    .mapToObj(row -> now.cell(row, "reference").id()
                            + (part == 1
                                    ? ""
                                    : " (" + was(row).get(part) + " → "
                                            + answer(now, row).get(part) + ")"))
                    .toList();
            if (!moved.isEmpty()) {
                sentences.add("The " + parts.get(part) + " has changed for " + Words.list(moved) + ".");
            }
        }
        return !compares ? "" : sentences.isEmpty() ? "No answer has changed." : String.join(" ", sentences);
    }
}
