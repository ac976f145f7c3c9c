package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import windroom.geo.Geography;
import windroom.grid.Bus;
import windroom.grid.Desk;
import windroom.input.Require;
import windroom.io.AtomicFile;
import windroom.io.JsonText;
import windroom.operation.Rules;
import windroom.project.ImportReport;
import windroom.project.NamedStudy;
import windroom.project.Position;
import windroom.project.Project;
import windroom.project.ReportSettings;
import windroom.resource.Hourly;
import windroom.resource.ProfileTable;
import windroom.study.StudyInputs;

/** Reads and writes a whole project. */
public final class ProjectFile {
    public static final String EXTENSION = ".windroom";
    public static final int FORMAT_VERSION = 3;

    private ProjectFile() {}

    /** What the file held before stays beside it, with ".bak" after its name. */
    public static void save(Project project, Path file) {
        AtomicFile.writeKeepingBackup(file, write(project).getBytes(StandardCharsets.UTF_8));
    }

    public static String write(Project project) {
        var positions = new Entry();
        for (Bus bus : project.network().buses()) {
            Position at = project.positions().get(bus.id());
            if (at != null) {
                positions.numbers(bus.id(), List.of(at.x(), at.y()));
            }
        }
        var out = new Entry()
                .put("formatVersion", FORMAT_VERSION)
                .put("name", project.name())
                .unlessEmpty("notes", project.notes())
                .unless(ImportReport.NONE, "importReport", project.importReport(), ImportShape::write);
        addAllButNetwork(project.inputs(), HourlyShape::write, out)
                .put("rules", RulesShape.write(project.inputs().rules()))
                .put("network", NetworkShape.write(project.network()))
                .unless(Desk.NONE, "desk", project.network().desk(), DeskShape::write)
                .unlessNull("lastImport", project.lastImport(), NetworkShape::write)
                .put("positions", positions)
                .unless(Geography.NONE, "geography", project.geography(), GeographyShape::write)
                .objects("studies", project.studies(), StudyShape::write)
                .unless(ReportSettings.USUAL, "reports", project.reports(), ReportShape::write);
        return JsonText.print(out.node);
    }

    static Entry addAllButNetwork(StudyInputs inputs, Function<Hourly, Entry> hours, Entry out) {
        var siteByBus = new Entry();
        inputs.siteByBus().forEach(siteByBus::put);
        return out.put("currency", inputs.currency())
                .objects("turbines", inputs.turbines(), WindShape::write)
                .objects("windSites", inputs.windSites(), site -> WindShape.write(site, hours))
                .put("windSiteByBus", siteByBus)
                .objectsIfAny("series", inputs.profiles(), profile -> WindShape.write(profile, hours))
                .unless(
                        ProfileTable.NONE,
                        "profiles",
                        inputs.profileTable(),
                        table -> ProfileShape.write(table, hours));
    }

    public static Project read(String text) {
        JsonNode root = JsonText.parse(text);
        Require.that(root.has("formatVersion"), "", "is JSON, but not a Windroom project: it has no \"formatVersion\"");
        try {
            return new Stored(root, "").object(ProjectFile::read);
        } catch (Stored.Fault fault) {
            throw fault.pointer.isEmpty()
                    ? fault.input
                    : fault.input.inside("line " + JsonText.lineOf(text, fault.pointer));
        }
    }

    private static Project read(Stored in) {
        int version = in.whole("formatVersion");
        if (version < 1 || version > FORMAT_VERSION) {
            throw in.get("formatVersion")
                    .fault(
                            version < 1
                                    ? "must be 1 or more"
                                    : "the file has format " + version
                                            + ", from a newer Windroom; this one reads up to " + FORMAT_VERSION
                                            + ". Update Windroom to open it");
        }
        var inputs = new StudyInputs(
                in.get("network").object(NetworkShape::read).withDesk(in.objectOr(Desk.NONE, "desk", DeskShape::read)),
                in.objects("windSites", version < 3 ? FormatTwo::readSite : WindShape::readSite),
                in.get("windSiteByBus").map(Stored::text),
                in.objectsIfAny("series", WindShape::readProfile),
                in.objectOr(ProfileTable.NONE, "profiles", ProfileShape::read),
                in.objects("turbines", WindShape::readTurbine),
                in.text("currency"),
                version == 1 ? Rules.BARE : in.get("rules").object(RulesShape::readRules));
        if (version < 3) {
            in.node.path("studies").forEach(FormatTwo::migrateResult);
        }
        Function<Stored, NamedStudy> studies = version == 1
                ? new FormatOne(inputs)::read
                : study -> StudyShape.read(study, (kind, settings) -> settings);
        return new Project(
                in.text("name"),
                in.textOrEmpty("notes"),
                in.objectOr(ImportReport.NONE, "importReport", ImportShape::read),
                inputs,
                in.get("positions").map(position -> GeographyShape.point(position, Position::new)),
                in.objects("studies", studies),
                in.objectOr(ReportSettings.USUAL, "reports", ReportShape::read),
                in.objectOrNull("lastImport", NetworkShape::read),
                in.objectOr(Geography.NONE, "geography", GeographyShape::read).within(inputs.network()));
    }
}
