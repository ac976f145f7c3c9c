package windroom.studies.capacity;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.text.Keyed;

/**
 * How the best plan is looked for.
 *
 * @param seeds how many times the swarm is run; the best run counts
 */
@RecordBuilder
public record Search(Method method, int particles, int iterations, int seeds) implements SearchBuilder.With {
    public static final Search DIRECT = new Search(Method.DIRECT, 30, 40, 1);

    /** The direct method, or the paper's swarm with one of two inner searches. */
    public enum Method implements Keyed {
        DIRECT("direct", "Direct"),
        SWARM_OPF("pso-opf", "w-PSO, with the OPF inside"),
        SWARM_SEOA("pso-seoa", "w-PSO, with SEOA inside");

        private final String key;
        public final String label;

        Method(String key, String label) {
            this.key = key;
            this.label = label;
        }

        @Override
        public String key() {
            return key;
        }
    }

    public Search {
        Require.between("", "the number of particles", particles, 2, 1000);
        Require.between("", "the number of iterations", iterations, 1, 2000);
        Require.between("", "the number of seeds", seeds, 1, 50);
    }
}
