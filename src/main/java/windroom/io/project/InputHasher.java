package windroom.io.project;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import windroom.grid.Network;
import windroom.studies.map.MapStudy;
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
            lastNetworkHash = sha256(NetworkShape.write(inputs.network()));
        }
        var all = new Entry()
                .put("network", lastNetworkHash)
                .put("kind", study.kind())
                .put("settings", StudyShape.settings(study));
        // A map reads no wind, turbine or price.
        return sha256(study instanceof MapStudy ? all : ProjectFile.addAllButNetwork(inputs, all));
    }

    private static String sha256(Entry entry) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(entry.node.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
