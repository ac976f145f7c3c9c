package windroom.ui.shell;

import com.sun.javafx.scene.SceneEventDispatcher;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a letter works the menus: while Alt is down, after Alt alone, and while a menu is open.
 *
 * <p>On Windows, JavaFX flips that state at every key pressed with Alt or AltGr, and leaves it so. A letter typed into
 * a field then opens a menu, and every second menu ignores its letters.
 */
final class MenuKeys implements EventDispatcher {
    private final Stage stage;
    private final MenuBar bar;
    private final EventDispatcher usual;
    private boolean altDown;
    private boolean altAlone;
    private boolean barChosen;
    private boolean pressWasForMenus;

    private MenuKeys(Stage stage, MenuBar bar) {
        this.stage = stage;
        this.bar = bar;
        usual = stage.getEventDispatcher();
    }

    /** As the stage's dispatcher, since an open menu takes a key before any filter sees it. */
    static void install(Stage stage, MenuBar bar) {
        var keys = new MenuKeys(stage, bar);
        stage.setEventDispatcher(keys);
        stage.focusedProperty().addListener((property, before, now) -> keys.leave());
    }

    @Override
    public @Nullable Event dispatchEvent(Event event, EventDispatchChain tail) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            leave();
        }
        if (!(event instanceof KeyEvent key)) {
            return usual.dispatchEvent(event, tail);
        }
        altDown = key.isAltDown() && !key.isControlDown();
        boolean forMenus = lettersWorkMenus();
        boolean passes = note(key, forMenus);
        switchLetters(forMenus);
        Event rest = passes ? usual.dispatchEvent(event, tail) : null;
        switchLetters(lettersWorkMenus());
        return rest;
    }

    /** Returns whether JavaFX may see the key. */
    private boolean note(KeyEvent key, boolean forMenus) {
        KeyCode code = key.getCode();
        if (key.getEventType() == KeyEvent.KEY_TYPED) {
            return !pressWasForMenus;
        }
        if (key.getEventType() == KeyEvent.KEY_PRESSED) {
            pressWasForMenus = forMenus && code.isLetterKey();
            altAlone = code == KeyCode.ALT && altDown && !barChosen && !isOpen();
            barChosen = barChosen && (code == KeyCode.LEFT || code == KeyCode.RIGHT);
            return true;
        }
        if (code == KeyCode.ALT) {
            // The menu bar never sees a letter that opens a menu, and would take this for Alt alone.
            barChosen = altAlone;
            return altAlone;
        }
        return true;
    }

    private void leave() {
        altDown = false;
        altAlone = false;
        barChosen = false;
        pressWasForMenus = false;
        switchLetters(false);
    }

    private boolean isOpen() {
        return bar.getMenus().stream().anyMatch(Menu::isShowing);
    }

    private boolean lettersWorkMenus() {
        return altDown || barChosen || isOpen();
    }

    /** JavaFX has no public way to set this state. Each open menu keeps one of its own. */
    private void switchLetters(boolean on) {
        for (Window window : Window.getWindows()) {
            if ((window.equals(stage) || (window instanceof ContextMenu && isOpen()))
                    && window.getScene().getEventDispatcher() instanceof SceneEventDispatcher dispatcher) {
                dispatcher.getKeyboardShortcutsHandler().setMnemonicsDisplayEnabled(on);
            }
        }
    }
}
