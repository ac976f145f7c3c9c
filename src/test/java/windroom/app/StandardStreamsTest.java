package windroom.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardStreamsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            437   | IBM437         | Ik″ ≤ 5 – 3 m³ at 20° … 4 €  | Ik" ≤ 5 - 3 m3 at 20° ... 4 EUR
            850   | IBM850         | Falköping 0.5 Ω, cos φ ≥ 0.9 | Falköping 0.5 ohm, cos phi >= 0.9
            852   | IBM852         | Łódź − 2                     | Łódź - 2
            866   | IBM866         | Ветер é                      | Ветер <U+00E9>
            1252  | windows-1252   | 4 € – Ж                      | 4 € – <U+0416>
            932   | windows-31j    | 風力 m²                      | 風力 m2
            936   | GBK            | 风电 😀                      | 风电 <U+1F600>
            949   | x-windows-949  | 풍력                         | 풍력
            65001 | UTF-8          | Ik″ Ветер 风 😀              | Ik″ Ветер 风 😀
            57002 | US-ASCII       | 20° ±1                       | 20deg +/-1
            """)
    void aReaderOfAnyCodePageGetsEverySignOrItsSpelling(String page, String charset, String text, String read)
            throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (Writer writer = StandardStreams.encoded(bytes, StandardStreams.ofCodePage(page))) {
            writer.write(text);
        }
        assertThat(bytes.toString(Charset.forName(charset))).isEqualTo(read);
    }
}
