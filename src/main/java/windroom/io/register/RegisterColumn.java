package windroom.io.register;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import windroom.io.series.Vocabulary;
import windroom.io.sheet.SheetRow;

/** The columns of a register, each with the headings that it goes by: the surest first. */
enum RegisterColumn {
    DATE("(.* )?(date|datum|fecha|data|eingang\\w*|received|submitted|applied( on)?|\\w+datum)( .*)?"),
    STATUS("(.* )?(status|state|stage|stand|statut|estado|etat|decision)"),
    TECHNOLOGY(
            "(.* )?(technology|tech|technologie|tecnologia|teknik|fuel|energietrager|anlagenart|filiere)( type)?",
            "(.* )?(type|kind|typ|art|tipo|source|category)"),
    LENGTH("(.* )?(km|length|distance|own line|own cable|lange|entfernung)( .*)?"),
    POWER(
            "(.* )?(mw|kw|m w|k w|mwp|kwp|k wp|m wp|mva|kva|k va)( .*)?",
            "(.* )?(power|capacity|size|\\w*leistung|effekt|puissance|potencia|vermogen|p)( .*)?"),
    SITE(
            "(.* )?(bus|busbar|node|knoten|poc|pcc|nap|connection point|point of connection|\\w*anschlusspunkt|\\w*verknupfungspunkt|anslutningspunkt|point de raccordement)( id| name| no| number| nr)?",
            "(.* )?(site|substation|station|location|standort|umspannwerk|poste)( id| name)?"),
    REFERENCE(
            "(.* )?(reference|ref|referenz|referencia|aktenzeichen|kennung)( .*)?",
            "(.* )?(id|no|nr|number|nummer|\\w+nummer)|request|application|antrag|vorgang"),
    APPLICANT(
            "(.* )?(applicant|customer|client|developer|company|antragsteller(in)?|kunde|betreiber|kund|demandeur|solicitante|owner)( name)?",
            "(project )?name|project|projekt");

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable list of patterns.
    private final List<Pattern> headings;

    RegisterColumn(String... headings) {
        this.headings = Stream.of(headings).map(Pattern::compile).toList();
    }

    /** Where each is in a row of headings. No cell serves twice. */
    static Map<RegisterColumn, Integer> in(SheetRow row) {
        Map<RegisterColumn, Integer> places = new EnumMap<>(RegisterColumn.class);
        List<String> cells = row.cells().stream().map(Vocabulary::words).toList();
        for (int rank = 0; rank < 2; rank++) {
            for (RegisterColumn column : values()) {
                for (int place = 0; place < cells.size() && rank < column.headings.size(); place++) {
                    if (!places.containsValue(place)
                            && column.headings
                                    .get(rank)
                                    .matcher(cells.get(place))
                                    .matches()) {
                        places.putIfAbsent(column, place);
                    }
                }
            }
        }
        return places;
    }

    static boolean isHeader(SheetRow row) {
        return in(row).keySet().containsAll(List.of(POWER, SITE));
    }
}
