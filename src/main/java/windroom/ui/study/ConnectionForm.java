package windroom.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import windroom.operation.Overrides;
import windroom.resource.Quantity;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;

/** The settings of a connection request. */
final class ConnectionForm implements SettingsForm {
    private final DataChoice turbine;
    private final DataChoice site;
    private final DataChoice load;
    private final DataChoice sun;
    private final List<OptionFields> options = new ArrayList<>();
    private final MachineFields machine;

    private final FaultFields faults;
    private final TermFields<ConnectionTerm> terms;

    ConnectionForm(Form form) {
        List<ConnectionTerm> all = List.of(ConnectionTerm.values());
        terms = new TermFields<>(form, all.subList(0, all.indexOf(ConnectionTerm.MOST_CURTAILED)));
        turbine = new DataChoice(form, "turbine", "Turbine", "The catalogue's first");
        site = new DataChoice(form, "wind-site", "Wind site", "Each bus's own");
        form.hint("One that is chosen here holds for the other wind plants too.");
        for (int number = 1; number <= ConnectionStudy.MOST_OPTIONS; number++) {
            options.add(new OptionFields(form, number, options.isEmpty() ? null : options.get(options.size() - 1)));
        }
        machine = new MachineFields(form);
        faults = new FaultFields(form);
        terms.add(
                form, all.subList(all.indexOf(ConnectionTerm.MOST_CURTAILED), all.indexOf(ConnectionTerm.UPRATE_GAIN)));
        load = new DataChoice(form, "load-series", "Load series", "No series: as the rules say");
        form.hint("Its highest hour is the network's load.");
        sun = new DataChoice(form, "sun-series", "Irradiance series", "None");
        terms.add(form, all.subList(all.indexOf(ConnectionTerm.UPRATE_GAIN), all.size()));
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var request = (ConnectionStudy) study;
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
        return new ConnectionStudy(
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
                Overrides.NONE);
    }
}
