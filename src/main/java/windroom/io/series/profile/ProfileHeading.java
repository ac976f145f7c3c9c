package windroom.io.series.profile;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import windroom.io.importing.Measure;
import windroom.io.importing.Multiplier;
import windroom.io.series.header.Heading;
import windroom.resource.ProfileColumn;

/**
 * What the header says of a profile's column.
 *
 * @param name unique in its table
 * @param subject the name without its unit and without a P or Q, which two columns of one element share
 * @param unit null where none is stated
 * @param reactive whether it is in var, or is marked as a Q
 * @param written the words that the unit was found in, with any multiplier
 */
record ProfileHeading(
        int column, String name, String subject, @Nullable Measure unit, boolean reactive, String written) {
    /** In brackets or at the end. Between other words only its exact spelling counts, since KW may be a plant. */
    private static final Pattern UNIT = Pattern.compile(
            "\\s*[(\\[]([^()\\[\\]]{1,12})[)\\]]|(?:\\s+in\\s+|[\\s_/.-]+|^)((?i:[km](?:wh?|varh?)|pu|%)(?=\\s*$)|(?<=.)(?:[kM]Wh?|[km]wh?|[kM]varh?)(?=[\\s_]))");

    private static final Pattern MARK = Pattern.compile(
            "(?i)^([pq])[\\s_:.-]+(?=\\S)|(?<=\\S)[\\s_:./-]+(?:([pq])(?:load|gen)?|(active|reactive)(?:[ _]power)?)$");
    private static final Pattern VAR = Pattern.compile("(?i)(in )?[km]?varh?");

    static ProfileHeading of(Heading heading) {
        String name = Multiplier.without(heading.name());
        Optional<MatchResult> stated = UNIT.matcher(name)
                .results()
                .filter(found -> Measure.spelt(spelling(found)).isPresent())
                .reduce((first, last) -> last);
        Optional<String> own = stated.map(ProfileHeading::spelling);
        String bare = stated.filter(found -> found.start() > 0)
                .map(found -> name.substring(0, found.start()))
                .orElse(name);
        boolean goesOn = stated.filter(found -> found.end() < name.length()).isPresent();
        List<String> details = heading.texts().subList(1, heading.texts().size());
        Optional<String> unit = own.or(() -> details.stream()
                .map(text -> Multiplier.without(text).replaceAll("(?i)^[pq](?= ?[(\\[])|[()\\[\\] ]", ""))
                .filter(text -> Measure.spelt(text).isPresent())
                .findFirst());
        Matcher mark = MARK.matcher(bare);
        boolean marked = mark.find();
        boolean reactive = unit.filter(VAR.asMatchPredicate()).isPresent()
                || (marked && mark.group().matches("(?i)[\\s_:./-]*(q|reactive).*"))
                || details.stream().anyMatch(text -> text.matches("(?i)q( ?[(\\[].*)?"));
        return new ProfileHeading(
                heading.index(),
                goesOn ? name : bare,
                marked ? mark.replaceFirst("") : bare,
                unit.flatMap(Measure::spelt).orElse(null),
                reactive,
                String.join(" ", heading.texts()));
    }

    static ProfileHeading of(ProfileColumn kept) {
        ProfileHeading read = of(Heading.of(0, kept.name(), List.of(), Double.NaN));
        return new ProfileHeading(
                0,
                kept.name(),
                read.subject,
                null,
                read.reactive || kept.unit() == ProfileColumn.Unit.MVAR,
                kept.name());
    }

    ProfileHeading named(String other) {
        return new ProfileHeading(column, other, subject, unit, reactive, written);
    }

    private static String spelling(MatchResult unit) {
        return Objects.requireNonNullElse(unit.group(1), unit.group(2));
    }

    /** This column's values at one station of a long table. The station's own text may end in a unit, or in a Q. */
    ProfileHeading at(String station, boolean alone) {
        ProfileHeading own = of(Heading.of(column, station, List.of(), Double.NaN));
        return new ProfileHeading(
                column,
                alone ? own.name : own.name + " " + name,
                own.subject,
                unit == null ? own.unit : unit,
                reactive || own.reactive,
                unit == null ? own.written : written);
    }
}
