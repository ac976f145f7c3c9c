package windroom.operation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import windroom.solver.Limit;
import windroom.text.Words;

/** What the outages do before anything is added: which have no solution, break a limit, or leave load unsupplied. */
final class OutageNotes {
    /** Of one outage in one case. The limits are by kind and element, and are only those not noted yet. */
    record Note(Situation situation, boolean solved, Map<String, Limit> broken, boolean losesLoad) {}

    private static final int MOST_NAMED = 3;

    private final Situations situations;
    private final Map<String, Limit> broken = new LinkedHashMap<>();
    private final Map<String, String> firstBrokenIn = new HashMap<>();
    private final Set<List<String>> studied = new HashSet<>();
    private final Set<List<String>> unsolved = new LinkedHashSet<>();
    private final Set<List<String>> unsupplied = new LinkedHashSet<>();

    OutageNotes(Situations situations) {
        this.situations = situations;
    }

    /** May be called from many threads, while nothing is being added. */
    Note on(Situation state, CaseSolver solver, boolean solved) {
        Map<String, Limit> fresh = new LinkedHashMap<>();
        if (solved && solver instanceof Operator operator) {
            Criteria criteria = operator.criteria();
            criteria.brokenBefore()
                    .filter(limit -> !broken.containsKey(key(criteria, limit)))
                    .forEach(limit -> fresh.put(key(criteria, limit), criteria.stated(limit)));
        }
        return new Note(
                state,
                solved,
                fresh,
                solver.grid().totalLoadPu() < situations.grid(state).totalLoadPu() - 1e-9);
    }

    private static String key(Criteria criteria, int limit) {
        return criteria.kind(limit) + " " + criteria.element(limit).id();
    }

    void add(Note note) {
        List<String> branches = note.situation.outage().branches();
        studied.add(branches);
        note.broken.forEach(broken::putIfAbsent);
        note.broken.keySet().forEach(key -> firstBrokenIn.putIfAbsent(key, situations.text(note.situation)));
        if (!note.solved) {
            unsolved.add(branches);
        } else if (note.losesLoad) {
            unsupplied.add(branches);
        }
    }

    /** Limits that are broken with the network intact are not repeated. */
    List<String> warnings(List<Limit> brokenIntact) {
        List<String> warnings = new ArrayList<>();
        Set<String> told = brokenIntact.stream()
                .map(limit -> limit.kind() + " " + limit.element())
                .collect(Collectors.toSet());
        List<String> byOutage = broken.entrySet().stream()
                .filter(limit -> !told.contains(limit.getKey()))
                .collect(Collectors.groupingBy(
                        limit -> firstBrokenIn.get(limit.getKey()),
                        LinkedHashMap::new,
                        Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .entrySet()
                .stream()
                .map(where -> where.getKey() + ", " + Limit.list(where.getValue()))
                .toList();
        if (!byOutage.isEmpty()) {
            warnings.add("Broken without wind, after an outage: "
                    + byOutage.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                    + (byOutage.size() > MOST_NAMED
                            ? "; and more after " + Words.count(byOutage.size() - MOST_NAMED, "other", "others")
                            : "")
                    + ".");
        }
        if (!unsolved.isEmpty()) {
            warnings.add("Outages left out, since they have no solution even without wind: " + names(unsolved) + ".");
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
