package windroom.io.register;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.grid.Request;
import windroom.input.Require;
import windroom.io.series.Vocabulary;
import windroom.text.Keyed;
import windroom.text.Words;

/** The words that registers use for a technology and for a status. */
final class RegisterWords {
    private static final Map<Request.Technology, Pattern> TECHNOLOGIES = Map.of(
            Request.Technology.WIND, Pattern.compile("\\b(wind|vind|eol|wea\\b|wka\\b)"),
            Request.Technology.SOLAR, Pattern.compile("\\b(solar|solaire|sol\\b|pv\\b|photovolta|fotovolta|zon)"),
            Request.Technology.STORAGE,
                    Pattern.compile("\\b(storage|batter|bess\\b|ess\\b|stockage|almacen|opslag)|speicher"),
            Request.Technology.DEMAND,
                    Pattern.compile("\\b(demand\\b|load|last\\b|consum|verbrauch|bezug|charging|data cent|offtake)"));

    /** The whole cell must match, so that "not accepted" is not taken for accepted. */
    private static final Map<Request.Status, Pattern> STATUSES = Map.of(
            Request.Status.OPEN,
                    Pattern.compile(
                            "|open|applied|pending|new|submitted|received|queued|in queue|in progress|(in|under) (review|study|assessment)|offered|offer (sent|made|issued)|offen|beantragt|neu|in (prufung|bearbeitung)|en cours"),
            Request.Status.ACCEPTED,
                    Pattern.compile(
                            "(offer )?accepted|contracted|(contract )?signed|approved|committed|under construction|angenommen|zugesagt|genehmigt|akzeptiert|acceptee?"),
            Request.Status.CONNECTED,
                    Pattern.compile(
                            "connected|built|energi[sz]ed|in (operation|service)|operational|commissioned|angeschlossen|in betrieb|raccordee?"),
            Request.Status.WITHDRAWN,
                    Pattern.compile(
                            "withdrawn|cancell?ed|rejected|declined|refused|expired|lapsed|terminated|zuruckgezogen|storniert|abgelehnt|retiree?"));

    private RegisterWords() {}

    static Request.Technology technology(String cell) {
        return only(
                new java.util.TreeSet<>(TECHNOLOGIES.keySet()).toArray(Request.Technology[]::new),
                one -> requireNonNull(TECHNOLOGIES.get(one))
                        .matcher(words(cell))
                        .find(),
                "technology",
                cell);
    }

    static Request.Status status(String cell) {
        return only(
                new java.util.TreeSet<>(STATUSES.keySet()).toArray(Request.Status[]::new),
                one -> requireNonNull(STATUSES.get(one)).matcher(words(cell)).matches(),
                "status",
                cell);
    }

    private static String words(String cell) {
        return Vocabulary.words(cell.toLowerCase(Locale.ROOT));
    }

    private static <T extends Keyed> T only(T[] all, Predicate<T> said, String what, String cell) {
        List<T> found = Stream.of(all).filter(said).toList();
        Require.that(
                found.size() == 1,
                "",
                "the " + what + " must be one of " + Keyed.keys(all) + ", not " + Words.quoted(cell));
        return found.get(0);
    }
}
