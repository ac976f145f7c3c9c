package windroom.io.sheet;

import java.util.Locale;

/** Reads one date or time from its numbers and words, whatever signs stand between them. */
final class StampScanner {
    private final String text;

    /** The same, to be read without a check at every sign. A million rows pass through here. */
    private final char[] signs;

    private int at;
    private int value;
    private final int[] date = new int[3];
    private int dateParts;
    private int monthByName;
    private final int[] clock = new int[3];
    private int clockParts;
    private boolean roundUp;
    /** 0 or 12 on a twelve-hour clock. */
    private int halfDay = -1;

    private int offsetMinutes = Integer.MIN_VALUE;
    private int strangeWords;

    StampScanner(String text) {
        this.text = text;
        signs = text.toCharArray();
    }

    long scan() {
        while (at < signs.length) {
            char sign = signs[at];
            if (isDigit(sign)) {
                if (!takeNumber()) {
                    return Stamp.NONE;
                }
            } else if (Character.isLetter(sign)) {
                if (!takeWord()) {
                    return Stamp.NONE;
                }
            } else if (sign == ';' || sign == '|' || sign == '\t') {
                return Stamp.NONE;
            } else if (clockParts > 0 && endsInterval(sign)) {
                break;
            } else if (clockParts > 1 && (sign == '+' || sign == '-' || sign == '−') && isDigit(peek(1))) {
                takeOffset(sign == '+' ? 1 : -1);
            } else {
                at++;
            }
        }
        return finish();
    }

    private char peek(int ahead) {
        return at + ahead >= 0 && at + ahead < signs.length ? signs[at + ahead] : ' ';
    }

    private static boolean isDigit(char sign) {
        return sign < 128 ? sign >= '0' && sign <= '9' : Character.isDigit(sign);
    }

    private boolean endsInterval(char sign) {
        return sign == '–'
                || sign == '~'
                || (sign == '/' && dateIsFull())
                || (sign == '-' && (peek(1) == ' ' || (dateParts == 0 && peek(-1) != ' ')));
    }

    private boolean dateIsFull() {
        return dateParts >= (monthByName > 0 ? 2 : 3);
    }

    /** Reads up to so many digits into {@link #value}, and returns how many there were. */
    private int digits(int most) {
        int from = at;
        for (value = 0; at - from < most && isDigit(peek(0)); at++) {
            value = 10 * value + (signs[at] < 128 ? signs[at] - '0' : Character.digit(signs[at], 10));
        }
        return at - from;
    }

    private boolean takeNumber() {
        int length = 1;
        while (isDigit(peek(length))) {
            length++;
        }
        if (length >= 8 && dateParts == 0 && clockParts == 0) {
            for (; dateParts < 3; dateParts++) {
                digits(dateParts == 0 ? 4 : 2);
                date[dateParts] = value;
            }
            return length % 2 == 0;
        }
        if (clockParts == 3 && (peek(-1) == '.' || peek(-1) == ',')) {
            roundUp = peek(0) >= '5';
            at += length;
            return true;
        }
        boolean inClock = (peek(length) == ':' && length <= 2) || (clockParts > 0 && peek(-1) == ':');
        if (inClock || dateIsFull()) {
            // Anything else after a date is another cell.
            boolean follows = clockParts == 0
                    ? inClock || peek(-1) != ','
                    : (length == 2 || inClock) && peek(-1) != ',' && peek(-1) != ' ';
            if (!follows || offsetMinutes != Integer.MIN_VALUE) {
                return false;
            }
            for (int end = at + length; at < end; clockParts++) {
                if (clockParts == 3) {
                    return false;
                }
                digits(2 - (end - at) % 2);
                clock[clockParts] = value;
            }
            return true;
        }
        digits(4);
        date[dateParts++] = value;
        return length <= 4;
    }

    private void takeOffset(int sign) {
        at++;
        digits(2);
        int hours = value;
        at += peek(0) == ':' ? 1 : 0;
        digits(2);
        offsetMinutes = sign * (60 * hours + value);
    }

    private boolean takeWord() {
        int from = at;
        while (Character.isLetter(peek(0))) {
            at++;
        }
        if (at - from == 1 && text.charAt(from) == 'T' && from > 0) {
            return true;
        }
        String word = text.substring(from, at).toLowerCase(Locale.ROOT);
        Integer zoneMinutes = CalendarWords.ZONE_MINUTES.get(word);
        if (clockParts > 0 && (word.equals("am") || word.equals("pm") || word.equals("a") || word.equals("p"))) {
            halfDay = word.startsWith("a") ? 0 : 12;
        } else if (zoneMinutes != null && from > 0) {
            offsetMinutes = offsetMinutes == Integer.MIN_VALUE ? zoneMinutes : offsetMinutes;
        } else if (dateIsFull()) {
            return ++strangeWords <= 3;
        } else if (word.length() > 2
                && text.chars().filter(Character::isDigit).count() >= 3
                && CalendarWords.month(word) > 0) {
            monthByName = CalendarWords.month(word);
        } else if (from == 0 ? !CalendarWords.isWeekday(word) : word.length() > 3) {
            return false;
        }
        return true;
    }

    private long finish() {
        int hour = halfDay >= 0 && clock[0] <= 12 ? clock[0] % 12 + halfDay : clock[0];
        boolean clockOnly = dateParts == 0 && monthByName == 0 && clockParts > 1;
        if (clock[1] > 59 || clock[2] > 60 || !(clockOnly || dateIsFull()) || (monthByName > 0 && dateParts > 2)) {
            return Stamp.NONE;
        }
        int seconds = 3600 * hour + 60 * clock[1] + clock[2] + (roundUp ? 1 : 0);
        long stamp;
        if (monthByName > 0) {
            int year = date[0] > 31 ? 0 : 1;
            stamp = Stamp.of(DateOrder.fullYear(date[year]), monthByName, date[1 - year], seconds);
        } else {
            stamp = Stamp.of(date[0], date[1], date[2], seconds);
        }
        if (stamp == Stamp.NONE || !(clockOnly || DateOrder.anyReads(stamp))) {
            return Stamp.NONE;
        }
        return offsetMinutes == Integer.MIN_VALUE ? stamp : Stamp.withOffset(stamp, offsetMinutes);
    }
}
