package windroom.edit;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import windroom.grid.Contract;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Range;
import windroom.input.Require;
import windroom.text.Keyed;
import windroom.text.Numbers;

/** The attributes that connection studies read: the queue, fault data and named cases. */
final class PlanningAttributes {
    private PlanningAttributes() {}

    static Stream<Attribute<Generator>> ofGenerators() {
        Predicate<Generator> grid = unit -> unit.plant() == Generator.Plant.EXTERNAL_GRID;
        Predicate<Generator> stated =
                grid.negate().and(unit -> unit.fault().technology() != FaultSource.Technology.UNKNOWN);
        Predicate<Generator> synchronous = unit -> unit.fault().technology() == FaultSource.Technology.SYNCHRONOUS;
        return Stream.of(
                Attribute.<Generator, Contract.Status>choice(
                                "Status",
                                List.of(Contract.Status.values()),
                                Keyed::key,
                                unit -> unit.contract().status(),
                                (unit, status) ->
                                        unit.withContract(unit.contract().withStatus(status)))
                        .onlyWhere(grid.negate()),
                Attribute.<Generator>optional(
                                "Place in queue", "", 0, unit -> unit.contract().place(), (unit, place) -> {
                                    Require.that(
                                            place == Math.rint(place),
                                            "",
                                            "the place in the queue must be a whole number");
                                    return unit.withContract(unit.contract().withPlace(place.intValue()));
                                })
                        .onlyWhere(unit -> unit.contract().isQueued()),
                Attribute.<Generator>optional(
                                "Contracted",
                                "MW",
                                0,
                                unit -> unit.contract().mw(),
                                (unit, mw) -> unit.withContract(unit.contract().withMw(mw)))
                        .onlyWhere(grid.negate()),
                Attribute.<Generator, FaultSource.Technology>choice(
                                "Technology",
                                List.of(FaultSource.Technology.values()),
                                Keyed::key,
                                unit -> unit.fault().technology(),
                                (unit, kind) -> unit.withFault(unit.fault().withTechnology(kind)))
                        .onlyWhere(grid.negate()),
                fault("Rated power", "MVA", FaultSource::ratedMva, FaultSource::withRatedMva)
                        .onlyWhere(stated),
                fault("Subtransient X", "%", FaultSource::reactancePercent, FaultSource::withReactancePercent)
                        .onlyWhere(stated.and(synchronous)),
                fault("Rated power factor", "", FaultSource::powerFactor, FaultSource::withPowerFactor)
                        .onlyWhere(stated.and(synchronous)),
                fault("Fault current", "pu", FaultSource::currentPu, FaultSource::withCurrentPu)
                        .onlyWhere(stated.and(synchronous.negate())),
                fault("Max fault level", "MVA", FaultSource::mostGridMva, FaultSource::withMostGridMva)
                        .onlyWhere(grid),
                fault("Min fault level", "MVA", FaultSource::leastGridMva, FaultSource::withLeastGridMva)
                        .onlyWhere(grid),
                fault("R/X", "", FaultSource::rOverX, FaultSource::withROverX).onlyWhere(grid.or(stated)));
    }

    private static Attribute<Generator> fault(
            String label,
            String unit,
            ToDoubleFunction<FaultSource> reader,
            BiFunction<FaultSource, Double, FaultSource> writer) {
        return Attribute.optional(
                label,
                unit,
                0,
                plant -> reader.applyAsDouble(plant.fault()),
                (plant, value) -> plant.withFault(writer.apply(plant.fault(), value)));
    }

    static List<Attribute<NamedCase>> ofCases() {
        return List.of(
                Attribute.text("Case", NamedCase::id, NamedCase::withId),
                Attribute.<NamedCase>number(
                        "Demand",
                        "%",
                        named -> Numbers.tidy(100 * named.loadScale()),
                        (named, percent) -> named.withLoadScale(Numbers.tidy(percent / 100))),
                Attribute.flag("Winter ratings", NamedCase::winter, NamedCase::withWinter),
                Attribute.<NamedCase>text(
                        "Opened branches",
                        named -> String.join("; ", named.opened()),
                        (named, text) -> named.withOpened(ids(text))),
                Attribute.<NamedCase>text(
                        "Closed branches",
                        named -> String.join("; ", named.closed()),
                        (named, text) -> named.withClosed(ids(text))),
                Attribute.<NamedCase>optional(
                        "Post-fault min",
                        "pu",
                        Double.NEGATIVE_INFINITY,
                        named -> named.postFaultPu().min(),
                        (named, pu) -> named.withPostFaultPu(
                                new Range(pu, named.postFaultPu().max()))),
                Attribute.<NamedCase>optional(
                        "Post-fault max",
                        "pu",
                        Double.POSITIVE_INFINITY,
                        named -> named.postFaultPu().max(),
                        (named, pu) -> named.withPostFaultPu(
                                new Range(named.postFaultPu().min(), pu))));
    }

    private static List<String> ids(String text) {
        return Arrays.stream(text.split("[,;]"))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }
}
