package windroom.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordYearsTest {
    private static final long JULY_2021 = 24 * LocalDate.of(2021, 7, 1).toEpochDay();

    @Test
    void aRecordFromJulyToJuneIsWholeYearsAndAGapTakesAnotherYearsHour() {
        int[] counts = IntStream.range(0, 2 * 8760).toArray();
        counts[5] = Hourly.GAP;
        var years = new RecordYears(new Hourly(JULY_2021, ZoneOffset.UTC, 0, counts), "series");
        assertThat(years.years()).isEqualTo(2);
        assertThat(years.value(0, 24 * 181)).isZero();
        assertThat(years.value(0, 0)).isEqualTo(24 * 184);
        assertThat(years.value(0, 24 * 181 + 5)).isEqualTo(8760 + 5);
    }

    @Test
    void anHourOfTheDayThatIsAlwaysMissingIsNamed() {
        int[] counts = IntStream.range(0, 8760)
                .map(hour -> hour % 24 == 3 ? Hourly.GAP : 1)
                .toArray();
        assertThatThrownBy(() -> new RecordYears(new Hourly(JULY_2021, ZoneOffset.UTC, 0, counts), "series"))
                .hasMessageContaining("no value at 3:00");
    }
}
