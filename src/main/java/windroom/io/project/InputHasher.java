package windroom.io.project;

import org.jspecify.annotations.Nullable;
import windroom.grid.Network;
import windroom.study.Study;
import windroom.study.StudyInputs;

/** Fingerprints what a study reads, in its stored shape. It remembers the last network, which is slow and rarely new. */
public final class InputHasher {
    private @Nullable Network lastNetwork;
    private String lastNetworkHash = "";

    @SuppressWarnings("ReferenceEquality") // Comparing by value would cost what the memory saves.
    public synchronized String hash(StudyInputs inputs, Study study) {
        if (inputs.network() != lastNetwork) {
            lastNetwork = inputs.network();
            lastNetworkHash = Sha256.of(NetworkShape.write(inputs.network()));
        }
        var all = new Entry()
                .put("network", lastNetworkHash)
                .put("kind", study.kind())
                .put("settings", StudyShape.settings(study));
        return Sha256.of(ProjectFile.addAllButNetwork(study.reads(inputs), HourlyShape::fingerprint, all));
    }
}
