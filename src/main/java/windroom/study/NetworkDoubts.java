package windroom.study;

import java.util.List;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.Network;
import windroom.operation.Rule;
import windroom.resource.ProfileDoubts;
import windroom.resource.ProfileTable;
import windroom.text.Words;

/** What a network lacks that makes a study's answer too good, or no answer to the real question. */
final class NetworkDoubts {
    private NetworkDoubts() {}

    static List<String> of(NetworkStudy study, StudyInputs inputs) {
        Network network = inputs.network();
        List<Branch> carrying = network.branches().stream()
                .filter(branch -> branch.kind() != Branch.Kind.SWITCH)
                .toList();
        long unrated = inputs.rules().has(Rule.RATING) || study.namesUnratedBranches()
                ? 0
                : carrying.stream().filter(branch -> !branch.rating().limits()).count();
        boolean unloaded = !network.loads().isEmpty()
                && network.loads().stream().allMatch(load -> load.pMw() == 0 || !load.inService());
        return Stream.of(
                        unloaded ? "No load of the network draws any power, so every case is one without demand." : "",
                        unrated > 0
                                ? unrated + " of the " + Words.count(carrying.size(), "branch", "branches")
                                        + (unrated == 1 ? " has" : " have")
                                        + " no rating, so the real capacity may be far lower."
                                : "")
                .filter(doubt -> !doubt.isEmpty())
                .toList();
    }

    static List<String> ofProfiles(NetworkStudy study, StudyInputs inputs) {
        ProfileTable table = inputs.profileTable();
        return study instanceof SeriesStudy hourly
                ? Stream.concat(
                                table.notes().stream().map(note -> "Profiles: " + note),
                                ProfileDoubts.of(table, inputs.network(), hourly.outputProfile()).stream())
                        .toList()
                : List.of();
    }
}
