package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;
import windroom.grid.Request;
import windroom.io.open.Sample;
import windroom.testing.Cases;

class TableImportTest extends WindowTestBase {
    private void importRegister(String name, String rows) {
        chosenFiles.add(Cases.write(folder, name, "Position,Developer,Where,Summer MW,Winter MW,Fuel,Status\n" + rows));
        clickOn("#requests-page").clickOn("#import-register");
    }

    private List<String> register() {
        return lookup("#request-table").<TableView<Request>>query().getItems().stream()
                .map(request -> request.id() + " " + request.mw() + " "
                        + request.technology().key())
                .toList();
    }

    @Test
    void aRegisterIsMappedInTheViewAndNextMonthsNeedsNoAnswer() {

        open(Sample.DALE);
        importRegister(
                "may.csv",
                "1,Fell Wind,Highfield,5,6,W,Active\n2,Marsh Solar,Eastwick,4,3,SUN,Active\n3,Store,The old mill,2,2,BAT,Done\n");
        waitUntil(() -> texts("#import-trouble").contains("\"Where\""));
        choose("#guess-column-site", "Where");
        waitForText("#import-obstacle", "open question");
        assertThat(lookup("#import-add").queryButton().isDisabled()).isTrue();
        clickOn(lookup("#import-questions").lookup("Winter MW").queryButton());
        waitUntil(() -> text("#import-obstacle").isEmpty());
        interact(() -> lookup("#guess-technology-w").<String>queryComboBox().setValue("wind"));
        acceptTable();
        assertThat(register()).containsExactly("1 6.0 wind", "2 3.0 solar", "3 2.0 unknown");

        importRegister("june.csv", "4,Moor Wind,Highfield,7,8,W,Active\n");
        acceptTable();
        assertThat(register()).contains("4 8.0 wind");
    }

    @Test
    void aNetworkInTablesOpensOnceItsDoubtIsAnswered() {
        chosenFiles.add(Cases.write(
                folder,
                "tabs.csv",
                "Bus\tLevel (kV)\nA\t20\n\nGenerator\tBus\tControl\nG\tA\tslack\n\nLoad\tBus\tP (kW)\nL\tA\t1,238\n"));
        clickOn("#start-import");
        waitForText("#import-obstacle", "open question");
        clickOn(lookup("#import-questions").lookup("Point (1.5)").queryButton());
        acceptTable();
        waitUntil(() -> stage.getTitle().contains("tabs"));
        assertThat(lookup("#import-add").tryQuery()).isEmpty();
    }
}
