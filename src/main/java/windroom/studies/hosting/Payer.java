package windroom.studies.hosting;

import windroom.text.Keyed;

/** Who bears the cost of curtailed energy. */
public enum Payer implements Keyed {
    EACH("Each side in turn"),
    OPERATOR("The operator"),
    OWNER("The owner");

    final String label;

    Payer(String label) {
        this.label = label;
    }
}
