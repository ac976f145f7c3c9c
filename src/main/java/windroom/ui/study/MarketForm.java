package windroom.ui.study;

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
    private final OverrideFields overrides;

    MarketForm(Form form) {
        candidates = BusLists.candidateField(form);
        turbine = new DataChoice(form, "turbine", "Turbine", "The catalogue's first");
        load = new DataChoice(form, "load-series", "Load series", "None: the daily pattern below");
        terms = new TermFields<>(form, MarketTerm.values());
        overrides = new OverrideFields(form);
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var market = (MarketStudy) study;
        candidates.text.set(BusLists.text(market.candidates()));
        turbine.showTurbine(inputs, market.turbine());
        load.showSeries(inputs, Quantity.LOAD, market.loadSeries());
        terms.show(market.terms(), inputs.currency());
        overrides.show(market.overrides());
    }

    @Override
    public Study read(StudyInputs inputs) {
        return new MarketStudy(
                BusLists.read(candidates, inputs), turbine.read(), load.read(), terms.read(), overrides.read());
    }
}
