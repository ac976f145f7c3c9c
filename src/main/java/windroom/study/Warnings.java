package windroom.study;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Ranks warnings by their wording, which serves stored results too. One that is not known ranks in the middle. */
public final class Warnings {
    /** From the gravest. */
    public enum Rank {
        /** The answer may be wrong, or too good. */
        SERIOUS,
        NORMAL,
        /** It says how something was modelled. */
        MINOR
    }

    private static final Pattern SERIOUS = Pattern.compile(
            "Verification failed|[\\d)] is left out: |is left out, since its site|cannot be assessed|[Uu]nsolved|no power flow|cannot be run|no rating|[Ii]mplausible|Some loads have no profile|follows these profiles|is not checked|exceed a risk limit"
                    + "|already breaks?|Broken |placeholder|below their rating|No load of the network|decides this"
                    + "|the owner's worth is|bound of the search|edge of the search|\\bstale\\b");
    private static final Pattern MINOR =
            Pattern.compile("synthetic typical year|[Nn]o irradiance series|hours in common|scaled to one|Not applied:"
                    + "|is cut off|Hanging on one circuit|probably has another kind|OPF's best case|only moves money"
                    + "|The front ends|valued by an OPF in every");

    private Warnings() {}

    public static Rank rank(String warning) {
        return SERIOUS.matcher(warning).find()
                ? Rank.SERIOUS
                : MINOR.matcher(warning).find() ? Rank.MINOR : Rank.NORMAL;
    }

    /** The gravest first. */
    public static List<String> ranked(List<String> warnings) {
        return warnings.stream().sorted(Comparator.comparing(Warnings::rank)).toList();
    }

    /** The few that belong beside the answer. They lead {@link #ranked}. */
    public static List<String> leading(List<String> warnings, int most) {
        long serious = warnings.stream()
                .filter(warning -> rank(warning) == Rank.SERIOUS)
                .count();
        return ranked(warnings).stream()
                .filter(warning -> rank(warning) != Rank.MINOR)
                .limit(Math.max(1, Math.min(most, serious)))
                .toList();
    }
}
