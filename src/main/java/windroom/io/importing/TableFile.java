package windroom.io.importing;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import windroom.io.sheet.Separator;
import windroom.io.sheet.Sheet;
import windroom.io.sheet.Sheets;

/** Opens the text of a table, in the encoding and at the separator that are detected or that the user chose. */
public final class TableFile {
    private TableFile() {}

    /** The function detects the separator from the start of the text. */
    public static Sheet text(Sheets sheets, Function<String, Separator> detect, Guesses guesses) {
        List<Charset> encodings = Stream.concat(
                        Stream.of(sheets.encoding()),
                        Stream.of(
                                        "UTF-8",
                                        "UTF-16LE",
                                        "UTF-16BE",
                                        "windows-1252",
                                        "windows-1250",
                                        "windows-1251",
                                        "Shift_JIS",
                                        "GBK")
                                .filter(Charset::isSupported)
                                .map(Charset::forName))
                .distinct()
                .toList();
        Charset encoding = guesses.settle(Guess.ENCODING, sheets.encoding(), encodings, Charset::name);
        return sheets.text(
                encoding,
                guesses.settle(
                        Guess.SEPARATOR,
                        detect.apply(sheets.headText(encoding)),
                        List.of(Separator.values()),
                        option -> option.label));
    }
}
