package windroom.ui.session;

import javafx.beans.value.ObservableBooleanValue;
import windroom.input.BadInput;
import windroom.report.look.Palette;

/** What view-models need from outside themselves. */
public record Services(Jobs jobs, Prompts prompts, FilePicker files, ObservableBooleanValue dark) {
    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    /** Does something that the user asked for, and tells them if it is refused. */
    public void attempt(String doing, Runnable action) {
        try {
            action.run();
        } catch (BadInput refusal) {
            prompts.showFailure(doing, refusal);
        }
    }
}
