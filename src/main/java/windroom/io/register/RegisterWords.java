package windroom.io.register;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import windroom.grid.Request;
import windroom.io.importing.Wording;

/** The words that registers use for a technology and for a status. */
final class RegisterWords {
    private static final Map<Request.Technology, Wording> TECHNOLOGIES = Map.of(
            Request.Technology.WIND, new Wording("\\w*wind\\w*|(vind|eol)\\w*|wea|wka|wnd|win|osw"),
            Request.Technology.SOLAR, new Wording("(solar|solaire|photovolta|fotovolta|zon)\\w*|sol|pv|sun"),
            Request.Technology.STORAGE,
                    new Wording("(storage|batter|stockage|almacen|opslag|stored)\\w*|\\w*speicher\\w*|b?ess|bat|es"),
            Request.Technology.DEMAND,
                    new Wording(
                            "demand|last|(load|consum|verbrauch|bezug|charg|lade|offtake|rechenzentr|ele[ck]trol|warmepump)\\w*|data ?cent\\w*|heat pumps?"),
            Request.Technology.HYBRID, new Wording("hybrid\\w*|co ?located"),
            Request.Technology.OTHER,
                    new Wording(
                            "\\w*gas|(bio|hydro|wasser|geotherm)\\w*|diesel|oil|coal|nuclear|steam|thermal|waste|water|methane|wood|tidal|chp|bhkw|kwk|[co]cgt|fuel cell|combined cycle|ng|dfo|wat|nuc|lfg|^other$"));

    private static final Pattern DENIED =
            Pattern.compile("\\b(?:non ?|(?:no|not|without|w o|excl\\w*|ohne|kein\\w*|sans) )(\\w+)");
    private static final Pattern JOINED =
            Pattern.compile("[+&/,;]|\\b(and|with|plus|und|mit|et|hybrid\\w*|co.?located)\\b");
    private static final String SUBJECT = "(connection )?((application|request|project|offer|contract) )?";

    /** The whole cell must match, so that "not accepted" is not taken for accepted. */
    private static final Map<Request.Status, Wording> STATUSES = Map.of(
            Request.Status.OPEN,
                    new Wording(
                            "|none|open|active|applied|pending|new|submitted|received|queued|in queue|in progress|(in|under) (review|study|assessment)|(\\w+ )?study stage|offered|(connection )?offer (sent|made|issued)|(application|request) (received|submitted|pending)|offen|beantragt|neu|in (prufung|bearbeitung)|en cours"),
            Request.Status.ACCEPTED,
                    new Wording(
                            "((grid )?(connection )?offer )?accepted( to connect| offer)?|contracted|scoping|awaiting consents|consents approved|(contract )?signed|approved|committed|under construction( commissioning)?|angenommen|zugesagt|genehmigt|akzeptiert|acceptee?"),
            Request.Status.CONNECTED,
                    new Wording(
                            "(project |construction )?completed|connected|built|energi[sz]ed|in (operation|service)|operational|commissioned|angeschlossen|in betrieb|raccordee?"),
            Request.Status.WITHDRAWN,
                    new Wording(
                            SUBJECT
                                    + "(withdrawn|cancell?ed|rejected|declined|refused|retracted|annulled|terminated)( by (the )?\\w+)?|zuruckgezogen|storniert|abgelehnt|retiree?"),
            Request.Status.EXPIRED, new Wording(SUBJECT + "(expired|lapsed)|abgelaufen"));

    private RegisterWords() {}

    /** Several together are a hybrid site, but pumped hydro is storage. A denial, or a compound such as "gas storage", is not guessed at. */
    static Request.Technology technology(String cell) {
        String words = cell.toLowerCase(Locale.ROOT);
        List<Request.Technology> found = namedIn(words);
        if (words.contains("pumped")) {
            return Request.Technology.STORAGE;
        }
        if (found.isEmpty()
                || words.contains("solartherm")
                || DENIED.matcher(Wording.words(words))
                        .results()
                        .anyMatch(denial -> !namedIn(denial.group(1)).isEmpty())) {
            return Request.Technology.UNKNOWN;
        }
        boolean compound = (found.contains(Request.Technology.OTHER) || found.contains(Request.Technology.DEMAND))
                && !JOINED.matcher(words).find();
        return found.size() == 1 ? found.get(0) : compound ? Request.Technology.UNKNOWN : Request.Technology.HYBRID;
    }

    private static List<Request.Technology> namedIn(String words) {
        return TECHNOLOGIES.keySet().stream()
                .filter(one -> requireNonNull(TECHNOLOGIES.get(one)).isIn(words))
                .toList();
    }

    /** A date may follow the word. */
    static Optional<Request.Status> status(String cell) {
        String words = Wording.words(cell.toLowerCase(Locale.ROOT)).replaceFirst("( (on|in|am))?( \\d{1,4}){1,3}$", "");
        return STATUSES.keySet().stream()
                .filter(one -> requireNonNull(STATUSES.get(one)).names(words))
                .findFirst();
    }
}
