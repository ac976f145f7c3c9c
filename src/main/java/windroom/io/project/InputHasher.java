package windroom.io.project;

import org.jspecify.annotations.Nullable;
import windroom.grid.Load;
import windroom.grid.Network;
import windroom.progress.Progress;
import windroom.project.Run;
import windroom.study.Assumptions;
import windroom.study.Result;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;

/** Fingerprints what a study reads, in its stored shape. It remembers the last network, which is slow and rarely new. */
public final class InputHasher {
    private @Nullable Network lastNetwork;
    private String lastNetworkHash = "";

    /** Runs a study, and records what its result rests on. */
    public Run run(StudyInputs inputs, Study study, long seed, Progress progress) {
        Result result = study.run(inputs, seed, progress);
        Network network = inputs.network();
        var assumptions = new Assumptions();
        study.describe(assumptions);
        assumptions
                .put(
                        "Network",
                        Words.count(network.buses().size(), "bus", "buses") + ", "
                                + Words.count(network.branches().size(), "branch", "branches") + ", "
                                + Numbers.brief(network.loads().stream()
                                        .filter(Load::inService)
                                        .mapToDouble(Load::pMw)
                                        .sum())
                                + " MW of load; fingerprint " + hash(network).substring(0, 8))
                .putData(study.reads(inputs))
                .put("Seed", seed == 1 ? "" : String.valueOf(seed));
        return new Run(hash(inputs, study), assumptions.lines(), result);
    }

    @SuppressWarnings("ReferenceEquality") // Comparing by value would cost what the memory saves.
    private synchronized String hash(Network network) {
        if (network != lastNetwork) {
            lastNetwork = network;
            lastNetworkHash = Sha256.of(NetworkShape.write(network));
        }
        return lastNetworkHash;
    }

    public String hash(StudyInputs inputs, Study study) {
        var all = new Entry()
                .put("network", hash(inputs.network()))
                .put("kind", study.kind())
                .put("settings", StudyShape.settings(study));
        return Sha256.of(ProjectFile.addAllButNetwork(study.reads(inputs), HourlyShape::fingerprint, all));
    }
}
