package windroom.io.series;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import windroom.resource.ProfileColumn;

/**
 * What the header says of a profile's column.
 *
 * @param name unique in its table
 * @param subject the name without its unit and without a P or Q, which two columns of one element share
 * @param unit null where none is stated
 * @param reactive whether it is in var, or is marked as a Q
 */
record ProfileHeading(
        int column, String name, String subject, @Nullable ProfileUnit unit, boolean reactive) {
    private static final Pattern UNIT = Pattern.compile(
            "(?i)(\\s*[(\\[]\\s*(?:in )?([^()\\[\\]]{1,8})\\s*[)\\]]|(?:[\\s_/.-]+|\\s+in\\s+)(mw|kw|mwh|kwh|mvarh?|kvarh?|pu|%))\\s*$");
    private static final Pattern MARK = Pattern.compile(
            "(?i)^([pq])[\\s_:.-]+(?=\\S)|(?<=\\S)[\\s_:./-]+(?:([pq])(?:load|gen)?|(active|reactive)(?:[ _]power)?)$");
    private static final Pattern VAR = Pattern.compile("(?i)[km]?varh?");

    /** A unit, or a P or Q, that stands in a header row of its own. */
    static boolean isQualifier(String cell) {
        return ProfileUnit.spelt(cell).isPresent() || cell.matches("(?i)[pq]( ?[(\\[].*)?");
    }

    static ProfileHeading of(Heading heading) {
        Matcher written = UNIT.matcher(heading.name());
        Optional<String> own = Optional.of(written)
                .filter(Matcher::find)
                .map(found -> Objects.requireNonNullElse(found.group(2), found.group(3)))
                .filter(text -> ProfileUnit.spelt(text).isPresent());
        String bare =
                own.isPresent() && written.start() > 0 ? heading.name().substring(0, written.start()) : heading.name();
        List<String> details = heading.texts().subList(1, heading.texts().size());
        Optional<String> unit = own.or(() -> details.stream()
                .map(text -> text.replaceAll("(?i)^[pq](?= ?[(\\[])|[()\\[\\] ]", ""))
                .filter(text -> ProfileUnit.spelt(text).isPresent())
                .findFirst());
        Matcher mark = MARK.matcher(bare);
        boolean marked = mark.find();
        boolean reactive = unit.filter(VAR.asMatchPredicate()).isPresent()
                || (marked && mark.group().matches("(?i)[\\s_:./-]*(q|reactive).*"))
                || details.stream().anyMatch(text -> text.matches("(?i)q( ?[(\\[].*)?"));
        return new ProfileHeading(
                heading.index(),
                bare,
                marked ? mark.replaceFirst("") : bare,
                unit.flatMap(ProfileUnit::spelt).orElse(null),
                reactive);
    }

    static ProfileHeading of(ProfileColumn kept) {
        ProfileHeading read = of(Heading.of(0, kept.name(), List.of(), Double.NaN));
        return new ProfileHeading(
                0, kept.name(), read.subject, null, read.reactive || kept.unit() == ProfileColumn.Unit.MVAR);
    }

    ProfileHeading named(String other) {
        return new ProfileHeading(column, other, subject, unit, reactive);
    }
}
