package windroom.app;

import static java.util.Map.entry;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

/** Writes in a narrow encoding, and spells out a sign that it lacks where Java would put a question mark. */
final class SpellingWriter extends Writer {
    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            entry("−", "-"),
            entry("–", "-"),
            entry("—", "-"),
            entry("·", "."),
            entry("•", "*"),
            entry("×", "x"),
            entry("″", "\""),
            entry("’", "'"),
            entry("°", "deg"),
            entry("±", "+/-"),
            entry("≤", "<="),
            entry("≥", ">="),
            entry("→", "->"),
            entry("√", "sqrt"),
            entry("Ω", "ohm"),
            entry("µ", "u"),
            entry("φ", "phi"),
            entry("Δ", "delta "),
            entry("€", "EUR"),
            entry("£", "GBP"));

    private final Writer out;
    private final CharsetEncoder encoder;

    SpellingWriter(OutputStream stream, Charset encoding) {
        out = new OutputStreamWriter(stream, encoding);
        encoder = encoding.newEncoder();
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        for (int sign : new String(text, from, length).codePoints().toArray()) {
            out.write(spelt(sign));
        }
    }

    private String spelt(int sign) {
        String text = Character.toString(sign);
        if (sign < 128 || encoder.canEncode(text)) {
            return text;
        }
        // The normal form turns ² into 2 and … into three dots.
        String plain = SPELLINGS.getOrDefault(text, Normalizer.normalize(text, Normalizer.Form.NFKC));
        return encoder.canEncode(plain) ? plain : String.format(Locale.ROOT, "<U+%04X>", sign);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
