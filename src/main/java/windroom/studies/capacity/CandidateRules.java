package windroom.studies.capacity;

import static java.util.stream.Collectors.joining;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.WindMachine;
import windroom.input.Require;
import windroom.stored.Key;
import windroom.text.Numbers;

/**
 * What holds at one candidate bus in place of the study's own settings.
 *
 * @param turbines empty for the study's types
 * @param machine null for the study's
 * @param mostMw the most that may be installed; null for no limit
 * @param connectionCost null for that of the planning rules
 */
@RecordBuilder
public record CandidateRules(
        List<String> turbines,
        @Nullable WindMachine machine,
        @Key("maxMw") @Nullable Double mostMw,
        @Nullable Double connectionCost)
        implements CandidateRulesBuilder.With {
    public static final CandidateRules NONE = new CandidateRules(List.of(), null, null, null);

    public CandidateRules {
        turbines = List.copyOf(turbines);
        if (connectionCost != null) {
            Require.notNegative("", "the connection cost", connectionCost);
        }
        if (mostMw != null) {
            Require.positive("", "the size limit", mostMw);
        }
    }

    String describe() {
        return Stream.of(
                        String.join(", ", turbines),
                        machine == null ? "" : machine.describe(),
                        connectionCost == null ? "" : "connection costs " + Numbers.fixed(connectionCost, 0),
                        mostMw == null ? "" : "at most " + Numbers.plain(mostMw) + " MW")
                .filter(part -> !part.isEmpty())
                .collect(joining("; "));
    }
}
