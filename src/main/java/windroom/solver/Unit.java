package windroom.solver;

import org.jspecify.annotations.Nullable;
import windroom.grid.Generator;
import windroom.grid.equipment.WindMachine;

/**
 * A generator in service at an energised node.
 *
 * @param law what sets its Q in place of its set point; null for most
 * @param heldNode whose voltage it holds, if it holds any
 */
public record Unit(Generator generator, int node, @Nullable Farm law, int heldNode) {
    static Unit of(Generator unit, int node, double baseMva) {
        WindMachine.Dfig law = unit.law();
        return law == null || !unit.canFollowALaw() || unit.ratingMw() <= 0
                ? new Unit(unit.dispatchable(), node, null, node)
                : new Unit(
                        unit.withQMvar(0).dispatchable(), node, Farm.rated(node, law, unit.ratingMw() / baseMva), node);
    }

    Unit at(int other, int otherHeld) {
        return new Unit(generator, other, law == null ? null : law.at(other), otherHeld);
    }
}
