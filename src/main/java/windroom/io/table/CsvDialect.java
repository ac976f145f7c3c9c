package windroom.io.table;

import windroom.text.Numbers;

/** The marks by which a spreadsheet parts columns and reads numbers. */
public record CsvDialect(char separator, char decimalMark) {
    /** For scripts, and the same on every machine. */
    public static final CsvDialect PLAIN = new CsvDialect(',', '.');

    /** Excel follows the regional settings of Windows, which the launcher hands on. Elsewhere it is plain. */
    public static CsvDialect ofUser() {
        return of(System.getProperty("windroom.listSeparator", ","), System.getProperty("windroom.decimalMark", "."));
    }

    static CsvDialect of(String listSeparator, String decimalMark) {
        // Excel too turns to a semicolon where the two marks are set alike.
        boolean usable = listSeparator.matches("[^\"\\r\\n#]") && !listSeparator.equals(decimalMark);
        return new CsvDialect(usable ? listSeparator.charAt(0) : ';', decimalMark.equals(",") ? ',' : '.');
    }

    CsvDialect tabbed() {
        return new CsvDialect('\t', decimalMark);
    }

    String number(double value) {
        String text = Numbers.plain(value).replace('.', decimalMark);
        // Windroom would refuse 1,250 if it were pasted back, since that could mean 1250.
        return Numbers.hasAmbiguousComma(text) ? text + "0" : text;
    }
}
