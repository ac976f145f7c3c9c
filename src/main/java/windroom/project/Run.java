package windroom.project;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import windroom.study.Result;

/**
 * A study's last result.
 *
 * @param inputHash of the inputs and settings that gave it; the result is stale once today's differs
 * @param assumptions those inputs and settings in words, in order
 */
public record Run(String inputHash, Map<String, String> assumptions, Result result) {
    public Run {
        assumptions = Collections.unmodifiableMap(new LinkedHashMap<>(assumptions));
    }
}
