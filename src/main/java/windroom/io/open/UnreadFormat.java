package windroom.io.open;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.input.BadInput;

/** Network formats that Windroom does not read, each with a way to one that it does. */
enum UnreadFormat {
    OPEN_DSS(
            "an OpenDSS script",
            "dss",
            "(?im)^[ \\t]*new[ \\t]+(object=)?\"?(circuit|line|linecode|load|transformer)\\.\\w|^[ \\t]*(redirect|compile)[ \\t].*\\.dss",
            Way.OTHER),
    PY_PSA(
            "a PyPSA network",
            "",
            "(?i)\\A(?:name|bus|line)?,(?:[^\\r\\n]*,)?(v_nom|bus0,bus1|pypsa_version|p_nom|p_set)\\b|pypsa_version",
            Way.OTHER),
    HDF("a netCDF or HDF5 file, such as PyPSA saves", "nc h5 hdf5", "\\A(.HDF\\r\\n|CDF[\\x01\\x02])", Way.OTHER),
    IIDM(
            "a PowSyBl network (IIDM)",
            "xiidm jiidm biidm iidm",
            "(powsybl\\.org|itesla_project\\.eu)/schema/iidm|\"minimumValidationLevel\"",
            "export it as CGMES"),
    POWER_GRID_MODEL("a power-grid-model data set", "", "\"is_batch\"\\s*:|\"u_rated\"", Way.OTHER),
    POWER_MODELS("a PowerModels network", "", "\"(bus_i|f_bus|gen_bus)\"\\s*:", "export it as a MATPOWER case"),
    PANDAPOWER("a pickled pandapower network", "p pkl pickle", "", "save it with to_json"),
    PSSE("a PSS/E saved case", "sav", "\\AFuP_pHyS", "export it as a RAW or RAWX file"),
    PSSE_EXTRA("a PSS/E file of dynamics or sequence data", "dyr seq", "", "open the RAW file of the case"),
    POWER_FACTORY("a PowerFactory project", "pfd dz", "", Way.DGS),
    DGS_XML("a DGS export in XML", "", "<ElmTerm[ >]|<(\\w+:)?DGS[ >]", Way.DGS),
    POWER_WORLD("a PowerWorld case", "pwb aux", "", "save it as a PSS/E RAW file"),
    PSLF("a PSLF case", "epc", "", "save it as a PSS/E RAW file"),
    GRID_LAB("a GridLAB-D model", "glm", "(?m)^[ \\t]*module[ \\t]+powerflow", Way.OTHER),
    CYME("a CYME study", "sxst xst", "CYME_VERSION|CYMDIST_VERSION", Way.OTHER),
    SINCAL("a PSS SINCAL network", "sin", "", "export it as CGMES or as a PSS/E RAW file"),
    NEPLAN("a NEPLAN project", "nepprj ndt edt", "", "export it as CGMES or as a PSS/E RAW file"),
    IPSA("an IPSA network", "i2f", "", Way.OTHER),
    VERA_GRID("a VeraGrid or GridCal network", "veragrid gridcal", "", "export it as CGMES or as a PSS/E RAW file");

    private static final class Way {
        static final String OTHER =
                "convert it to a MATPOWER case, pandapower JSON or CGMES, or enter it in the template for network tables";
        static final String DGS = "export it as DGS in text or JSON";
    }

    private final String what;
    private final String endings;
    private final String signature;
    private final String way;

    UnreadFormat(String what, String endings, String signature, String way) {
        this.what = what;
        this.endings = endings;
        this.signature = signature;
        this.way = way;
    }

    /** For a file that no reader has recognised: by its content, or else by its ending. */
    static Optional<UnreadFormat> of(Path file, String head) {
        String ending =
                String.valueOf(file.getFileName()).replaceFirst("^.*\\.|.*", "").toLowerCase(Locale.ROOT);
        return Stream.concat(
                        Arrays.stream(values())
                                .filter(format -> !format.signature.isEmpty()
                                        && Pattern.compile(format.signature)
                                                .matcher(head)
                                                .find()),
                        Arrays.stream(values())
                                .filter(format -> !ending.isEmpty()
                                        && List.of(format.endings.split(" ", -1))
                                                .contains(ending)))
                .findFirst();
    }

    BadInput refusal() {
        return new BadInput("", "is " + what + ", which Windroom does not read; " + way);
    }
}
