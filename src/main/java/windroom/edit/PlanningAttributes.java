package windroom.edit;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.edit.Attribute.Role;
import windroom.grid.Generation;
import windroom.grid.Generator;
import windroom.grid.NamedCase;
import windroom.grid.Outage;
import windroom.grid.equipment.Contract;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.WindMachine;
import windroom.input.Require;
import windroom.text.Keyed;
import windroom.text.Numbers;

/** The attributes that connection studies read: the queue, reactive laws, cases and outages. */
final class PlanningAttributes {
    private PlanningAttributes() {}

    static Stream<Attribute<Generator>> ofGenerators() {
        Predicate<Generator> grid = unit -> unit.plant() == Generator.Plant.EXTERNAL_GRID;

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
                Attribute.<Generator, Optional<WindMachine.Reactive>>choice(
                                "Reactive law",
                                List.of(
                                        Optional.empty(),
                                        Optional.of(WindMachine.Reactive.DROOP),
                                        Optional.of(WindMachine.Reactive.COS_PHI_P)),
                                law -> law.map(one -> one == WindMachine.Reactive.DROOP ? "Q(U)" : "cos φ(P)")
                                        .orElse("fixed Q"),
                                unit -> law(unit).map(WindMachine.Dfig::reactive),
                                (unit, kind) -> unit.withLaw(kind.map(one -> new WindMachine.Dfig(
                                                one,
                                                law(unit)
                                                        .orElse(WindMachine.Dfig.UNITY)
                                                        .powerFactor()))
                                        .orElse(null)))
                        .onlyWhere(Generator::canFollowALaw),
                Attribute.<Generator>optional(
                                "Law's power factor",
                                "",
                                0,
                                unit -> law(unit)
                                        .map(WindMachine.Dfig::powerFactor)
                                        .orElse(0.0),
                                (unit, factor) -> unit.withLaw(law(unit)
                                        .map(own -> own.withPowerFactor(factor))
                                        .orElse(null)))
                        .onlyWhere(unit -> unit.canFollowALaw() && unit.law() != null),
                Attribute.<Generator>text(
                                "Knees of Q(U)",
                                unit -> Numbers.list(law(unit)
                                        .map(WindMachine.Dfig::voltagesPu)
                                        .orElse(List.of())),
                                (unit, text) -> unit.withLaw(law(unit)
                                        .map(own -> new WindMachine.Dfig(
                                                own.reactive(), own.powerFactor(), Numbers.parseList(text), 0))
                                        .orElse(null)))
                        .onlyWhere(unit -> unit.canFollowALaw()
                                && law(unit)
                                        .filter(own -> !own.voltagesPu().isEmpty())
                                        .isPresent()));
    }

    private static Optional<WindMachine.Dfig> law(Generator unit) {
        return Optional.ofNullable(unit.law());
    }

    static List<Attribute<NamedCase>> ofCases() {
        return List.of(
                Attribute.text("Case", NamedCase::id, NamedCase::withId),
                Attribute.<NamedCase>number(
                        "Demand",
                        "%",
                        named -> Numbers.tidy(100 * named.loadScale()),
                        (named, percent) -> named.withLoadScale(Numbers.tidy(percent / 100))),
                share("Wind", Generation::windPercent, Generation::withWindPercent),
                share("Solar", Generation::solarPercent, Generation::withSolarPercent),
                share(
                        "Other plants",
                        Generation::otherPercent,
                        (now, percent) -> now.withOthersFollowDemand(percent == null && now.othersFollowDemand())
                                .withOtherPercent(percent)),
                Attribute.<NamedCase>flag(
                        "Others follow demand",
                        named -> named.generation().othersFollowDemand(),
                        (named, follow) -> named.withGeneration(
                                (follow ? named.generation().withOtherPercent(null) : named.generation())
                                        .withOthersFollowDemand(follow))),
                Attribute.flag("Winter ratings", NamedCase::winter, NamedCase::withWinter),
                Attribute.<NamedCase>text(
                                "Opened branches",
                                named -> String.join("; ", named.opened()),
                                (named, text) -> named.withOpened(ids(text)))
                        .as(Role.BRANCHES),
                Attribute.<NamedCase>text(
                                "Closed branches",
                                named -> String.join("; ", named.closed()),
                                (named, text) -> named.withClosed(ids(text)))
                        .as(Role.BRANCHES),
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

    /** Blank leaves the plants as they are stored. */
    private static Attribute<NamedCase> share(
            String label,
            Function<Generation, @Nullable Double> reader,
            BiFunction<Generation, @Nullable Double, Generation> writer) {
        double blank = Double.NEGATIVE_INFINITY;
        return Attribute.optional(
                label,
                "%",
                blank,
                named -> Objects.requireNonNullElse(reader.apply(named.generation()), blank),
                (named, percent) ->
                        named.withGeneration(writer.apply(named.generation(), percent == blank ? null : percent)));
    }

    static List<Attribute<Outage>> ofOutages() {
        return List.of(
                Attribute.text("Outage", Outage::id, Outage::withId),
                Attribute.<Outage>text(
                                "Failed branches",
                                outage -> String.join("; ", outage.branches()),
                                (outage, text) -> outage.withBranches(ids(text)))
                        .as(Role.BRANCHES),
                Attribute.<Outage>text(
                                "Open points closed",
                                outage -> String.join("; ", outage.closed()),
                                (outage, text) -> outage.withClosed(ids(text)))
                        .as(Role.BRANCHES));
    }

    private static List<String> ids(String text) {
        return Arrays.stream(text.split("[,;]"))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
    }
}
