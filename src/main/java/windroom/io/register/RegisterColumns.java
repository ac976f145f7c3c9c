package windroom.io.register;

import java.util.Collections;
import java.util.List;
import windroom.grid.Pipeline;
import windroom.io.importing.ColumnRole;
import windroom.io.importing.HeadedTable;

/** The columns of a register, each with the headings that it goes by. */
final class RegisterColumns {
    private static final String UNIT = "(m ?w|k ?w|m ?va|k ?va|m ?wp|k ?wp|mwe|m ?ws)";

    static final ColumnRole SITE = ColumnRole.of(
                    "Site",
                    "(.* )?(bus|busbar|node|knoten|po[ci]|pcc|nap|(inter)?connection (point|site|location)|points? of (inter)?connection|\\w*anschlusspunkt|\\w*verknupfungspunkt|anslutningspunkt|point de raccordement)( id| name| no| number| nr)?",
                    "(.* )?(substation|station|primary|umspannwerk|poste)( id| name| or .*line)?",
                    "(.* )?(site|location|standort|supply point)( id| name)?")
            .butNot("voltage|kv|at");
    static final ColumnRole POWER = ColumnRole.of(
                    "Power",
                    "(.* )?(export|mec|einspeise\\w*|net " + UNIT + "|mw increase)( .*)?",
                    "((requested|connection|installed) )?(power|capacity|size|\\w*leistung|effekt|puissance|potencia|vermogen)( in)? "
                            + UNIT + "|" + UNIT,
                    "(.* )?" + UNIT + "( .*)?",
                    "(.* )?(power|capacity|size|\\w*leistung|effekt|puissance|potencia|vermogen|p)( .*)?")
            .butNot("import|bezug\\w*|[km] ?wh|change|already|mpan|msid|factor|date|status");
    static final ColumnRole POWER_UNIT = ColumnRole.of(
            "Unit",
            "((power|capacity|size) )?(units?|uom|\\w*einheit|unite|unidad|eenheid|enhet)( of measure(ment)?)?");
    static final ColumnRole IMPORT = ColumnRole.of("Import limit", "(.* )?(import|mic|bezug\\w*)( .*)?")
            .butNot("change|mpan|msid|date|[km] ?wh");
    static final ColumnRole TECHNOLOGY = ColumnRole.of(
                    "Technology",
                    "(.* )?(technology|tech|technologie|tecnologia|teknik|fuel|energietrager|anlagenart|filiere|energy source|(plant|generation|resource) type)( type)?( \\d)?",
                    "(.* )?(type|kind|typ|art|tipo|source|category)( \\d)?")
            .butNot("agreement|service|contract|attachment");
    static final ColumnRole STATUS = ColumnRole.of(
            "Status",
            "((request|application|project|connection|queue) )?(status|statut|estado)",
            "(.* )?(status|stand|statut|estado|etat|decision)",
            "(.* )?(state|stage)");
    static final ColumnRole DATE = ColumnRole.of(
                    "Date",
                    "(.* )?(eingang\\w*|antragsdatum|received?|submitted|applied|requested|(queue|request|application) date|date of (ir|request|application))( date| on)?|date|datum",
                    "(.* )?(date|datum|fecha|data|eingang\\w*|received|submitted|applied|\\w+datum)( .*)?")
            .butNot(
                    "withdraw\\w*|service|operation|op|line|effective|updated|done|connected|energi\\w*|^connection date|inbetrieb\\w*");
    static final ColumnRole WITHDRAWN = ColumnRole.of("Withdrawn on", "(withdraw(n|al)|w d) (date|on)|date withdrawn");
    static final ColumnRole YEAR = ColumnRole.of(
            "Year",
            "(.* )?(year|jahr|inbetriebnahme\\w*|cod|effective from|(in service|on ?line|operation|op|energi[sz]ation|^connection) date)");
    static final ColumnRole LENGTH =
            ColumnRole.of("Own line", "(.* )?(km|miles|length|distance|own line|own cable|\\w*lange|entfernung)( .*)?");
    static final ColumnRole REFERENCE = ColumnRole.of(
                    "Reference",
                    "(.* )?(reference|ref|referenz|referencia|aktenzeichen|kennung)( .*)?|(project|request|queue) (id|no|number)|(queue )?pos(ition)?",
                    "(.* )?(id|no|nr|number|nummer|\\w+nummer)|request|application|antrag|vorgang",
                    "project")
            .butNot("yes");
    static final ColumnRole APPLICANT = ColumnRole.of(
                    "Applicant",
                    "(.* )?(applicant|customer|client|developer|company|antragsteller(in)?|kunde|betreiber|kund|demandeur|solicitante|owner)( name)?",
                    "(project |alternative )?name|project|projekt")
            .butNot("transmission");
    static final ColumnRole ADDRESS = ColumnRole.of("Address", "(postal )?address|adresse|anschrift");
    static final ColumnRole WIND = asset("Wind", "wind");
    static final ColumnRole SOLAR = asset("Solar", "solar|pv");
    static final ColumnRole STORAGE = asset("Storage", "storage|battery|speicher");

    static final HeadedTable.Kind TABLE = new HeadedTable.Kind(
            List.of(
                    SITE,
                    POWER,
                    POWER_UNIT,
                    IMPORT,
                    TECHNOLOGY,
                    STATUS,
                    WITHDRAWN,
                    DATE,
                    YEAR,
                    LENGTH,
                    REFERENCE,
                    APPLICANT,
                    ADDRESS,
                    WIND,
                    SOLAR,
                    STORAGE),
            roles -> roles.contains(SITE) && !Collections.disjoint(roles, List.of(POWER, IMPORT, WIND, SOLAR, STORAGE)),
            "the columns \"Site\" (a bus) and \"MW\"",
            RegisterReader.MOST_MEGABYTES,
            Pipeline.MOST_REQUESTS);

    private RegisterColumns() {}

    private static ColumnRole asset(String label, String words) {
        return ColumnRole.of(
                label + " installed", "(installed )?(" + words + ")( installed| capacity| power)? " + UNIT);
    }
}
