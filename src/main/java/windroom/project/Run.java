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
 * @param migratedHash for a result from an older file format, the hash of the same inputs in today's; or empty
 */
public record Run(String inputHash, Map<String, String> assumptions, Result result, String migratedHash) {
    public Run {
        assumptions = Collections.unmodifiableMap(new LinkedHashMap<>(assumptions));
    }

    public Run(String inputHash, Map<String, String> assumptions, Result result) {
        this(inputHash, assumptions, result, "");
    }

    public boolean isOf(String hash) {
        return inputHash.equals(hash) || migratedHash.equals(hash);
    }

    /** Such a run calls elements by their ids, and has fewer assumptions and figures than today's. */
    public boolean isFromFormatOne() {
        return !assumptions.containsKey(RulesReport.QUEUE);
    }
}
