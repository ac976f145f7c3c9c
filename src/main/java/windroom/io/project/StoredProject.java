package windroom.io.project;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import windroom.engine.StudyInputs;
import windroom.geo.Geography;
import windroom.grid.Network;
import windroom.grid.Pipeline;
import windroom.operation.rules.Rules;
import windroom.project.ImportReport;
import windroom.project.NamedStudy;
import windroom.project.Position;
import windroom.project.Project;
import windroom.project.ReportSettings;
import windroom.project.TableMapping;
import windroom.resource.Profile;
import windroom.resource.ProfileTable;
import windroom.resource.Turbine;
import windroom.resource.WindSite;
import windroom.setting.Referent;
import windroom.stored.Flat;
import windroom.stored.Key;
import windroom.stored.Usual;

/** A whole project, in the order of its file. */
record StoredProject(
        int formatVersion,
        String name,
        @Usual String notes,
        @Usual("NONE") ImportReport importReport,
        @Flat Data data,
        Network network,
        @Key("desk") @Usual("NONE") Pipeline pipeline,
        @Nullable Network lastImport,
        Map<String, Position> positions,
        @Usual("NONE") Geography geography,
        List<NamedStudy> studies,
        @Usual("USUAL") ReportSettings reports,
        @Usual List<TableMapping> tableMappings) {

    /** All that a study may read, but the network. */
    record Data(
            String currency,
            List<Turbine> turbines,
            List<WindSite> windSites,
            Map<String, String> windSiteByBus,
            @Usual List<Profile> series,
            @Usual("NONE") ProfileTable profiles,
            Rules rules) {
        static Data of(StudyInputs inputs) {
            return new Data(
                    inputs.currency(),
                    inputs.turbines(),
                    inputs.windSites(),
                    inputs.siteByBus(),
                    inputs.profiles(),
                    inputs.profileTable(),
                    inputs.rules());
        }
    }

    static StoredProject of(Project project) {
        Map<String, Position> positions = new HashMap<>(project.positions());
        positions.keySet().retainAll(Set.copyOf(project.inputs().namesOf(Referent.BUS)));
        return new StoredProject(
                ProjectFile.FORMAT_VERSION,
                project.name(),
                project.notes(),
                project.importReport(),
                Data.of(project.inputs()),
                project.network(),
                project.network().pipeline(),
                project.lastImport(),
                positions,
                project.geography(),
                project.studies(),
                project.reports(),
                project.mappings());
    }

    Project project() {
        var inputs = new StudyInputs(
                network.withPipeline(pipeline),
                formatVersion < 3
                        ? data.windSites.stream().map(FormatTwo::withRecordFits).toList()
                        : data.windSites,
                data.windSiteByBus,
                data.series,
                data.profiles.isEmpty() ? data.profiles : data.profiles.checked(),
                data.turbines,
                data.currency,
                data.rules);
        return new Project(
                name,
                notes,
                importReport,
                inputs,
                positions,
                studies,
                reports,
                lastImport,
                geography.within(network),
                tableMappings);
    }
}
