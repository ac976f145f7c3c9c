package windroom.io.sheet;

import java.text.DateFormatSymbols;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names of months, weekdays and zones that turn up inside dates. */
final class CalendarWords {
    static final Map<String, Integer> ZONE_MINUTES = zones(
            "z 0 utc 0 gmt 0 wet 0 west 60 bst 60 cet 60 mez 60 cest 120 mesz 120 eet 120 eest 180 est -300 edt -240 cdt -300 cst -360 mdt -360 mst -420 pdt -420 pst -480 aest 600 aedt 660 jst 540");

    private static final Map<String, Integer> ENGLISH = names("en");

    private CalendarWords() {}

    /** Loading these takes a while, and few files need them. */
    private static final class Foreign {
        static final Map<String, Integer> NAMES = names("de fr es it pt nl sv da nb fi pl cs ro hu tr ru el");
    }

    private static Map<String, Integer> zones(String pairs) {
        String[] parts = pairs.split(" ", -1);
        return IntStream.range(0, parts.length / 2)
                .boxed()
                .collect(Collectors.toMap(pair -> parts[2 * pair], pair -> Integer.valueOf(parts[2 * pair + 1])));
    }

    /** Months count from 1; a weekday is 0. */
    private static Map<String, Integer> names(String languages) {
        Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : languages.split(" ", -1)) {
            var symbols = DateFormatSymbols.getInstance(Locale.forLanguageTag(language));
            for (int month = 0; month < 12; month++) {
                String full = plain(symbols.getMonths()[month]);
                for (String name : List.of(
                        full, plain(symbols.getShortMonths()[month]), full.substring(0, Math.min(3, full.length())))) {
                    names.putIfAbsent(name, month + 1);
                }
            }
            Stream.of(symbols.getWeekdays(), symbols.getShortWeekdays())
                    .flatMap(Arrays::stream)
                    .forEach(day -> names.putIfAbsent(plain(day), 0));
        }
        return names;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace(".", "");
    }

    private static int find(String word) {
        Integer english = ENGLISH.get(word);
        return english != null ? english : Foreign.NAMES.getOrDefault(word, -1);
    }

    /** From 1; 0 or less if it names no month. */
    static int month(String word) {
        return find(word);
    }

    /** Of other languages only the short forms are known, which keeps titles from loading all the names. */
    static boolean isWeekday(String word) {
        return ENGLISH.getOrDefault(word, -1) == 0 || (word.length() == 2 && find(word) == 0);
    }
}
