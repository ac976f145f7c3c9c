package windroom.studies.capacity;

import java.util.List;
import windroom.progress.Progress;
import windroom.resource.Binning;

/** The direct method: monthly limits, every type at every bus, then sets of buses, then verification. */
final class DirectSearch {
    /**
     * What the search found.
     *
     * @param best solved by an OPF and checked by a power flow in every scenario; it may not pay
     * @param options the best count of each type at each candidate alone, at least one turbine
     * @param otherBinning the best plan, valued with the rule for scenarios that the study did not choose
     */
    record Outcome(
            PlanValue best,
            List<PlanValue> options,
            PlanValue otherBinning,
            BusLimits limits,
            boolean shortcutDropped) {}

    /** The shortcut stands if verification moves the energy by less than this share. */
    private static final double AGREEMENT = 1e-4;

    private final PlanProblem problem;

    DirectSearch(PlanProblem problem) {
        this.problem = problem;
    }

    Outcome run(Progress progress) {
        var limits = new BusLimits(problem, progress.part(0.02, 0.3));
        Binning binning = problem.study.binning();
        var quick = new Valuer(problem, limits, binning, Valuer.Rigour.SHORTCUT);
        var thorough = new Valuer(problem, limits, binning, Valuer.Rigour.EVERY_SCENARIO);
        boolean several = problem.study.mostSites() > 1 && problem.candidates.size() > 1;
        List<PlanValue> options = options(limits, quick, progress.part(0.3, several ? 0.4 : 0.7));
        PlanValue found = best(limits, quick, options, progress.part(0.4, 0.8));
        PlanValue best = thorough.value(found.plan(), progress.part(several ? 0.8 : 0.7, 1));
        boolean agrees = Math.abs(best.money().sales() - found.money().sales())
                <= AGREEMENT * found.money().sales();
        if (!agrees) {
            options = options(limits, thorough, progress.part(0, 0.5));
            best = best.better(best(limits, thorough, options, progress.part(0.5, 1)));
        }
        Binning other = binning == Binning.FINE ? Binning.PAPER : Binning.FINE;
        PlanValue otherBinning = new Valuer(
                        problem, limits, other, agrees ? Valuer.Rigour.SHORTCUT : Valuer.Rigour.EVERY_SCENARIO)
                .value(best.plan(), progress.quiet());
        return new Outcome(best, options, otherBinning, limits, !agrees);
    }

    private List<PlanValue> options(BusLimits limits, Valuer valuer, Progress progress) {
        List<PlannedFarm> starts = problem.candidates.stream()
                .flatMap(bus ->
                        problem.typesAt(bus).stream().map(type -> problem.farm(bus, type, limits.largestMw(bus))))
                .toList();
        return progress.inParallel(
                "Types at each bus",
                starts,
                (start, inner) -> valuer.value(
                        new Climber(plan -> valuer.value(plan, inner).netBenefit()).climb(List.of(start)), inner));
    }

    private PlanValue best(BusLimits limits, Valuer valuer, List<PlanValue> options, Progress progress) {
        PlanValue alone = options.stream().reduce(PlanValue::better).orElseThrow();
        return problem.study.mostSites() == 1
                ? alone
                : new SiteChoice(problem, limits, valuer, options).best(alone, progress);
    }
}
