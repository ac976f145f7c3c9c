package windroom.operation.firm;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import windroom.collect.Lists;
import windroom.grid.Branch;
import windroom.grid.Generation;
import windroom.grid.NamedCase;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.equipment.WindMachine;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.operation.StudiedPlant;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.operation.rules.Situation;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * How a capacity map is drawn, beside the planning rules.
 *
 * @param netOfLosses with an OPF, whether wind counts only where it does more than feed losses, as in a capacity plan
 * @param machineByBus where another machine stands in for the usual one
 * @param levels of demand. None takes the project's cases, one scales them, and several replace them
 */
@RecordBuilder
public record MapSettings(
        Dispatching dispatch,
        double reservePercent,
        boolean netOfLosses,
        WindMachine machine,
        Map<String, WindMachine> machineByBus,
        List<NamedCase> levels,
        FarmInfeed infeed)
        implements MapSettingsBuilder.With {
    public static final MapSettings USUAL =
            new MapSettings(Dispatching.FIXED, 0, false, WindMachine.Dfig.UNITY, Map.of(), List.of(), FarmInfeed.USUAL);

    public MapSettings {
        Require.between("", "the spinning reserve (%)", reservePercent, 0, 100);
        levels.forEach(level -> Require.notNegative("", "the load scale", level.loadScale()));
        machineByBus = Collections.unmodifiableMap(new TreeMap<>(machineByBus));
        levels = levels.equals(List.of(Situation.BASE)) ? List.of() : List.copyOf(levels);
    }

    /** From "light = 0.3", or from a bare number, which is then its name too. */
    public static NamedCase level(String text) {
        int sign = text.lastIndexOf('=');
        String name = text.substring(0, Math.max(0, sign)).strip();
        double scale = Numbers.parse(text.substring(sign + 1))
                .orElseThrow(() -> new BadInput(
                        "", "a load level is a number, or a name = a number, not " + Words.quoted(text.strip())));
        return NamedCase.atLoad(name.isEmpty() ? "load " + Numbers.plain(scale) : name, scale);
    }

    /** With the demand of every case multiplied. */
    public MapSettings scaled(double factor) {
        return withLevels(scaled(levels.isEmpty() ? List.of(Situation.BASE) : levels, factor));
    }

    private static List<NamedCase> scaled(List<NamedCase> cases, double factor) {
        return Lists.map(cases, named -> named.withLoadScale(named.loadScale() * factor));
    }

    /** With the cases that the map holds in. Levels that replace the project's keep the greatest generation of those. */
    public Network applyTo(Network network) {
        if (levels.size() < 2) {
            return levels.isEmpty()
                    ? network
                    : network.withCases(
                            network.cases().isEmpty()
                                    ? levels
                                    : scaled(network.cases(), levels.get(0).loadScale()));
        }
        List<NamedCase> own = new ArrayList<>();

        Generation generation = Generation.greatest(network.cases());
        levels.forEach(level ->
                own.add(level.withId(Words.unused(level.id(), own.stream().map(NamedCase::id)))
                        .withGeneration(generation)));
        return network.withCases(own);
    }

    public StudiedPlant plantAt(String bus) {
        return StudiedPlant.sizedToOutput(bus, machineByBus.getOrDefault(bus, machine));
    }

    public boolean optimal() {
        return dispatch == Dispatching.OPTIMAL;
    }

    /** For legends: "fixed dispatch, DFIG at unity power factor". */
    public String describe(Network network, Rules rules) {
        return dispatch.key() + " dispatch, " + infeed.naming(machine)
                + (machineByBus.isEmpty()
                        ? ""
                        : " (others at " + new Names(network).busList(List.copyOf(machineByBus.keySet())) + ")")
                + (levels.size() > 1
                        ? ", least of " + levels.size() + " load levels"
                        : network.cases().isEmpty()
                                ? ""
                                : ", in " + Words.count(network.cases().size(), "case", "cases"))
                + (!rules.has(Rule.OUTAGES)
                        ? ""
                        : (network.branches().stream().anyMatch(Branch::listedOutage) ? ", listed outages" : ", N-1")
                                + (rules.has(Rule.RESTORE) ? " with switching" : " without switching"))
                + (network.generators().stream()
                                .anyMatch(unit ->
                                        unit.inService() && unit.contract().isQueued())
                        ? ", after the queue"
                        : "")
                + (FaultCriteria.hasSwitchgear(network)
                                || rules.has(Rule.SWITCHGEAR)
                                || rules.has(Rule.SHORT_CIRCUIT_RATIO)
                        ? ", within fault limits"
                        : "");
    }
}
