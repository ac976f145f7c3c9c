package windroom.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import windroom.result.ChartSpec;
import windroom.result.Figure;
import windroom.result.Result;
import windroom.result.Value;

/**
 * What to put first in a study's result.
 *
 * @param figures the keys of those that matter most. Two runs are judged by the first, and more is better
 * @param chart the key of the one that makes the point; empty for the result's first
 */
public record Focus(String question, List<String> figures, String chart) {
    public static final Focus NONE = new Focus("", List.of(), "");
    private static final int MOST_FIGURES = 5;

    public Focus {
        figures = List.copyOf(figures);
    }

    public static Focus on(String question, String chart, String... figures) {
        return new Focus(question, List.of(figures), chart);
    }

    /** At most five. Where none is named, the result's first. */
    public List<Figure> figuresOf(Result result) {
        return (figures.isEmpty()
                        ? result.figures().stream()
                        : figures.stream().flatMap(key -> result.findFigure(key).stream()))
                .filter(figure ->
                        result.solved() && figure.field().isForPeople() && !(figure.value() instanceof Value.None))
                .limit(MOST_FIGURES)
                .toList();
    }

    /** Empty where the run has no answer. */
    public Optional<Figure> measureOf(Result result) {
        return (figures.isEmpty() ? result.figures().stream().findFirst() : result.findFigure(figures.get(0)))
                .filter(figure -> result.solved() && figure.value() instanceof Value.Amount);
    }

    /** The main one first. */
    public List<ChartSpec> chartsOf(Result result) {
        return result.charts().stream()
                .sorted(Comparator.comparing(spec -> !spec.key().equals(chart)))
                .toList();
    }
}
