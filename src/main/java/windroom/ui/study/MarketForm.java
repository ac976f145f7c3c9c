package windroom.ui.study;

import windroom.operation.Overrides;
import windroom.resource.Quantity;
import windroom.studies.market.MarketStudy;
import windroom.studies.market.MarketTerm;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a market study. */
final class MarketForm implements SettingsForm {
    private final Input.Typed candidates;
    private final DataChoice turbine;
    private final DataChoice load;
    private final TermFields<MarketTerm> terms;
    private final DataChoice sun;
    private final DataChoice price;
    private final MachineFields machine;

    MarketForm(Form form) {
        candidates = BusLists.candidateField(form);
        turbine = new DataChoice(form, "turbine", "Turbine", "None named");
        form.hint("With none named, it is the catalogue's best or first.");
        load = new DataChoice(form, "load-series", "Load series", "No series");
        sun = new DataChoice(form, "sun-series", "Irradiance series", "None");
        form.hint("For solar plants that are there already.");
        price = new DataChoice(form, "price-series", "Wholesale price series", "No series");
        terms = new TermFields<>(form, MarketTerm.values());
        machine = new MachineFields(form);
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var market = (MarketStudy) study;
        candidates.text.set(BusLists.text(market.candidates(), inputs));
        turbine.showTurbine(inputs, market.turbine());
        load.showSeries(inputs, Quantity.LOAD, market.loadSeries());
        terms.show(market.terms(), inputs.currency());
        sun.showSeries(inputs, Quantity.IRRADIANCE, market.sunSeries());
        price.showSeries(inputs, Quantity.PRICE, market.priceSeries());
        machine.show(market.machine());
    }

    @Override
    public Study read(StudyInputs inputs) {
        return new MarketStudy(
                BusLists.read(candidates, inputs),
                turbine.read(),
                load.read(),
                sun.read(),
                price.read(),
                machine.read(),
                terms.read(),
                Overrides.NONE);
    }
}
