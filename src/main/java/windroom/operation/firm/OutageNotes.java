package windroom.operation.firm;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import windroom.collect.Lists;
import windroom.operation.CaseSolver;
import windroom.operation.Operator;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Situation;
import windroom.text.Notice;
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

    List<Notice> warnings() {
        boolean couldSwitch = !situations.rules.has(Rule.RESTORE)
                && situations.network.branches().stream().anyMatch(branch -> !branch.inService());
        return Lists.joined(
                Notice.serious("outagesUnsolved", names(unsolved)).when(!unsolved.isEmpty()),
                Notice.normal(
                                "loadUnsupplied",
                                String.valueOf(unsupplied.size()),
                                Words.count(studied.size(), "outage", "outages"),
                                names(unsupplied))
                        .when(!unsupplied.isEmpty()),
                Notice.serious("noSwitching").when(!unsupplied.isEmpty() && couldSwitch));
    }

    private String names(Set<List<String>> outages) {
        return Words.list(Lists.map(outages, situations::names));
    }
}
