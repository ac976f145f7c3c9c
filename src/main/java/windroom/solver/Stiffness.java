package windroom.solver;

import windroom.grid.Load;
import windroom.grid.Network;
import windroom.grid.equipment.Impedance;

/**
 * Which impedances are too small to solve with. Beside one, rounding alone leaves a mismatch that could hide the whole
 * load. The bounds are physical, so that no choice of base power changes a result.
 *
 * @param negligiblePu below this, a branch merges its buses
 * @param standInPu the reactance of such a branch where it cannot be merged; it moves voltages by a millionth
 */
record Stiffness(double negligiblePu, double standInPu) {
    static final double REFERENCE_MVA = 100;

    static Stiffness of(Network network) {
        double baseMva = network.baseMva();
        double loadMw = 0;
        for (Load load : network.loads()) {
            loadMw += Math.abs(load.pMw());
        }
        return new Stiffness(
                1e-7 * baseMva / REFERENCE_MVA, 1e-6 * (baseMva / Math.min(REFERENCE_MVA, Math.max(baseMva, loadMw))));
    }

    boolean isNegligible(Impedance.PerUnit z) {
        return Math.abs(z.r()) + Math.abs(z.x()) < negligiblePu;
    }

    Impedance.PerUnit solvable(Impedance.PerUnit z) {
        return isNegligible(z) ? new Impedance.PerUnit(0, standInPu, z.g(), z.b()) : z;
    }
}
