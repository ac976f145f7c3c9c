package windroom.io.series.profile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import windroom.grid.Element;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.importing.ColumnRole;
import windroom.io.importing.Guesses;
import windroom.io.importing.HeadedTable;
import windroom.io.sheet.SheetRow;
import windroom.text.Words;

/** A table that says which profile each load or plant follows. */
final class AssignmentFile {
    private static final ColumnRole ACTIVE = ColumnRole.of("Profile", "(p )?(profile?|column|series)( p| name)?");
    private static final ColumnRole BUS = ColumnRole.of("Bus", "(bus|node|substation|knoten)( id| name| number| no)?");
    private static final ColumnRole ELEMENT =
            ColumnRole.of("Element", "id|name|element|meter|(element|load|generator|plant)( id| name)?");
    private static final ColumnRole KIND = ColumnRole.of("Kind", "kind|type|element (kind|type)|typ|art");
    private static final ColumnRole REACTIVE =
            ColumnRole.of("Q profile", "(q|reactive)( profile?| column)?|(profile?|column) q");
    private static final HeadedTable.Kind TABLE = new HeadedTable.Kind(
            List.of(ACTIVE, BUS, ELEMENT, KIND, REACTIVE),
            roles -> roles.contains(ACTIVE) && (roles.contains(BUS) || roles.contains(ELEMENT)),
            "the column \"profile\" and one of \"bus\", \"id\" and \"name\"",
            20,
            500_000);

    private final HeadedTable table;
    private final ProfileMatching matching;
    private final List<String> strays = new ArrayList<>();

    private AssignmentFile(Path file, ProfileMatching matching) {
        this.matching = matching;
        table = new HeadedTable(file, TABLE, new Guesses(Map.of()));
        table.rows.forEach(row -> BadInput.inside(table.sheet.place(row.line), () -> assign(row)));
        Require.that(
                strays.size() < table.rows.size(),
                "",
                "has no row that gives a profile to a load or plant of this network; the first is "
                        + strays.stream().findFirst().orElse(""));
    }

    static void read(Path file, ProfileMatching matching, Guesses guesses) {
        List<String> strays = BadInput.inside(file.toString(), () -> new AssignmentFile(file, matching)).strays;
        if (!strays.isEmpty()) {
            guesses.note(ProfileMatching.NOTE + file.getFileName()
                    + " has rows that name no profile, or no load or plant of the network. They are left out: "
                    + Words.list(strays) + ".");
        }
    }

    private boolean assign(SheetRow row) {
        if (table.cell(row, ACTIVE).isEmpty()) {
            return leaveOut(row);
        }
        Optional<ProfileMatching.Kind> kind = Optional.of(table.cell(row, KIND))
                .filter(text -> !text.isEmpty())
                .map(text -> ProfileMatching.Kind.named(text)
                        .orElseThrow(() ->
                                new BadInput("", "the kind must be load or generator, not " + Words.quoted(text))));
        String own = table.cell(row, ELEMENT);
        List<Element> elements =
                own.isEmpty() ? matching.atBus(table.cell(row, BUS), kind) : matching.element(own, kind);
        if (elements.isEmpty()) {
            return leaveOut(row);
        }
        ProfileHeading active = column(table.cell(row, ACTIVE), false);
        Optional<ProfileHeading> reactive = Optional.of(table.cell(row, REACTIVE))
                .filter(text -> !text.isEmpty())
                .map(text -> column(text, true));
        for (Element element : elements) {
            String before = matching.link(element, active, reactive).active();
            Require.that(
                    before.equals(active.name()),
                    "",
                    element.label() + " already follows " + Words.quoted(before) + ", from an earlier row");
        }
        return true;
    }

    private boolean leaveOut(SheetRow row) {
        strays.add(table.sheet.place(row.line) + " (" + row.text() + ")");
        return false;
    }

    private ProfileHeading column(String name, boolean reactive) {
        return matching.column(name, reactive)
                .orElseThrow(() -> new BadInput(
                        "",
                        "there is no profile named " + Words.quoted(name) + "; there are "
                                + Words.list(matching.columnNames())));
    }
}
