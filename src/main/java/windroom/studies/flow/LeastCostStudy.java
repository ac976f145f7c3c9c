package windroom.studies.flow;

import java.util.List;
import windroom.collect.Lists;
import windroom.engine.Study;
import windroom.engine.StudyInputs;
import windroom.engine.StudyType;
import windroom.input.Require;
import windroom.progress.Progress;
import windroom.result.Field;
import windroom.result.Figure;
import windroom.result.Result;
import windroom.result.ResultParts;
import windroom.result.Table;
import windroom.solver.CompiledGrid;
import windroom.solver.Limit;
import windroom.solver.opf.Dispatch;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfOutcome;
import windroom.solver.opf.OptimalPowerFlow;
import windroom.text.Notice;
import windroom.text.Words;

/** The dispatch with the least generation cost that keeps every limit. */
public record LeastCostStudy(double loadScale) implements Study {
    public LeastCostStudy {
        Require.notNegative("", "the load scale", loadScale);
    }

    @Override
    public StudyType type() {
        return StudyType.OPF;
    }

    @Override
    public Result run(StudyInputs inputs, long seed, Progress progress) {
        var grid = CompiledGrid.keepingRatings(inputs.network());
        Require.that(
                grid.units.stream().anyMatch(unit -> unit.generator().cost() != null),
                "generators",
                "none has a cost, so there is nothing to minimise (in a MATPOWER case, add mpc.gencost)");
        OpfOutcome outcome = new OptimalPowerFlow(grid).solve(OpfCase.leastCost(loadScale), progress);
        Field status = Field.text("status", "Status").published();
        Field cost = Field.number("cost", "Cost", inputs.currency() + "/h", 2).published();
        Figure iterations =
                Field.number("iterations", "Iterations", "", 0).published().is(outcome.iterations());
        List<Notice> warnings = grid.topology.deEnergisedWarning().stream().toList();
        if (outcome instanceof OpfOutcome.Optimal optimal) {
            String verdict = optimal.binding().isEmpty()
                    ? "No limit binds at the least cost."
                    : "The least cost is held back by " + Limit.list(optimal.binding()) + ".";
            return new ResultParts()
                    .add(status.is("optimal"), cost.is(optimal.dispatch().costPerHour(grid)), iterations)
                    .add(generators(grid, optimal.dispatch()))
                    .result(verdict, warnings);
        }
        String ending = outcome instanceof OpfOutcome.Infeasible ? "infeasible" : "not-converged";
        return new ResultParts()
                .add(status.is(ending), cost.is(null), iterations)
                .unsolved(Words.capitalised(outcome.trouble()) + ".", warnings);
    }

    private static Table generators(CompiledGrid grid, Dispatch dispatch) {
        return Table.of(
                "generators",
                "Generators",
                Lists.indices(grid.units.size()),
                Field.text("id", "Generator")
                        .of(unit -> grid.units.get(unit).generator().id()),
                Field.bus("bus", "Bus")
                        .of(unit -> grid.units.get(unit).generator().bus()),
                Field.number("pMw", "P", "MW", 3).of(unit -> dispatch.unitPPu[unit] * grid.baseMva),
                Field.number("qMvar", "Q", "Mvar", 3).of(unit -> dispatch.unitQPu[unit] * grid.baseMva),
                Field.number("vmPu", "Voltage", "pu", 4).of(unit -> dispatch.unitVoltagePu[unit]));
    }
}
