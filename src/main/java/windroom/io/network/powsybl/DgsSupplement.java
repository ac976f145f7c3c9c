package windroom.io.network.powsybl;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.powsybl.powerfactory.dgs.DgsReader;
import com.powsybl.powerfactory.model.DataObject;
import com.powsybl.powerfactory.model.DataObjectIndex;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import windroom.grid.Branch;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.Range;
import windroom.io.network.NetworkDraft;
import windroom.text.Numbers;

/** What PowSyBl passes over in a DGS file: external grids, and which elements are out of service. */
final class DgsSupplement {
    private static final String GRID = "ElmXnet";
    private static final List<String> NOT_READ = List.of(
            "ElmPvsys", "ElmLodlv", "ElmLodmv", "ElmSvs", "ElmVac", "ElmScap", "ElmSind", "ElmTr4", "ElmVoltreg");

    private final String text;
    private final DataObjectIndex objects;

    DgsSupplement(byte[] file) {
        // As PowSyBl decodes it, byte for byte, so that a name in any script is the same on both sides.
        text = new String(file, StandardCharsets.ISO_8859_1);
        objects = new DgsReader().read("case", new StringReader(text)).getIndex();
    }

    private Stream<DataObject> all(List<String> classes) {
        return classes.stream().flatMap(name -> objects.getDataObjectsByClass(name).stream());
    }

    private static double number(DataObject object, String attribute, double absent) {
        return object.findFloatAttributeValue(attribute)
                .map(value -> Double.parseDouble(value.toString()))
                .orElse(absent);
    }

    /** The file with its external grids written as static generators, which PowSyBl does place at their buses. */
    byte[] withGridsAsGenerators() {
        String rows = all(List.of(GRID))
                .map(source -> {
                    String role = source.findStringAttributeValue("bustp").orElse("PQ");
                    return String.join(
                                    ";",
                                    String.valueOf(source.getId()),
                                    "\"" + source.getLocName() + "\"",
                                    String.valueOf(
                                            requireNonNull(source.getParent()).getId()),
                                    role,
                                    role.equals("PQ")
                                            ? source.findStringAttributeValue("av_mode")
                                                    .orElse("constq")
                                            : "constv",
                                    Numbers.plain(number(source, "usetp", 1)),
                                    Numbers.plain(number(source, "pgini", 0)),
                                    Numbers.plain(number(source, "qgini", 0)))
                            + "\n";
                })
                .collect(joining());
        var kept = new StringBuilder();
        boolean dropping = false;
        for (String line : text.lines().toList()) {
            dropping = line.startsWith("$$") ? line.startsWith("$$" + GRID + ";") : dropping;
            kept.append(dropping ? "" : line + "\n");
        }
        return (kept
                        + "$$ElmGenstat;ID(a:40);loc_name(a:40);fold_id(p);bustp(a:2);av_mode(a:6);usetp(r);pgini(r);qgini(r)\n"
                        + rows)
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    /** PowSyBl names each element as the file does. */
    void complete(NetworkDraft draft) {
        all(List.of(GRID))
                .forEach(source ->
                        draft.generators.replaceAll(unit -> !unit.name().equals(source.getLocName())
                                ? unit
                                : unit.with(grid -> grid.plant(Generator.Plant.EXTERNAL_GRID)
                                        .pLimitsMw(Range.UNLIMITED)
                                        .qLimitsMvar(Range.UNLIMITED)
                                        .fault(FaultSource.grid(
                                                number(source, "snss", 0),
                                                number(source, "snssmin", 0),
                                                number(source, "rntxn", 0))))));
        Set<String> units = outOfService("ElmSym", "ElmAsm", "ElmGenstat", GRID);
        Set<String> loads = outOfService("ElmLod");
        Set<String> shunts = outOfService("ElmShnt");
        Set<String> branches = outOfService("ElmLne", "ElmTr2", "ElmTr3", "ElmZpu");
        draft.generators.replaceAll(unit -> unit.withInService(unit.inService() && !units.contains(unit.name())));
        draft.loads.replaceAll(load -> load.withInService(load.inService() && !loads.contains(load.name())));
        draft.shunts.replaceAll(shunt -> shunt.withInService(shunt.inService() && !shunts.contains(shunt.name())));
        draft.branches.replaceAll(branch -> branch.kind() != Branch.Kind.SWITCH && branches.contains(branch.name())
                ? branch.withInService(false)
                : branch);
        all(NOT_READ)
                .forEach(object -> draft.remark(
                        "Left out, since they are not read", object.getDataClassName() + " " + object.getLocName()));
    }

    private Set<String> outOfService(String... classes) {
        return all(List.of(classes))
                .filter(object -> object.findIntAttributeValue("outserv").orElse(0) != 0)
                .map(DataObject::getLocName)
                .collect(Collectors.toSet());
    }
}
