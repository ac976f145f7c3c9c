package windroom.engine;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import windroom.grid.Element;
import windroom.grid.Generator;
import windroom.grid.Network;
import windroom.operation.Operator;
import windroom.operation.rules.Situation;
import windroom.progress.Progress;
import windroom.result.Result;
import windroom.year.HourlyYear;

/** A study of every hour at every element. Its result keeps summaries, so one element's year is solved again when it is asked for. */
public interface YearLong extends SeriesStudy {
    /** The inputs hold the rules with the overrides applied. */
    HourlyYear year(StudyInputs inputs, long seed);

    /** Whether {@link #yearOf(StudyInputs, Element, long, Progress)} has anything to say of it. */
    boolean follows(Element element);

    /** The inputs hold the project's own rules. */
    Result yearOf(StudyInputs inputs, Element element, long seed, Progress progress);

    /** For a study that adds no wind of its own. Only wind plants without a profile then need a turbine and a wind site. */
    default StudyInputs readsDataOfPlants(StudyInputs inputs) {
        boolean unmetered = inputs.network().asPlanned().generators().stream()
                .anyMatch(unit -> unit.plant() == Generator.Plant.WIND
                        && !inputs.profileTable().plants().containsKey(unit.id()));
        StudyInputs read = withNamedData(inputs.withWindOfPlantsAndAt(List.of()));
        return unmetered ? read : read.withSites(List.of(), Map.of()).withTurbines(List.of());
    }

    /** Any number of hours will do, since nothing is scaled to a year. */
    default HourlyYear.Sources sources(StudyInputs inputs) {
        return yearOf(inputs, List.of()).withLeastHours(1);
    }

    /** The network as it stands in the hour that the text names, with the taps where that hour leaves them. */
    default Optional<Network> networkAt(StudyInputs inputs, String time, long seed) {
        HourlyYear year = year(ruled(inputs), seed);
        return IntStream.range(0, year.hours.size())
                .filter(hour -> year.joined.timeText(hour).equals(time))
                .boxed()
                .findFirst()
                .map(hour -> {
                    Function<Situation, Operator> simulation = year.fleet.simulation(year.typical());
                    year.hours
                            .subList(0, year.fleet.hasRegulators() ? hour : 0)
                            .forEach(earlier -> requireNonNull(simulation.apply(earlier)));
                    return year.fleet.networkAt(
                            year.hours.get(hour),
                            simulation.apply(year.hours.get(hour)).grid(),
                            time);
                });
    }
}
