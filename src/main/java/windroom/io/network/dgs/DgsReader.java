package windroom.io.network.dgs;

import java.util.stream.Stream;
import windroom.geo.CoordinateSystem;
import windroom.io.network.NetworkDraft;
import windroom.io.network.Slacks;

/** Reads a PowerFactory DGS export, of version 5 to 7, as text or as JSON. */
public final class DgsReader {
    private DgsReader() {}

    public static NetworkDraft read(String text) {
        var file = new DgsFile(text);
        var draft = new NetworkDraft("PowerFactory DGS");
        // These are only folders to us, but can scale or switch off what they hold, which the report must then say.
        Stream.of("ElmNet", "ElmSubstat", "ElmTrfstat", "ElmSite", "ElmBranch", "ElmZone", "ElmArea", "ElmFeeder")
                .forEach(kind -> file.ledger.table(kind).asUsed());
        draft.coordinateSystem = CoordinateSystem.WGS84;
        var buses = new DgsBuses(file, draft);
        new DgsInjections(file, buses, draft).read();
        draft.chooseBase();
        new DgsBranches(file, buses, draft).read();
        draft.dropBareBuses();
        Slacks.complete(draft, unit -> false);
        file.ledger.settle(draft.remarks);
        return draft;
    }
}
