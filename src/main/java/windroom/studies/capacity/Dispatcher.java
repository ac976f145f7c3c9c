package windroom.studies.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import windroom.operation.Plant;
import windroom.operation.Redispatch;
import windroom.progress.Progress;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Limit;
import windroom.solver.opf.Dispatch;
import windroom.solver.opf.DispatchCheck;
import windroom.solver.opf.OpfCase;
import windroom.solver.opf.OpfOutcome;

/** Asks the OPF how much of the wind on offer the network takes. Each answer is checked by a power flow, and kept. */
final class Dispatcher {
    /**
     * What the network did with an offer.
     *
     * @param trouble empty where it was solved
     * @param slopes how the total taken follows each farm's offer
     */
    record Answer(
            String trouble,
            List<Double> takenMw,
            boolean takesAll,
            double lossesMw,
            List<Double> slopes,
            Limit limit,
            DispatchCheck check,
            State state) {
        boolean isSolved() {
            return trouble.isEmpty();
        }

        double totalMw() {
            return takenMw.stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    /** The OPF, or a search in its place. */
    @FunctionalInterface
    interface Solver {
        OpfOutcome solve(Redispatch month, OpfCase question, Progress progress);
    }

    /** The network under a dispatch. Thousands are kept, so the voltages are floats. */
    static final class State {
        static final State UNKNOWN = new State(Double.NaN, Double.NaN, new double[0]);

        final double windMvar;
        final double unitsMvar;
        private final float[] voltagesPu;

        State(double windMvar, double unitsMvar, double[] nodeVoltagesPu) {
            this.windMvar = windMvar;
            this.unitsMvar = unitsMvar;
            voltagesPu = new float[nodeVoltagesPu.length];
            IntStream.range(0, voltagesPu.length).forEach(node -> voltagesPu[node] = (float) nodeVoltagesPu[node]);
        }

        double voltagePu(int node) {
            return Math.rint(1e6 * voltagesPu[node]) / 1e6;
        }
    }

    /** Differences in the wind taken below this are the OPF's own rounding. */
    private static final double RESOLUTION_PU = 1e-6;

    private final CompiledGrid grid;
    private final CapacityStudy study;
    private final List<Redispatch> months;
    private final Solver solver;
    private final Map<OpfCase, Answer> answers = new ConcurrentHashMap<>();

    Dispatcher(List<Redispatch> months, CapacityStudy study, Solver solver) {
        this.months = months;
        grid = months.get(0).grid();
        this.study = study;
        this.solver = solver;
    }

    List<Farm> farms(List<PlannedFarm> plan) {
        return plan.stream()
                .map(farm -> Plant.proposed(farm.bus(), study.machineAt(farm.bus()), farm.installedMw())
                        .farm(grid))
                .toList();
    }

    Answer offer(int month, List<Farm> farms, double[] offeredMw, Progress progress) {
        List<Double> offeredPu = Arrays.stream(offeredMw)
                .map(mw -> mw / grid.baseMva)
                .map(pu -> pu < RESOLUTION_PU / 100 ? 0 : pu)
                .boxed()
                .toList();
        OpfCase question = months.get(month).question(farms, offeredPu);
        // Not computeIfAbsent, which would hold other threads up for the length of a solve.
        Answer answer = answers.get(question);
        if (answer == null) {
            answer = solve(months.get(month), question, progress);
            answers.put(question, answer);
        }
        return answer;
    }

    private Answer solve(Redispatch month, OpfCase question, Progress progress) {
        OpfOutcome outcome = solver.solve(month, question, progress);
        if (!(outcome instanceof OpfOutcome.Optimal optimal)) {
            return new Answer(
                    outcome.trouble(),
                    List.of(),
                    false,
                    Double.NaN,
                    List.of(),
                    Limit.unsolved(outcome.trouble()),
                    DispatchCheck.CLEAN,
                    State.UNKNOWN);
        }
        Dispatch dispatch = optimal.dispatch();
        List<Double> takenMw = new ArrayList<>();
        boolean takesAll = true;
        for (int farm = 0; farm < dispatch.windPu.length; farm++) {
            double offeredPu = question.availablePu().get(farm);
            boolean whole = offeredPu - dispatch.windPu[farm] <= RESOLUTION_PU * (0.1 + dispatch.windPu[farm]);
            takenMw.add((whole ? offeredPu : dispatch.windPu[farm]) * grid.baseMva);
            takesAll &= whole;
        }

        return new Answer(
                "",
                takenMw,
                takesAll,
                dispatch.lossesPu(grid, question) * grid.baseMva,
                optimal.windSlopes(),
                optimal.mainLimit(),
                DispatchCheck.of(month.grid(), question, dispatch),
                new State(
                        dispatch.windQPu(question) * grid.baseMva,
                        Arrays.stream(dispatch.unitQPu).sum() * grid.baseMva,
                        dispatch.voltagesPu));
    }
}
