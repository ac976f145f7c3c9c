package windroom.ui.wind;

import org.junit.jupiter.api.Test;
import windroom.testing.Explained;

class WindTooltipsTest {
    @Test
    void everyFieldOfASiteATurbineAndAnImportIsExplained() {
        Explained.fieldsOf(new SiteForm().form);
        Explained.fieldsOf(new TurbineForm().form);
        Explained.fieldsOf(new GuessForm((guess, answer) -> {}).form);
    }
}
