package windroom.ui.study;

import windroom.engine.StudyInputs;
import windroom.operation.firm.FarmInfeed;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** What the farm feeds into a fault, in a study's form. */
final class FaultFields implements Editor<FarmInfeed> {
    private final Input.Tick fullConverter;
    private final Input.Typed current;

    FaultFields(Form form) {
        form.section("Fault infeed", Form.Look.ROWS);
        fullConverter = form.tick("full-converter", "A full converter, and no DFIG");
        current = form.number("fault-current", "The farm's fault current", "× rated");
        form.hint("Empty for 3 from a DFIG, 1.2 from a full converter, and 1 over an asynchronous machine's leakage.");
    }

    @Override
    public void show(FarmInfeed infeed, StudyInputs inputs) {
        fullConverter.value.set(infeed.fullConverter());
        current.set(infeed.currentPu());
    }

    @Override
    public FarmInfeed read(StudyInputs inputs) {
        return new FarmInfeed(fullConverter.value.get(), current.numberOrNull());
    }
}
