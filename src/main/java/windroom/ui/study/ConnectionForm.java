package windroom.ui.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import windroom.resource.Quantity;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a connection request. */
final class ConnectionForm implements SettingsForm {
    private final DataChoice turbine;
    private final DataChoice site;
    private final DataChoice load;
    private final DataChoice sun;
    private final List<OptionFields> options = new ArrayList<>();
    private final MachineFields machine;
    private final Input.Typed export;
    private final Input.Tick outages;
    private final FaultFields faults;
    private final TermFields<ConnectionTerm> terms;

    ConnectionForm(Form form) {
        List<ConnectionTerm> all = List.of(ConnectionTerm.values());
        terms = new TermFields<>(form, all.subList(0, all.indexOf(ConnectionTerm.STEP)));
        turbine = new DataChoice(form, "turbine", "Turbine", "The catalogue's first");
        site = new DataChoice(form, "wind-site", "Wind site", "The project's first");
        form.hint("The other wind plants follow the same wind.");
        for (int number = 1; number <= ConnectionStudy.MOST_OPTIONS; number++) {
            options.add(new OptionFields(form, number, options.isEmpty() ? null : options.get(options.size() - 1)));
        }
        machine = new MachineFields(form);
        terms.add(form, all.subList(all.indexOf(ConnectionTerm.STEP), all.indexOf(ConnectionTerm.MOST_CURTAILED)));
        export = form.number("export", "Export at the slack", "MW");
        form.hint("While it is empty, any reverse flow is not checked.");
        outages = form.tick("outages", "Single outages (N-1)");
        form.hint("Of the branches on the outage list or, without a list, of all.");
        faults = new FaultFields(form);
        terms.add(
                form, all.subList(all.indexOf(ConnectionTerm.MOST_CURTAILED), all.indexOf(ConnectionTerm.UPRATE_GAIN)));
        load = new DataChoice(form, "load-series", "Load series", "None: the lightest case");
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
                        .show(request.options().stream().skip(index).findFirst(), inputs.currency()));
        machine.show(request.machine());
        export.set(request.mostExportMw());
        outages.value.set(request.singleOutages());
        faults.show(request.faults());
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
                export.numberOrNull(),
                outages.value.get(),
                faults.read());
    }
}
