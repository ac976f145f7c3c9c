package windroom.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.operation.Overrides;
import windroom.resource.Quantity;
import windroom.studies.connection.Applicant;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.studies.connection.RegisterStudy;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;

/** The settings of a connection request, or of all those in the register. */
final class ConnectionForm implements SettingsForm {
    private final DataChoice turbine;
    private final DataChoice site;
    private final DataChoice load;
    private final DataChoice sun;
    private final List<OptionFields> options = new ArrayList<>();
    private final MachineFields machine;

    private final FaultFields faults;
    private final TermFields<ConnectionTerm> terms;

    /** The register has its own applicants, sizes and sites. */
    private final @Nullable ApplicantFields applicant;

    ConnectionForm(Form form, boolean ofRegister) {
        // The queue's own page refers to these tables.
        form.explainedIn("connection.md");
        List<ConnectionTerm> all = List.of(ConnectionTerm.values());
        terms = new TermFields<>(
                form,
                ofRegister
                        ? List.of(ConnectionTerm.ALL_OPEN_COUNT)
                        : all.subList(0, all.indexOf(ConnectionTerm.ALL_OPEN_COUNT)));
        applicant = ofRegister ? null : new ApplicantFields(form);
        if (ofRegister) {
            form.remarks().add("The requests are on the Requests page. These settings hold for each of them.");
            form.section("Wind farms", Form.Look.ROWS);
        }
        turbine = new DataChoice(form, "turbine", "Turbine", "The catalogue's first");
        site = new DataChoice(form, "wind-site", "Wind site", "Each bus's own");
        form.hint("A site chosen here applies to the other wind plants too.");
        for (int number = 1; number <= ConnectionStudy.MOST_OPTIONS && !ofRegister; number++) {
            options.add(new OptionFields(form, number, options.isEmpty() ? null : options.get(options.size() - 1)));
        }
        machine = new MachineFields(form);
        faults = new FaultFields(form);
        terms.add(
                form,
                all.subList(
                        all.indexOf(ConnectionTerm.ALL_OPEN_COUNT) + (ofRegister ? 1 : 0),
                        all.indexOf(ConnectionTerm.SWITCHING_COST)));
        load = new DataChoice(form, "load-series", "Load series", "No series: as the rules say");
        form.hint("Its highest hour is the network's load.");
        sun = new DataChoice(form, "sun-series", "Irradiance series", "None");
        terms.add(form, all.subList(all.indexOf(ConnectionTerm.SWITCHING_COST), all.size()));
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        ConnectionStudy request = study instanceof RegisterStudy register
                ? register.each()
                : ((ConnectionStudy) study).registered(inputs.network());
        if (applicant != null) {
            applicant.show(request.applicant(), inputs.network().desk());
        }
        turbine.showTurbine(inputs, request.turbine());
        site.showWindSite(inputs, request.windSite());
        load.showSeries(inputs, Quantity.LOAD, request.loadSeries());
        sun.showSeries(inputs, Quantity.IRRADIANCE, request.sunSeries());
        IntStream.range(0, options.size())
                .forEach(index -> options.get(index)
                        .show(request.options().stream().skip(index).findFirst(), inputs));
        machine.show(request.machine());
        faults.show(request.infeed());
        terms.show(request.terms(), inputs.currency());
    }

    @Override
    public Study read(StudyInputs inputs) {
        var request = new ConnectionStudy(
                options.stream()
                        .flatMap(option -> option.read(inputs.network()).stream())
                        .toList(),
                turbine.read(),
                site.read(),
                load.read(),
                sun.read(),
                machine.read(),
                terms.read(),
                faults.read(),
                Overrides.NONE,
                applicant == null ? Applicant.NONE : applicant.read());
        return applicant == null ? new RegisterStudy(request) : request;
    }
}
