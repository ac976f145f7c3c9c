package windroom.report;

import java.awt.Color;

/** A chart's colours. The series are Okabe and Ito's, which stay apart for colour-blind readers. */
public enum Palette {
    LIGHT(0xffffff, 0x24292f, 0x57606a, 0xe4e8ec, 0x0072b2),
    DARK(0x0d1117, 0xc9d1d9, 0x8b949e, 0x262c36, 0x2f93d6);

    private static final int[] OTHER_SERIES = {0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x999999, 0xbdb32b};

    private final int background;
    private final int text;
    private final int muted;
    private final int grid;
    private final int first;

    Palette(int background, int text, int muted, int grid, int first) {
        this.background = background;
        this.text = text;
        this.muted = muted;
        this.grid = grid;
        this.first = first;
    }

    Color background() {
        return new Color(background);
    }

    Color text() {
        return new Color(text);
    }

    Color muted() {
        return new Color(muted);
    }

    Color grid() {
        return new Color(grid);
    }

    Color series(int index) {
        int place = index % (OTHER_SERIES.length + 1);
        return new Color(place == 0 ? first : OTHER_SERIES[place - 1]);
    }
}
