package windroom.solver;

import windroom.grid.equipment.ShuntSteps;

/**
 * A switched shunt in service, at its present step.
 *
 * @param shunt its row in the network
 * @param heldNode its own, where the bus that it holds is de-energised
 */
public record Bank(int shunt, int node, int heldNode, ShuntSteps steps, double injectedMvar) {
    public Bank injecting(double mvar) {
        return new Bank(shunt, node, heldNode, steps, mvar);
    }
}
