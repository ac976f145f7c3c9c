package windroom.project;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import windroom.grid.Network;
import windroom.result.Result;
import windroom.stored.Flat;
import windroom.stored.Key;
import windroom.stored.Usual;

/**
 * A study's last result.
 *
 * @param inputHash of the inputs and settings that gave it; the result is stale once today's differs
 * @param assumptions those inputs and settings in words, in order
 * @param forApplicant those of the assumptions that an applicant may see
 * @param methodRevision of its kind of study when it ran
 */
@RecordBuilder
public record Run(
        String inputHash,
        int methodRevision,
        @Key(value = "assumptions", ordered = true) Map<String, String> assumptions,
        @Usual Set<String> forApplicant,
        @Flat Result result)
        implements RunBuilder.With {
    public Run {
        assumptions = Collections.unmodifiableMap(new LinkedHashMap<>(assumptions));
    }

    /** Of what is only shown, and never stored: a preview or a comparison. */
    public static Run unstored(Map<String, String> assumptions, Result result) {
        return new Run("", 0, assumptions, Set.of(), result);
    }

    public boolean isOf(String hash) {
        return inputHash.equals(hash);
    }

    /** As people read it, with its buses known by name. */
    public Run named(Network network) {
        return withResult(result.named(network));
    }
}
