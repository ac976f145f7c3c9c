package windroom.io.network.powsybl;

import static java.util.Objects.requireNonNull;

import com.powsybl.commons.datasource.ReadOnlyMemDataSource;
import com.powsybl.iidm.network.Importer;
import com.powsybl.iidm.network.NetworkFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.xml.sax.SAXException;
import windroom.input.BadInput;
import windroom.io.SourceFiles;
import windroom.io.network.NetworkDraft;
import windroom.io.network.StoredState;
import windroom.text.Words;

/** Hands a file to PowSyBl, completes what it makes of it from the file itself, and words its refusals. */
public final class PowsyblReader {
    private PowsyblReader() {}

    public static NetworkDraft read(Path file, ForeignFormat format) {
        try {
            return format == ForeignFormat.CGMES ? cgmes(file) : ucte(file);
        } catch (BadInput ours) {
            throw ours;
        } catch (RuntimeException failure) {
            // PowSyBl reports a damaged file with whatever exception it meets.
            Throwable cause = failure;
            while (cause.getCause() != null) {
                cause = cause.getCause();
            }
            boolean worded = cause.getClass().getName().startsWith("com.powsybl.")
                    || cause instanceof NumberFormatException
                    || cause instanceof SAXException
                    || cause instanceof XMLStreamException;
            var fault = new BadInput(
                    "",
                    "cannot be read as " + format + ": "
                            + (worded && cause.getMessage() != null
                                    ? Words.cut(
                                            cause.getMessage()
                                                    .lines()
                                                    .findFirst()
                                                    .orElse(""),
                                            200)
                                    : "it is damaged or cut short")
                            + (format == ForeignFormat.CGMES
                                    ? ". The archive or folder must hold the EQ, SSH and TP profiles, with their boundary files in it or beside it"
                                    : ""));
            fault.initCause(failure);
            throw fault;
        }
    }

    private static com.powsybl.iidm.network.Network imported(ForeignFormat format, Map<String, byte[]> files) {
        var source = new ReadOnlyMemDataSource("case");
        files.forEach(source::putData);
        var options = new Properties();
        options.put("iidm.import.cgmes.source-for-iidm-id", "mRID");
        return requireNonNull(Importer.find(format.name())).importData(source, NetworkFactory.findDefault(), options);
    }

    private static NetworkDraft ucte(Path file) {
        var blocks = new UcteBlocks(SourceFiles.readText(file, Integer.MAX_VALUE));
        var draft = new NetworkDraft("UCTE");
        var converter = new IidmConverter(
                imported(ForeignFormat.UCTE, Map.of("case.uct", blocks.known())), draft, new CimModel());
        converter.convert();
        blocks.complete(draft);
        return draft;
    }

    private static NetworkDraft cgmes(Path file) {
        var profiles = new CgmesProfiles(file);
        var model = new CimModel();
        Map<String, byte[]> files = profiles.ofOneMoment();
        files.forEach(model::enter);
        var places = new CimModel();
        profiles.enterPlaces(places);
        com.powsybl.iidm.network.Network source = imported(ForeignFormat.CGMES, files);
        Supplier<NetworkDraft> converted = () -> {
            var draft = new NetworkDraft("CGMES");
            var converter = new IidmConverter(source, draft, model);
            converter.convert();
            new CimPlaces(converter, places.all("Location").isEmpty() ? model : places).add();
            return draft;
        };
        NetworkDraft draft = converted.get();
        List<String> moved = SolvedSteps.apply(source);
        if (!moved.isEmpty()) {
            NetworkDraft solved = converted.get();
            boolean nearer = StoredState.gapPu(solved.network()) < StoredState.gapPu(draft.network());
            draft = nearer ? solved : draft;
            for (String name : moved) {
                draft.remarks.assumed(
                        "Taps and shunts stand elsewhere in the SV profile than in the SSH profile; those of "
                                + (nearer ? "SV" : "SSH") + " are taken, since they fit the stored voltages better",
                        name);
            }
        }
        profiles.tell(draft.remarks);
        model.ledger.settle(draft.remarks);
        return draft;
    }
}
