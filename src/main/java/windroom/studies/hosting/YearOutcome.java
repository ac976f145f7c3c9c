package windroom.studies.hosting;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import windroom.economics.Finance;
import windroom.operation.Situation;

/** The hours, or their bins, run at one added capacity. Unsolved hours are left out, and the rest are scaled to a year. */
final class YearOutcome {
    final double addedMw;
    final List<Optional<HourOutcome>> hours;
    private final List<Situation> samples;

    /** From per unit in a sample's share to MWh a year. */
    final double toMwh;

    YearOutcome(double addedMw, List<Situation> samples, List<Optional<HourOutcome>> hours, double baseMva) {
        this.addedMw = addedMw;
        this.samples = samples;
        this.hours = hours;
        toMwh = baseMva
                * Finance.HOURS_PER_YEAR
                / IntStream.range(0, hours.size())
                        .filter(hour -> hours.get(hour).isPresent())
                        .mapToDouble(hour -> samples.get(hour).weight())
                        .sum();
    }

    double mwh(ToDoubleFunction<HourOutcome> pu) {
        return toMwh
                * IntStream.range(0, hours.size())
                        .filter(hour -> hours.get(hour).isPresent())
                        .mapToDouble(hour -> samples.get(hour).weight()
                                * pu.applyAsDouble(hours.get(hour).orElseThrow()))
                        .sum();
    }

    Stream<HourOutcome> solved() {
        return hours.stream().flatMap(Optional::stream);
    }

    Energy energy() {
        return new Energy(
                addedMw,
                mwh(hour -> Arrays.stream(hour.offeredPu).sum()),
                mwh(HourOutcome::curtailedPu),
                mwh(HourOutcome::addedLossesPu));
    }
}
