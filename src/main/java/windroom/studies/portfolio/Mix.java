package windroom.studies.portfolio;

import java.util.List;
import windroom.search.Nsga2;

/**
 * A choice of units, with its yearly cost and the tonnes of carbon that it saves.
 *
 * @param tightest the constraint that is nearest to breaking, or broken most
 */
record Mix(List<Integer> genes, double cost, double gain, double violation, String tightest)
        implements Nsga2.Solution {}
