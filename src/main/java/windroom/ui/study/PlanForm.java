package windroom.ui.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.operation.Dispatching;
import windroom.operation.Overrides;
import windroom.resource.Binning;
import windroom.resource.Turbine;
import windroom.resource.Year;
import windroom.studies.capacity.Adjustments;
import windroom.studies.capacity.CandidateRules;
import windroom.studies.capacity.CapacityStudy;
import windroom.studies.capacity.Search;
import windroom.study.Study;
import windroom.study.StudyInputs;
import windroom.ui.session.BusLists;
import windroom.ui.session.Form;
import windroom.ui.session.Input;

/** The settings of a capacity plan. */
final class PlanForm implements SettingsForm {
    private final Input.Typed candidates;
    private final Input.Typed mostSites;
    private final Input.Picks turbines;
    private final Input.Tick mixTypes;
    private final MachineFields machine;

    private final Input.Typed hurdle;
    private final Input.Choice<Optional<Dispatching>> dispatch;
    private final Input.Typed reserve;
    private final List<Input.Typed> loads;
    private final Input.Choice<Binning> binning;
    private final Input.Choice<Search.Method> method;
    private final Input.Typed particles;
    private final Input.Typed iterations;
    private final Input.Typed seeds;
    private final Input.Picks changedTypes;
    private final Input.Typed capitalChange;
    private final Input.Typed upkeepChange;
    private final Input.Typed windChange;

    /** Set in the inspector. */
    private Map<String, CandidateRules> rulesByBus = Map.of();

    PlanForm(Form form) {
        candidates = BusLists.candidateField(form);
        mostSites = form.number("most-sites", "Build at up to", "buses");
        turbines = form.picks("turbines", "Turbine types", "The whole catalogue");
        mixTypes = form.tick("mix-types", "A farm may have several types");
        hurdle = form.number("hurdle", "Hurdle rate", "%");
        form.hint("The least IRR. Empty for the discount rate.");
        method = form.choice("method", "Search", List.of(Search.Method.values()), choice -> choice.label);
        form.hint("The swarm is Xie and Lu's search, shown beside the direct answer.");
        particles = form.number("particles", "Particles", "");
        iterations = form.number("iterations", "Iterations", "");
        seeds = form.number("seeds", "Seeds", "");
        Stream.of(particles, iterations, seeds)
                .forEach(field -> field.shown.bind(method.value.isNotEqualTo(Search.Method.DIRECT)));
        machine = new MachineFields(form);
        form.section("Other generators", Form.Look.ROWS);
        dispatch = form.choice(
                "dispatch",
                "Other generators",
                List.of(Optional.empty(), Optional.of(Dispatching.FIXED), Optional.of(Dispatching.OPTIMAL)),
                choice -> choice.map(own -> own == Dispatching.FIXED ? "Keep their output" : "Are redispatched by OPF")
                        .orElse("As usual for the network"));
        reserve = form.number("reserve", "Spinning reserve", "% of load");
        form.hint("Up and down, where generators are redispatched.");
        loads = form.months("load", "Load by month, as a multiple of the network's; all empty for the project's own");
        form.section("What if", Form.Look.FOLDED);
        capitalChange = form.number("capital-change", "Capital cost changes by", "%");
        upkeepChange = form.number("upkeep-change", "Upkeep changes by", "%");
        changedTypes = form.picks("changed-types", "For the types", "All");
        windChange = form.number("wind-change", "Wind speed changes by", "%");
        form.section("Solver", Form.Look.FOLDED);
        binning = form.choice(
                "binning",
                "Wind scenarios",
                List.of(Binning.values()),
                rule -> rule == Binning.FINE ? "Fine bins" : "Xie and Lu's few");
        form.hint("For wind without a record. Few scenarios overstate the energy.");
    }

    @Override
    public void show(Study study, StudyInputs inputs) {
        var plan = (CapacityStudy) study;
        rulesByBus = plan.rulesByBus();
        candidates.text.set(BusLists.text(plan.candidates(), inputs));
        mostSites.set((double) plan.mostSites());
        turbines.show(inputs.turbines().stream().map(Turbine::name).toList(), plan.turbines());
        mixTypes.value.set(plan.mixTypes());
        machine.show(plan.machine());

        hurdle.set(plan.hurdlePercent() > 0 ? (Double) plan.hurdlePercent() : null);
        dispatch.value.set(Optional.ofNullable(plan.dispatch()));
        reserve.set(plan.reservePercent());
        IntStream.range(0, Year.MONTHS)
                .forEach(month -> loads.get(month)
                        .set(
                                plan.monthlyLoad().isEmpty()
                                        ? null
                                        : plan.monthlyLoad().get(month)));
        binning.value.set(plan.binning());
        method.value.set(plan.search().method());
        particles.set((double) plan.search().particles());
        iterations.set((double) plan.search().iterations());
        seeds.set((double) plan.search().seeds());
        changedTypes.show(List.copyOf(turbines.options), plan.adjustments().turbines());
        capitalChange.set(plan.adjustments().capitalPercent());
        upkeepChange.set(plan.adjustments().upkeepPercent());
        windChange.set(plan.adjustments().windPercent());
    }

    @Override
    public Study read(StudyInputs inputs) {
        return new CapacityStudy(
                BusLists.read(candidates, inputs),
                rulesByBus,
                mostSites.whole(),
                mixTypes.value.get(),
                turbines.value.get(),
                machine.read(),
                reserve.number(),
                loads.stream().allMatch(load -> load.words().isEmpty())
                        ? List.of()
                        : loads.stream().map(Input.Typed::number).toList(),
                Overrides.NONE,
                binning.value.get(),
                new Adjustments(
                        changedTypes.value.get(), capitalChange.number(), upkeepChange.number(), windChange.number()),
                new Search(method.value.get(), particles.whole(), iterations.whole(), seeds.whole()),
                dispatch.value.get().orElse(null),
                hurdle.words().isEmpty() ? 0 : hurdle.number(),
                null);
    }
}
