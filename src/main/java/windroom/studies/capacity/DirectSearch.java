package windroom.studies.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import windroom.progress.Progress;
import windroom.resource.Binning;

/** The direct method: monthly limits, every type at every bus, then sets of buses, then verification. */
final class DirectSearch {
    /**
     * What the search found.
     *
     * @param best solved by an OPF and checked by a power flow in every scenario; it may not pay
     * @param options the best count of each type at each candidate alone, at least one turbine
     * @param sets the best found for each set of several buses that was tried, best first
     * @param wider a plan that earns more, at one more site than the study allows, if one was found; beside an adopted plan, the best
     * @param otherBinning the best plan, valued with the rule for scenarios that the study did not choose
     */
    record Outcome(
            PlanValue best,
            List<PlanValue> options,
            List<PlanValue> sets,
            Optional<PlanValue> wider,
            PlanValue otherBinning,
            PlanAlternatives alternatives,
            BusLimits limits,
            boolean shortcutDropped) {}

    /** The shortcut stands if verification moves the energy by less than this share. */
    private static final double AGREEMENT = 1e-4;

    private static final int SMALL_NETWORK_NODES = 50;

    final BusLimits limits;

    private final PlanProblem problem;
    private Valuer.Rigour rigour = Valuer.Rigour.SHORTCUT;
    private List<PlanValue> options = List.of();
    private List<PlanValue> sets = List.of();

    DirectSearch(PlanProblem problem, Progress progress) {
        this.problem = problem;
        limits = new BusLimits(problem, progress);
    }

    private Valuer valuer(Valuer.Rigour wanted) {
        return new Valuer(problem, limits, problem.study.binning(), wanted);
    }

    /** The best plan, verified. */
    PlanValue best(Progress progress) {
        PlanValue found = search(progress.part(0, 0.75));
        PlanValue best = verify(found.plan(), progress.part(0.75, 1));
        if (Math.abs(best.money().sales() - found.money().sales())
                <= AGREEMENT * found.money().sales()) {
            return best;
        }
        rigour = Valuer.Rigour.EVERY_SCENARIO;
        return best.better(search(progress));
    }

    PlanValue verify(List<PlannedFarm> plan, Progress progress) {
        return valuer(Valuer.Rigour.EVERY_SCENARIO).value(plan, progress);
    }

    /** With one DFIG farm every count of every type is compared exactly. */
    boolean isExact() {
        return Math.min(problem.study.mostSites(), problem.candidates.size()) == 1
                && !problem.study.mixTypes()
                && options.stream().allMatch(option -> problem.isFreeOfRating(option.plan()));
    }

    /** After {@link #best}: all that is said of a verified plan. */
    Outcome explain(PlanValue plan, Progress progress) {
        return outcome(plan, wider(plan, progress.quiet()), plan, progress);
    }

    /** The fronts stay those around the best plan, so that another point can be adopted from them. */
    Outcome explainAdopted(List<PlannedFarm> adopted, PlanValue best, Progress progress) {
        return outcome(verify(adopted, progress.part(0, 0.4)), Optional.of(best), best, progress.part(0.4, 1));
    }

    private Outcome outcome(PlanValue plan, Optional<PlanValue> better, PlanValue centre, Progress progress) {
        Binning other = problem.study.binning() == Binning.FINE ? Binning.PAPER : Binning.FINE;
        return new Outcome(
                plan,
                options,
                sets,
                better,
                new Valuer(problem, limits, other, rigour).value(plan.plan(), progress.quiet()),
                new PlanAlternatives(problem, valuer(rigour), centre, options, sets, progress),
                limits,
                rigour != Valuer.Rigour.SHORTCUT);
    }

    /** A large network's OPFs are slow, so there only the next best candidate is tried. */
    private Optional<PlanValue> wider(PlanValue plan, Progress progress) {
        List<String> built = PlannedFarm.buses(plan.plan());
        List<String> others = options.stream()
                .filter(option -> option.netBenefit() > 0)
                .sorted(Comparator.comparingDouble(option -> -option.netBenefit()))
                .map(option -> option.plan().get(0).bus())
                .distinct()
                .filter(bus -> !built.contains(bus))
                .limit(problem.grid.nodeCount <= SMALL_NETWORK_NODES ? 5 : 1)
                .toList();
        return built.size() < problem.study.mostSites() || others.isEmpty()
                ? Optional.empty()
                : Optional.of(new SiteChoice(problem, limits, valuer(Valuer.Rigour.SHORTCUT), options)
                                .withOneMoreSite(plan, others, progress))
                        .filter(found -> found.netBenefit() > (1 + 100 * AGREEMENT) * plan.netBenefit());
    }

    private PlanValue search(Progress progress) {
        PlanValue best = searchWithOneTypeAtABus(progress);
        return problem.study.mixTypes() ? TypeMix.improve(problem, valuer(rigour), best, progress.quiet()) : best;
    }

    private PlanValue searchWithOneTypeAtABus(Progress progress) {
        Valuer valuer = valuer(rigour);
        boolean several = problem.study.mostSites() > 1 && problem.candidates.size() > 1;
        List<PlannedFarm> starts = problem.candidates.stream()
                .flatMap(bus ->
                        problem.typesAt(bus).stream().map(type -> problem.farm(bus, type, limits.largestMw(bus))))
                .toList();
        options = progress.part(0, several ? 0.2 : 1)
                .inParallel(
                        "Types at each bus",
                        starts,
                        (start, inner) -> valuer.value(
                                new Climber(plan -> valuer.value(plan, inner).netBenefit()).climb(List.of(start)),
                                inner));
        PlanValue alone = options.stream().reduce(PlanValue::better).orElseThrow();
        if (!several) {
            return alone;
        }
        var choice = new SiteChoice(problem, limits, valuer, options);
        PlanValue best = choice.best(alone, progress.part(0.2, 1));
        sets = choice.sets();
        return best;
    }
}
