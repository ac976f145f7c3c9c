package windroom.report.compare;

import java.util.Optional;
import windroom.project.Run;
import windroom.study.Figure;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.StudyInputs;

/**
 * One run in a comparison.
 *
 * @param study the settings that gave the run, where its inputs are known; otherwise today's
 * @param inputs those that gave it; empty for a run that was stale when the project was opened
 */
public record Contender(String name, Study study, Optional<StudyInputs> inputs, Run run, boolean stale) {
    public Result result() {
        return run.result();
    }

    /** What it is judged by. */
    public Optional<Figure> measure() {
        return study.focus().measureOf(result());
    }

    /** NaN without an answer. */
    public double value() {
        return measure().map(figure -> figure.value().number()).orElse(Double.NaN);
    }
}
