package windroom.io.series;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import windroom.grid.Element;
import windroom.input.BadInput;
import windroom.input.Require;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.SheetRow;
import windroom.io.sheet.Sheets;
import windroom.progress.Progress;
import windroom.text.Words;

/** A table that says which profile each load or plant follows. */
final class AssignmentFile {
    private static final int MOST_MEGABYTES = 20;
    private static final Pattern KIND = Pattern.compile("kind|type|element (kind|type)|typ|art");
    private static final Pattern BUS = Pattern.compile("(bus|node|substation|knoten)( id| name| number| no)?");
    private static final Pattern ELEMENT =
            Pattern.compile("id|name|element|meter|(element|load|generator|plant)( id| name)?");
    private static final Pattern ACTIVE = Pattern.compile("(p )?(profile?|column|series)( p| name)?");
    private static final Pattern REACTIVE = Pattern.compile("(q|reactive)( profile?| column)?|(profile?|column) q");

    private final Sheet sheet;
    private final ProfileMatching matching;
    private final List<String> strays = new ArrayList<>();
    private final Map<Pattern, Integer> places = new HashMap<>();
    private @Nullable SheetRow header;
    private int rows;

    private AssignmentFile(Sheet sheet, ProfileMatching matching) {
        this.sheet = sheet;
        this.matching = matching;
    }

    static void read(Path file, ProfileMatching matching, Guesses guesses) {
        var table = BadInput.inside(file.toString(), () -> {
            var found = new AssignmentFile(sheetOf(new Sheets(file, MOST_MEGABYTES)), matching);
            found.sheet.read(new BitSet(), found::take, Progress.silent());
            Require.that(found.rows > 0, "", "has no row under its header");
            Require.that(
                    found.strays.size() < found.rows,
                    "",
                    "has no row that gives a profile to a load or plant of this network; the first is "
                            + found.strays.stream().findFirst().orElse(""));
            return found;
        });
        if (!table.strays.isEmpty()) {
            guesses.note(ProfileMatching.NOTE + file.getFileName()
                    + " has rows that name no profile, or no load or plant of the network. They are left out: "
                    + Words.list(table.strays) + ".");
        }
    }

    private static Sheet sheetOf(Sheets sheets) {
        return sheets.withHeader(AssignmentFile::isHeader)
                .orElseThrow(
                        () -> new BadInput(
                                "",
                                "needs a header with the column \"profile\" and one of \"bus\", \"id\" and \"name\"; \"kind\" may say load or generator"));
    }

    private static int find(SheetRow header, Pattern name) {
        return IntStream.range(0, header.width)
                .filter(column ->
                        name.matcher(Vocabulary.words(header.cell(column))).matches())
                .findFirst()
                .orElse(-1);
    }

    private static boolean isHeader(SheetRow row) {
        return find(row, ACTIVE) >= 0 && (find(row, BUS) >= 0 || find(row, ELEMENT) >= 0);
    }

    private String cell(SheetRow row, Pattern column) {
        return row.cell(places.computeIfAbsent(column, name -> find(requireNonNull(header), name)));
    }

    private boolean take(SheetRow row) {
        if (header == null) {
            header = isHeader(row) ? row : null;
        } else if (!row.cells().equals(header.cells())) {
            rows++;
            BadInput.inside(sheet.place(row.line), () -> assign(row));
        }
        return true;
    }

    private boolean assign(SheetRow row) {
        if (cell(row, ACTIVE).isEmpty()) {
            return leaveOut(row);
        }
        Optional<ProfileMatching.Kind> kind = Optional.of(cell(row, KIND))
                .filter(text -> !text.isEmpty())
                .map(text -> ProfileMatching.Kind.named(text)
                        .orElseThrow(() ->
                                new BadInput("", "the kind must be load or generator, not " + Words.quoted(text))));
        String own = cell(row, ELEMENT);
        List<Element> elements = own.isEmpty() ? matching.atBus(cell(row, BUS), kind) : matching.element(own, kind);
        if (elements.isEmpty()) {
            return leaveOut(row);
        }
        ProfileHeading active = column(cell(row, ACTIVE), false);
        Optional<ProfileHeading> reactive =
                Optional.of(cell(row, REACTIVE)).filter(text -> !text.isEmpty()).map(text -> column(text, true));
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
        strays.add(sheet.place(row.line) + " (" + row.text() + ")");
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
