package windroom.io.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import windroom.io.importing.Guesses;
import windroom.resource.Quantity;
import windroom.testing.WindFiles;

class PriceSeriesTest {
    @ParameterizedTest
    @CsvSource({
        "Day-ahead price [EUR/MWh], 1",
        "Preis (€/MWh), 1",
        "spot_eur_mwh, 1",
        "Price (ct/kWh), 10",
        "Price ($/kWh), 1000",
        "Price, 1"
    })
    void aPriceIsKnownByItsNameOrUnitAndMayBeNegative(String header, double factor, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve("prices.csv"),
                WindFiles.hourly(
                        "time," + header,
                        IntStream.range(0, 48)
                                .mapToDouble(hour -> hour * 7 % 40 - 5)
                                .toArray(),
                        (time, price) -> time + "," + price));
        SeriesReader.Reading reading = WindFiles.read(file, new Guesses(Map.of()));
        assertThat(reading.quantity()).isEqualTo(Quantity.PRICE);
        assertThat(reading.series().value(0)).isEqualTo(-5 * factor);
    }
}
