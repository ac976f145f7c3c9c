package windroom.studies.map;

import java.util.Comparator;
import java.util.List;
import windroom.input.Require;
import windroom.solver.CompiledGrid;
import windroom.study.BusRenaming;
import windroom.study.Study;
import windroom.study.StudyInputs;

/** A study of candidate buses, which are picked on the diagram. */
public interface SitedStudy extends Study {
    List<String> candidates();

    SitedStudy at(List<String> buses);

    /** The map that colours the diagram while this study is chosen. */
    default MapStudy matchingMap() {
        return MapStudy.USUAL;
    }

    @Override
    default Study afterRenaming(BusRenaming renaming) {
        return at(renaming.all(candidates()));
    }

    /** Whether it has somewhere to put wind, and so can run. */
    default boolean hasSites() {
        return !candidates().isEmpty();
    }

    /** With the study's limits, and the queue at its contracted output. */
    default CompiledGrid compile(StudyInputs inputs) {
        return CompiledGrid.keepingRatings(
                matchingMap().overrides().applyTo(inputs.network()).withQueueAtContract());
    }

    /** In the network's order, so that the order of the clicks cannot change the answer. */
    default List<String> checkedCandidates(CompiledGrid grid) {
        Require.that(!candidates().isEmpty(), "", "there is no candidate bus; pick at least one");
        candidates().forEach(bus -> Require.that(grid.node(bus) >= 0, "candidate bus " + bus, "is de-energised"));
        return candidates().stream()
                .sorted(Comparator.comparingInt(grid.topology::busRow))
                .toList();
    }
}
