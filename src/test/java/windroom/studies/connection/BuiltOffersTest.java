package windroom.studies.connection;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import windroom.engine.StudyInputs;
import windroom.grid.Generator;
import windroom.grid.Pipeline;
import windroom.grid.Request;
import windroom.io.open.Sample;
import windroom.operation.SolvedNetwork;
import windroom.operation.firm.Situations;
import windroom.operation.rules.Rule;
import windroom.operation.rules.Rules;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.result.Value;
import windroom.studies.flow.PowerFlowStudy;
import windroom.testing.Grids;

/** Registers of wind, solar, storage and demand on generated feeders. Odd seeds check outages. */
@Tag("slow")
class BuiltOffersTest {
    private static final StudyInputs WEATHER = Sample.FALKOPING.load().inputs().withSiteByBus(Map.of());
    private static final RegisterStudy QUEUE = RegisterStudy.like(ConnectionStudy.usualFor(WEATHER));

    private static List<Request> register(long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        int buses = Grids.feeder(seed).buses().size();
        return IntStream.range(0, 5)
                .mapToObj(place -> Request.open(
                        "R" + place,
                        String.valueOf(random.nextInt(3, buses + 1)),
                        Math.rint(random.nextDouble(10, 70)) / 10,
                        List.of(Request.Technology.values()).get(random.nextInt(6) % 4)))
                .toList();
    }

    private static StudyInputs inputs(long seed, List<Request> requests) {
        return WEATHER.withRules(Rules.AS_STORED
                        .with(Rule.VOLTAGE_STEP, 3)
                        .with(Rule.OUTAGES, seed % 2 == 1)
                        .with(Rule.RESTORE, true))
                .withNetwork(Grids.feeder(seed).withPipeline(Pipeline.NONE.withRequests(requests)));
    }

    private static Result plainFlow(Situations situations, Situation state) {
        return Grids.run(new PowerFlowStudy(true, true, 1), SolvedNetwork.of(situations.operator(state)));
    }

    @ParameterizedTest
    @ValueSource(longs = {0, 1, 2, 3, 4, 5, 6, 7})
    void allOffersCanBeBuilt(long seed) {
        StudyInputs inputs = inputs(seed, register(seed));
        Result result = QUEUE.run(inputs, 1, Progress.silent(2));
        assertThat(result.figure("holdTogether")).isEqualTo(new Value.Flag(true));
        Situations built =
                requireNonNull(QUEUE.promised(inputs, 1, Progress.silent(2)).get(""));
        var today = new Situations(inputs.network(), inputs.rules());
        Map<String, Double> firmMw = result.table("requests").byId("offeredFirmMw");
        assertThat(firmMw.values()).anyMatch(mw -> mw > 0);
        for (Situation state : built.all()) {
            Result after = plainFlow(built, state);
            Result before = plainFlow(today, built.switched(state));
            after.table("branches")
                    .byId("loadingPercent")
                    .forEach((branch, percent) -> assertThat(percent > 100.02
                                    && percent
                                            > before.table("branches")
                                                            .byId("loadingPercent")
                                                            .getOrDefault(branch, 0.0)
                                                    + 1.02)
                            .as("%s at %s %%", branch, percent)
                            .isFalse());
            before.table("buses")
                    .byId("vmPu")
                    .forEach((bus, pu) -> assertThat(Math.abs(requireNonNull(after.table("buses")
                                                    .byId("vmPu")
                                                    .get(bus))
                                            - 1)
                                    > Math.max(0.06, Math.abs(pu - 1) + (Math.abs(pu - 1) > 0.06 ? 0.0012 : 0)) + 1e-4)
                            .as("bus " + bus)
                            .isFalse());
            if (state.named().id().equals("light")) {
                register(seed).stream()
                        .filter(request -> request.technology() != Request.Technology.DEMAND)
                        .forEach(request -> assertThat(built.network(state).generators().stream()
                                        .filter(unit -> unit.id().equals(request.label()))
                                        .mapToDouble(Generator::pMw)
                                        .sum())
                                .isGreaterThanOrEqualTo(0.94 * requireNonNull(firmMw.get(request.id())) - 0.01));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {8, 9, 10, 11})
    void noLaterRequestChangesAnEarlierOffer(long seed) {
        List<Request> all = register(seed);
        Function<Request.Status, List<List<Value>>> firstThree = later -> QUEUE.run(
                        inputs(
                                seed,
                                IntStream.range(0, all.size())
                                        .mapToObj(place -> place < 3
                                                ? all.get(place)
                                                : all.get(place).withStatus(later))
                                        .toList()),
                        1,
                        Progress.silent(2))
                .table("requests")
                .rows()
                .subList(0, 3);
        assertThat(firstThree.apply(Request.Status.ACCEPTED))
                .isEqualTo(firstThree.apply(Request.Status.OPEN))
                .isEqualTo(firstThree.apply(Request.Status.WITHDRAWN));
    }
}
