package windroom.ui.network;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.paint.Color;

/** The diagram's colours. The scale is viridis, which reads in order for colour-blind eyes and in grey. */
record Ink(Color background, Color text, Color line, Color accent, Color limit) {
    static final Ink LIGHT = new Ink(
            Color.WHITE, Color.web("#24292f"), Color.web("#8c959f"), Color.web("#0969da"), Color.web("#e8590c"));
    static final Ink DARK = new Ink(
            Color.web("#0d1117"),
            Color.web("#c9d1d9"),
            Color.web("#6e7681"),
            Color.web("#58a6ff"),
            Color.web("#ff922b"));
    static final List<Color> SCALE = Stream.of(
                    "#440154", "#46327e", "#365c8d", "#277f8e", "#1fa187", "#4ac16d", "#a0da39", "#fde725")
            .map(Color::web)
            .toList();

    static Color shade(double fraction) {
        double place = fraction * (SCALE.size() - 1);
        int below = Math.min(SCALE.size() - 2, (int) place);
        return SCALE.get(below).interpolate(SCALE.get(below + 1), place - below);
    }
}
