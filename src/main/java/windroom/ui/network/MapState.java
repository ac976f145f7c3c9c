package windroom.ui.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import windroom.studies.map.BusCapacity;
import windroom.study.Result;

/**
 * The live capacity map as far as it has got.
 *
 * @param total how many buses it will hold
 * @param flow the power flow without wind, once it is solved
 */
record MapState(
        String rules,
        Map<String, BusCapacity> capacities,
        int total,
        Optional<Result> flow,
        List<String> problems,
        boolean finished) {
    static MapState starting(String rules) {
        return new MapState(rules, Map.of(), 0, Optional.empty(), List.of(), false);
    }

    Optional<BusCapacity> at(String bus) {
        return Optional.ofNullable(capacities.get(bus));
    }

    /** NaN where it is unsolved or not yet known. */
    double capacityMw(String bus) {
        return at(bus).map(BusCapacity::capacityMw).orElse(Double.NaN);
    }

    double voltagePu(int busRow) {
        return flowFigure("buses", busRow, "vmPu");
    }

    double loadingPercent(int branchRow) {
        return flowFigure("branches", branchRow, "loadingPercent");
    }

    double flowMw(int branchRow) {
        return flowFigure("branches", branchRow, "pFromMw");
    }

    private double flowFigure(String table, int row, String column) {
        return flow.filter(Result::solved)
                .map(result -> result.table(table).cell(row, column).number())
                .orElse(Double.NaN);
    }
}
