package windroom.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.junit.jupiter.api.Test;

class MenuKeysTest extends WindowTestBase {
    @Test
    void everyMenuAndItemHasALetterOfItsOwn() {
        assertDistinctLetters(lookup(".menu-bar").queryAs(MenuBar.class).getMenus());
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
