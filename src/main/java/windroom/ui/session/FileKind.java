package windroom.ui.session;

import java.util.List;

/** What a file dialog offers. */
public enum FileKind {
    PROJECT("Windroom project", "*.windroom"),
    PROJECT_OR_NETWORK("Project or MATPOWER case", "*.windroom *.m"),
    NETWORK("MATPOWER case", "*.m"),
    SERIES("Wind, load or irradiance series", "*.csv *.txt *.xlsx *.dat *.tsv *.epw *.srw *.CSV *.TXT"),
    POWER_CURVE("Power curves", "*.csv *.txt *.xlsx *.wtg"),
    PNG("PNG picture", "*.png"),
    CSV("CSV table", "*.csv");

    private final String description;
    private final String patterns;

    FileKind(String description, String patterns) {
        this.description = description;
        this.patterns = patterns;
    }

    public String description() {
        return description;
    }

    public List<String> patterns() {
        return List.of(patterns.split(" ", -1));
    }

    /** Of the first pattern, with its dot. */
    public String extension() {
        return patterns().get(0).substring(1);
    }
}
