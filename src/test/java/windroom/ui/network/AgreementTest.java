package windroom.ui.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.grid.NamedCase;
import windroom.grid.Network;
import windroom.grid.equipment.WindMachine;
import windroom.io.open.Sample;
import windroom.operation.firm.CapacityMapper;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.result.Table;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.ConnectionTerm;
import windroom.studies.connection.check.ConnectionOption;
import windroom.studies.hosting.HostingStudy;
import windroom.studies.hosting.HostingTerm;
import windroom.studies.map.MapStudy;
import windroom.testing.Grids;

/** Under one set of rules, the diagram and the studies give one answer. Even seeds are feeders, and odd ones meshed grids. */
class AgreementTest {
    private static final StudyInputs WEATHER = Sample.FALKOPING.load().inputs().withSiteByBus(Map.of());
    private static final List<WindMachine> MACHINES = Stream.<WindMachine>concat(
                    Arrays.stream(WindMachine.Reactive.values()).map(law -> new WindMachine.Dfig(law, 0.95)),
                    Stream.of(WindMachine.Asynchronous.TYPICAL))
            .toList();

    static LongStream seeds() {
        return Grids.seeds(48);
    }

    private static Network network(long seed) {
        return seed % 2 == 0 ? Grids.feeder(seed / 2) : Grids.random(seed);
    }

    private static String bus(long seed) {
        return String.valueOf(
                3 + new Random(31 * seed + 1).nextInt(network(seed).buses().size() - 2));
    }

    private static Rules rules(long seed) {
        var random = new Random(seed * 7919 + 3);
        double scale = seed % 2 == 0 ? 1 : 10;
        return Rules.AS_STORED
                .with(Rule.VOLTAGE_STEP, random.nextBoolean() ? Optional.of(random.nextDouble(2, 5)) : Optional.empty())
                .with(Rule.VOLTAGE_RISE, random.nextBoolean() ? Optional.of(random.nextDouble(2, 5)) : Optional.empty())
                .with(
                        Rule.EXPORT,
                        random.nextBoolean()
                                ? Optional.of((double) (scale * random.nextDouble(4, 12)))
                                : Optional.empty())
                .with(Rule.OUTAGES, random.nextInt(2) == 1)
                .with(Rule.RESTORE, random.nextInt(2) == 1);
    }

    private static StudyInputs inputs(Network network, Rules rules) {
        return WEATHER.withNetwork(network).withRules(rules);
    }

    private static ConnectionStudy requestAt(String bus, double mw) {
        ConnectionStudy usual = ConnectionStudy.usualFor(WEATHER);
        return usual.with(
                        ConnectionTerm.OPTIONS,
                        List.of(ConnectionOption.usualAt(bus).withLengthKm(0)))
                .with(ConnectionTerm.REQUEST, mw)
                .with(ConnectionTerm.MOST_CURTAILED, 100.0);
    }

    private static double firmMw(StudyInputs inputs, String bus, WindMachine machine) {
        ConnectionStudy request = requestAt(bus, 5).with(Common.MACHINE, machine);
        return request.firm(inputs, request.options().get(0), Progress.silent()).mw();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLiveColoursTheMapAndARequestGiveOneFirmCapacity(long seed) {
        String bus = bus(seed);
        WindMachine machine = MACHINES.get((int) seed / 2 % MACHINES.size());
        StudyInputs inputs =
                inputs(seed % 3 == 0 ? Grids.withQueuedWind(network(seed), "3", 0.5) : network(seed), rules(seed));
        double mappedMw = MapStudy.USUAL
                .with(Common.MACHINE, machine)
                .with(Common.BUSES, List.of(bus))
                .run(inputs, 1, Progress.silent())
                .table("buses")
                .cell(0, "capacityMw")
                .number();
        CapacityMapper live = LiveQuestion.of(
                        inputs, Optional.of(requestAt(bus, 5).with(Common.MACHINE, machine)), 1)
                .mapper(Progress.silent());
        assertThat(mappedMw).isPositive();
        assertThat(live.map(List.of(bus), Progress.silent()).get(0).mw()).isCloseTo(mappedMw, withinPercentage(0.1));
        assertThat(firmMw(inputs, bus, machine)).isCloseTo(mappedMw, withinPercentage(0.1));
    }

    private static Network withTapsHeld(long seed) {
        return network(seed)
                .withBranches(network(seed).branches().stream()
                        .map(branch -> branch.withTaps(null))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withTapsHeldATighterLimitNeverRaisesIt(long seed) {
        Rules rules = rules(seed);
        ToDoubleFunction<Rules> firmMw =
                under -> firmMw(inputs(withTapsHeld(seed), under), bus(seed), WindMachine.Dfig.UNITY);
        double mostMw = 1.001 * firmMw.applyAsDouble(rules);
        assertThat(List.of(
                        rules.with(Rule.VOLTAGE_STEP, 1.5),
                        rules.with(Rule.VOLTAGE_RISE, 1.9),
                        rules.with(Rule.EXPORT, 3),
                        rules.with(Rule.MAX_VOLTAGE, 1.045),
                        rules.with(Rule.OUTAGES, true)))
                .allSatisfy(tighter -> assertThat(firmMw.applyAsDouble(tighter)).isLessThanOrEqualTo(mostMw));
    }

    /** Voltage rises ever more slowly with output, so a plant that always runs makes the next one's step smaller. The usual cases have one in which it stands still. */
    @ParameterizedTest
    @MethodSource("seeds")
    void withTapsHeldAQueuedPlantAtTheSameBusNeverRaisesIt(long seed) {
        Network held = withTapsHeld(seed);
        Network network = rules(seed).has(Rule.VOLTAGE_STEP) ? held.withCases(NamedCase.usualFor(held)) : held;
        double firmMw = firmMw(inputs(network, rules(seed)), bus(seed), WindMachine.Dfig.UNITY);
        assertThat(firmMw(
                        inputs(Grids.withQueuedWind(network, bus(seed), firmMw / 3), rules(seed)),
                        bus(seed),
                        WindMachine.Dfig.UNITY))
                .isLessThanOrEqualTo(1.001 * firmMw);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14})
    void hostingAndTheFlexibleOfferLoseTheSameEnergy(long seed) {
        String bus = bus(seed);
        // Wind that pays well is built far beyond the firm capacity.
        StudyInputs inputs =
                inputs(network(seed), rules(seed).with(Rule.OUTAGES, false).with(Rule.PRICE, 120.0));
        Table optima = HostingStudy.usualFor(inputs)
                .with(Common.CANDIDATES, List.of(bus))
                .with(HostingTerm.TAP_CONTROL, false)
                .with(HostingTerm.REACTIVE, false)
                .with(HostingTerm.MUST_BEAT_REINFORCING, false)
                .run(inputs, 1, Progress.silent())
                .table("optima");
        double hostingMwh = optima.cell(1, "curtailedMwh").number();
        Result request = requestAt(bus, optima.cell(1, "addedMw").number()).run(inputs, 1, Progress.silent());

        assertThat(hostingMwh).isPositive();
        assertThat(request.table("flexible").cell(0, "ownMwh").number()).isCloseTo(hostingMwh, withinPercentage(1));
    }
}
