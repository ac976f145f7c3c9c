package windroom.ui.wind;

import java.util.Map;
import org.junit.jupiter.api.Test;
import windroom.testing.Explained;
import windroom.ui.session.GuessForm;

class WindTooltipsTest {
    @Test
    void everyFieldOfASiteATurbineAndAnImportIsExplained() {
        Explained.fieldsOf(new SiteForm().form);
        Explained.fieldsOf(new TurbineForm().form);
        Explained.fieldsOf(new GuessForm(Map.of(), (guess, answer) -> {}).form);
    }
}
