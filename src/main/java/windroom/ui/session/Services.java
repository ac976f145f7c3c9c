package windroom.ui.session;

import javafx.beans.value.ObservableBooleanValue;
import windroom.report.Palette;

/** What view-models need from outside themselves. */
public record Services(Jobs jobs, Prompts prompts, FilePicker files, ObservableBooleanValue dark) {
    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }
}
