package windroom.resource;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.ZoneOffset;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import windroom.io.project.ProjectFile;
import windroom.project.Project;
import windroom.project.StarterData;
import windroom.testing.WindFiles;

class WindSiteTest {
    private static final Turbine TYPE = StarterData.turbines().get(1);

    private static WindSite site(long seed, int firstHour) {
        var series = new Series(
                LongStream.range(firstHour, firstHour + 8760)
                        .map(hour -> 3600 * hour)
                        .toArray(),
                WindFiles.speeds(seed, 8760, 2, 8),
                ZoneOffset.UTC);
        return WindClimate.of(series).site("site " + seed, "", 80, Shear.OPEN_LAND, 1.225);
    }

    @Test
    void aRecordFollowsItsEditedFits() {
        WindSite site = site(1, 0);
        Hourly measured = requireNonNull(site.record());
        Hourly calmer = requireNonNull(site.times(0.8).hours());
        LongStream.range(0, 8760)
                .forEach(hour -> assertThat(calmer.at(hour)).isCloseTo(0.8 * measured.at(hour), within(0.01)));
        assertThat(site.times(0.8).record()).isEqualTo(measured);
        assertThat(site.times(0.8).capacityFactor(TYPE))
                .isCloseTo(
                        LongStream.range(0, 8760)
                                .mapToDouble(hour -> TYPE.curve()
                                        .output(0.8
                                                * measured.at(hour)
                                                * site.shear().factor(80, TYPE.hubHeightM())))
                                .average()
                                .orElseThrow(),
                        withinPercentage(0.2));
    }

    @Test
    void onlyTheUntouchedExampleIsAPlaceholder() {
        WindSite example = WindSite.PLACEHOLDER;
        assertThat(example.times(0.9).isPlaceholder()).isTrue();
        assertThat(example.entering(site(1, 0).months()).isPlaceholder()).isFalse();
        assertThat(site(1, 0).isPlaceholder()).isFalse();
    }

    @Test
    void aSiteIsStoredWholeInUnderTwoBytesAnHourBeforeBase64() {
        Project plain = Project.blank();
        Project project = plain.plusWindSite(site(1, 5), false);
        assertThat(ProjectFile.read(ProjectFile.write(project))).isEqualTo(project);
        assertThat(ProjectFile.write(project).length()
                        - ProjectFile.write(plain).length())
                .isLessThan(8760 * 2 * 4 / 3);
    }
}
