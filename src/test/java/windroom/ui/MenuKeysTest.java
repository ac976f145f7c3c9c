package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class MenuKeysTest extends WindowTestBase {
    @Test
    void everyMenuAndItemHasALetterOfItsOwn() {
        assertDistinctLetters(lookup(".menu-bar").queryAs(MenuBar.class).getMenus());
    }

    @Test
    void altWithALetterOpensAMenuAndTheNextLetterChoosesEveryTime() {
        openSample();
        for (int round = 0; round < 2; round++) {
            push(KeyCode.ALT, KeyCode.V).push(KeyCode.T);
            assertThat(shownPage()).isEqualTo("Turbines");
            push(KeyCode.ALT).push(KeyCode.V).push(KeyCode.W);
            assertThat(shownPage()).isEqualTo("Wind");
        }
    }

    @Test
    void aLetterAfterAltGrIsTypedAndOpensNoMenu() {
        // Windows reports AltGr as Ctrl and Alt.
        interact(() -> {
            Event.fireEvent(
                    stage.getScene(), new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.L, false, true, true, false));
            Event.fireEvent(
                    stage.getScene(),
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.E, false, false, false, false));
        });
        assertThat(lookup(".menu-bar").queryAs(MenuBar.class).getMenus()).noneMatch(Menu::isShowing);
    }

    private String shownPage() {
        return lookup("#wind-page").<Node>query().getParent().getParent().getParent() instanceof TabPane pages
                ? pages.getSelectionModel().getSelectedItem().getText()
                : "";
    }

    private static void assertDistinctLetters(List<? extends MenuItem> items) {
        List<String> texts = items.stream()
                .filter(item -> !(item instanceof SeparatorMenuItem))
                .map(MenuItem::getText)
                .toList();
        assertThat(texts).isNotEmpty().allMatch(text -> text.matches("[^_]*_\\p{Alnum}[^_]*"));
        assertThat(texts.stream().map(text -> text.toLowerCase(Locale.ROOT).charAt(text.indexOf('_') + 1)))
                .as(texts.toString())
                .doesNotHaveDuplicates();
        for (MenuItem item : items) {
            if (item instanceof Menu menu) {
                assertDistinctLetters(menu.getItems());
            }
        }
    }
}
