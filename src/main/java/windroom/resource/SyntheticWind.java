package windroom.resource;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.hipparchus.special.Erf;
import windroom.text.Words;

/** An hourly record drawn from monthly distributions, which persists from hour to hour as real wind does. */
public final class SyntheticWind {
    /** Between one hour and the next; weather is forgotten in about a day. */
    private static final double PERSISTENCE = 0.96;

    private SyntheticWind() {}

    /** From the start of a year, in UTC. */
    public static Hourly draw(List<Weibull> months, int firstYear, int years, long seed) {
        var random = new Random(new SplittableRandom(seed).nextLong());
        long first = 24 * LocalDate.of(firstYear, 1, 1).toEpochDay();
        var tenths = new int[(int) (24 * LocalDate.of(firstYear + years, 1, 1).toEpochDay() - first)];
        double normal = random.nextGaussian();
        for (int hour = 0; hour < tenths.length; hour++) {
            normal = PERSISTENCE * normal + Math.sqrt(1 - PERSISTENCE * PERSISTENCE) * random.nextGaussian();
            Weibull month = months.get(LocalDate.ofEpochDay((first + hour) / 24).getMonthValue() - 1);
            tenths[hour] = (int) Math.round(10 * month.speedExceededMps(Erf.erfc(normal / Math.sqrt(2)) / 2));
        }
        return new Hourly(first, ZoneOffset.UTC, 1, tenths);
    }

    /** The site's own record or, where it has none, a synthetic one, of which the listener is warned. */
    public static Hourly recordOf(WindSite site, int years, long seed, Consumer<String> warn) {
        site.warning().ifPresent(warn);
        Hourly own = site.record();
        if (own != null) {
            return own;
        }
        warn.accept(
                "Wind site " + Words.quoted(site.name())
                        + " has no hourly record, so a synthetic one is drawn from its monthly distributions. Import a series before you rely on the result.");
        return draw(site.months(), 2021, years, seed);
    }
}
