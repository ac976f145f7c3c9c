package windroom.studies.capacity;

import windroom.text.Keyed;

/** The direct method, or the paper's swarm with one of two inner searches. */
public enum PlanSearch implements Keyed {
    DIRECT("Direct"),
    PSO_OPF("w-PSO, with the OPF inside"),
    PSO_SEOA("w-PSO, with SEOA inside");

    final String label;

    PlanSearch(String label) {
        this.label = label;
    }
}
