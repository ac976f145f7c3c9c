package windroom.ui.study;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import windroom.grid.Load;
import windroom.input.BadInput;
import windroom.operation.Overrides;
import windroom.resource.Quantity;
import windroom.resource.Turbine;
import windroom.studies.portfolio.BusTerm;
import windroom.studies.portfolio.PortfolioStudy;
import windroom.studies.portfolio.PortfolioTerm;
import windroom.studies.portfolio.TypeTerm;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.text.Numbers;
import windroom.text.Words;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a portfolio study. */
final class PortfolioForm implements SettingsForm {
    private final Input.Typed candidates;
    private final Input.Picks turbines;
    private final Input.Typed solar;
    private final DataChoice sun;
    private final Input.Tick tighten;
    private final TermFields<PortfolioTerm> terms;
    private final OwnTermFields<TypeTerm> byType;
    private final OwnTermFields<BusTerm> byBus;
    private final MachineFields machine;

    PortfolioForm(Form form) {
        candidates = BusLists.candidateField(form);
        turbines = form.picks("turbines", "Wind units", "The whole catalogue");
        solar = form.text("solar-sizes", "Solar units", "MW");
        form.hint("Sizes, separated by semicolons.");
        sun = new DataChoice(form, "sun-series", "Irradiance series", "No series: use a Beta distribution");
        tighten = form.tick("tighten", "Tighten the margins until the Monte Carlo check holds");
        terms = new TermFields<>(form, PortfolioTerm.values());
        byType = new OwnTermFields<>(form, "type", "Type of unit", TypeTerm.values());
        byBus = new OwnTermFields<>(form, "bus", "Bus", BusTerm.values());
        machine = new MachineFields(form);
        machine.hint("Solar units follow a DFIG's reactive law too.");
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var portfolio = (PortfolioStudy) study;
        candidates.text.set(BusLists.text(portfolio.candidates(), inputs));
        turbines.show(inputs.turbines().stream().map(Turbine::name).toList(), portfolio.turbines());
        solar.text.set(portfolio.solarMw().stream().map(Numbers::plain).collect(joining("; ")));
        sun.showSeries(inputs, Quantity.IRRADIANCE, portfolio.sunSeries());
        tighten.value.set(portfolio.tighten());
        terms.show(portfolio.terms(), inputs.currency());
        byType.show(
                Stream.concat(
                        inputs.turbines().stream().map(Turbine::name),
                        portfolio.solarMw().stream().map(PortfolioStudy::solarName)),
                portfolio.byType(),
                inputs.currency());
        byBus.show(
                Stream.concat(
                        portfolio.candidates().stream(),
                        inputs.network().loads().stream().map(Load::bus)),
                portfolio.byBus(),
                inputs.currency());
        machine.show(portfolio.machine());
    }

    @Override
    public Study read(StudyInputs inputs) {
        List<Double> sizesMw = Arrays.stream(solar.words().split(";"))
                .filter(size -> !size.isBlank())
                .map(size -> Numbers.parse(size)
                        .orElseThrow(() -> new BadInput("", Words.quoted(size.strip()) + " is not a number")))
                .toList();
        return new PortfolioStudy(
                BusLists.read(candidates, inputs),
                turbines.value.get(),
                sizesMw,
                sun.read(),
                machine.read(),
                tighten.value.get(),
                terms.read(),
                byType.read(),
                byBus.read(),
                Overrides.NONE);
    }
}
