package windroom.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.resource.Hourly;
import windroom.resource.Weibull;
import windroom.resource.WindClimate;
import windroom.resource.WindSite;
import windroom.resource.Year;
import windroom.study.StudyType;

/** Brings the wind sites and results of a file of format 1 or 2 to format 3. */
final class FormatTwo {
    /** A fit of ten-minute speeds differs from one of their hourly means by less than these shares. */
    private static final double SAME_MEAN = 0.01;

    private static final double SAME_SHAPE = 0.1;

    /** Of a drawn record, so many months may match their fits by chance. */
    private static final int MOST_LUCKY_MONTHS = 3;

    private FormatTwo() {}

    /** Every stored result is of its study's first method. A study of an unknown kind stays as it is. */
    static void migrateResult(JsonNode study) {
        if (StudyType.of(study.path("kind").asText()) != StudyType.UNKNOWN
                && study.path("result") instanceof ObjectNode result) {
            result.put("methodRevision", 1).remove("migratedHash");
        }
    }

    /** These files do not say whether a month's fit was edited, so the record is fitted again to find out. */
    static WindSite readSite(Stored in) {
        WindSite site = WindShape.readSite(in);
        Hourly record = site.record();
        if (record == null) {
            return site;
        }
        WindClimate climate = WindClimate.of(record.series());
        List<Weibull> fits = IntStream.range(0, Year.MONTHS)
                .mapToObj(month -> {
                    Weibull stored = site.months().get(month);
                    return climate.ownFit(month)
                            .filter(fitted -> differ(stored, fitted))
                            .orElse(stored);
                })
                .toList();
        Map<Double, Long> byDirection = IntStream.range(0, Year.MONTHS)
                .boxed()
                .collect(Collectors.groupingBy(
                        month -> Math.signum(site.months().get(month).meanMps()
                                - fits.get(month).meanMps()),
                        Collectors.counting()));
        // A synthetic record scatters about the fits that it was drawn from, which is no edit.
        boolean drawn = byDirection.containsKey(1.0)
                && byDirection.containsKey(-1.0)
                && byDirection.getOrDefault(0.0, 0L) <= MOST_LUCKY_MONTHS;
        return drawn ? site : site.withRecordFits(fits);
    }

    private static boolean differ(Weibull stored, Weibull fitted) {
        return Math.abs(stored.meanMps() / fitted.meanMps() - 1) > SAME_MEAN
                || Math.abs(stored.shape() / fitted.shape() - 1) > SAME_SHAPE;
    }
}
