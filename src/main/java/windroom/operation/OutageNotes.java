package windroom.operation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import windroom.text.Words;

/** What the outages do before anything is added: which have no solution, break a limit, or leave load unsupplied. */
final class OutageNotes {
    /** Of one outage in one case. */
    record Note(Situation situation, boolean solved, List<Exceeded> exceeded, boolean losesLoad) {}

    private final Situations situations;
    final Map<String, Exceeded> exceeded = new LinkedHashMap<>();
    private final Set<List<String>> studied = new HashSet<>();
    private final Set<List<String>> unsolved = new LinkedHashSet<>();
    private final Set<List<String>> unsupplied = new LinkedHashSet<>();

    OutageNotes(Situations situations) {
        this.situations = situations;
    }

    /** May be called from many threads. */
    Note on(Situation state, CaseSolver solver, boolean solved) {
        return new Note(
                state,
                solved,
                solved && solver instanceof Operator operator
                        ? Exceeded.in(operator, state, situations.elementNames)
                        : List.of(),
                solver.grid().totalLoadPu() < situations.grid(state).totalLoadPu() - 1e-9);
    }

    void add(Note note) {
        List<String> branches = note.situation.outage().branches();
        studied.add(branches);
        note.exceeded.forEach(limit -> exceeded.merge(limit.key(), limit, Exceeded::worse));
        if (!note.solved) {
            unsolved.add(branches);
        } else if (note.losesLoad) {
            unsupplied.add(branches);
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!unsolved.isEmpty()) {
            warnings.add("No capacity is determined under N-1, since these outages have no solution even without wind: "
                    + names(unsolved) + ". Mend the network, or leave them off the outage list.");
        }
        if (!unsupplied.isEmpty()) {
            boolean couldSwitch = !situations.rules.has(Rule.RESTORE)
                    && situations.network.branches().stream().anyMatch(branch -> !branch.inService());
            warnings.add(unsupplied.size() + " of " + Words.count(studied.size(), "outage", "outages")
                    + (unsupplied.size() == 1 ? " leaves" : " leave") + " load unsupplied: " + names(unsupplied) + "."
                    + (couldSwitch
                            ? " No open point is closed, so feeding a ring from its other end is not checked, and the capacity may be far lower. Turn on switching in the planning rules (--restore on the command line)."
                            : ""));
        }
        return warnings;
    }

    private String names(Set<List<String>> outages) {
        return Words.list(outages.stream().map(situations::names).toList());
    }
}
