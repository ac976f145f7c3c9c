package windroom.io.register;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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

    /** The whole cell must match, so that "not accepted" is not taken for accepted. */
    private static final Map<Request.Status, Wording> STATUSES = Map.of(
            Request.Status.OPEN,
                    new Wording(
                            "|none|open|active|applied|pending|new|submitted|received|queued|in queue|in progress|(in|under) (review|study|assessment)|(\\w+ )?study stage|offered|offer (sent|made|issued)|offen|beantragt|neu|in (prufung|bearbeitung)|en cours"),
            Request.Status.ACCEPTED,
                    new Wording(
                            "(offer )?accepted( to connect)?|contracted|scoping|awaiting consents|consents approved|(contract )?signed|approved|committed|under construction( commissioning)?|angenommen|zugesagt|genehmigt|akzeptiert|acceptee?"),
            Request.Status.CONNECTED,
                    new Wording(
                            "connected|built|energi[sz]ed|in (operation|service)|operational|commissioned|angeschlossen|in betrieb|raccordee?"),
            Request.Status.WITHDRAWN,
                    new Wording(
                            "withdrawn|cancell?ed|rejected|declined|refused|retracted|annulled|terminated|zuruckgezogen|storniert|abgelehnt|retiree?"),
            Request.Status.EXPIRED, new Wording("expired|lapsed|abgelaufen"));

    private RegisterWords() {}

    /** Several together are a hybrid site, but pumped hydro is storage. */
    static Request.Technology technology(String cell) {
        String words = cell.toLowerCase(Locale.ROOT);
        List<Request.Technology> found = TECHNOLOGIES.keySet().stream()
                .filter(one -> requireNonNull(TECHNOLOGIES.get(one)).isIn(words))
                .toList();
        return words.contains("pumped")
                ? Request.Technology.STORAGE
                : found.isEmpty()
                        ? Request.Technology.UNKNOWN
                        : found.size() == 1 ? found.get(0) : Request.Technology.HYBRID;
    }

    static Optional<Request.Status> status(String cell) {
        return STATUSES.keySet().stream()
                .filter(one -> requireNonNull(STATUSES.get(one)).names(cell.toLowerCase(Locale.ROOT)))
                .findFirst();
    }
}
