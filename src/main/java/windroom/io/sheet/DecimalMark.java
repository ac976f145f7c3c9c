package windroom.io.sheet;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which sign starts the decimals. The other may then group thousands. */
public enum DecimalMark {
    POINT('.', "Point (1.5)"),
    COMMA(',', "Comma (1,5)");

    private static final Pattern EITHER =
            Pattern.compile("[+-]?(?:\\p{Sc}\\h*-?)?[1-9]\\d{0,2}[.,]\\d{3}\\h*[a-zA-Z%/\\p{Sc}]*");

    final char sign;
    public final String label;

    DecimalMark(char sign, String label) {
        this.sign = sign;
        this.label = label;
    }

    /** Whether the one sign in a text such as "1,250" could as well group thousands. */
    public static boolean isAmbiguous(String cell) {
        return EITHER.matcher(cell).matches();
    }

    /** By the cells that can be read only one way; empty if there are none. */
    public static Optional<DecimalMark> shownBy(Stream<String> cells) {
        int votes = cells.filter(cell -> !isAmbiguous(cell) && CellKind.of(cell) == CellKind.NUMBER)
                .mapToInt(cell -> {
                    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
                    if (last < 0) {
                        return 0;
                    }
                    boolean repeated = cell.indexOf(cell.charAt(last)) != last;
                    return (cell.charAt(last) == '.') != repeated ? 1 : -1;
                })
                .sum();
        return votes == 0 ? Optional.empty() : Optional.of(votes > 0 ? POINT : COMMA);
    }

    /** As {@link #shownBy}; where nothing shows it, the sign that is used is taken for the decimal mark. */
    public static DecimalMark of(List<String> cells) {
        return shownBy(cells.stream())
                .orElseGet(
                        () -> cells.stream().anyMatch(cell -> isAmbiguous(cell) && cell.contains(",")) ? COMMA : POINT);
    }
}
