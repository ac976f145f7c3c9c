package windroom.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import windroom.study.Result;
import windroom.study.RulesReport;

/**
 * A study's last result.
 *
 * @param inputHash of the inputs and settings that gave it; the result is stale once today's differs
 * @param assumptions those inputs and settings in words, in order
 * @param methodRevision of its kind of study when it ran
 */
public record Run(String inputHash, Map<String, String> assumptions, Result result, int methodRevision) {
    public Run {
        assumptions = Collections.unmodifiableMap(new LinkedHashMap<>(assumptions));
    }

    /** Of what is only shown, and never stored: a preview or a comparison. */
    public static Run unstored(Map<String, String> assumptions, Result result) {
        return new Run("", assumptions, result, 0);
    }

    public boolean isOf(String hash) {
        return inputHash.equals(hash);
    }

    /** Such a run calls elements by their ids, and has fewer assumptions and figures than today's. */
    public boolean isFromFormatOne() {
        return !assumptions.containsKey(RulesReport.QUEUE);
    }
}
