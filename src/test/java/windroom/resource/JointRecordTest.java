package windroom.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import windroom.io.project.ProjectFile;
import windroom.project.Project;
import windroom.project.StarterData;
import windroom.testing.WindFiles;

class JointRecordTest {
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
    void independentWindsKeepTheirYieldsAndMultiply() {
        List<WindSite> sites = List.of(site(1, 0), site(2, 0));
        List<Scenarios.Exposure> farms =
                sites.stream().map(site -> site.exposure(0, TYPE)).toList();
        Scenarios joint = JointRecord.of(sites).orElseThrow().scenarios(0, farms);
        Scenarios together = Scenarios.of(farms, Binning.FINE);
        assertThat(joint.expectedOutput(1)).isCloseTo(together.expectedOutput(1), within(1e-6));
        assertThat(IntStream.range(0, joint.size())
                        .mapToDouble(scenario ->
                                joint.probability(scenario) * joint.output(scenario, 0) * joint.output(scenario, 1))
                        .sum())
                .isCloseTo(joint.expectedOutput(0) * joint.expectedOutput(1), within(0.02));
    }

    @Test
    void recordsOfDifferentYearsAreNotJoined() {
        assertThat(JointRecord.of(List.of(site(1, 0), site(2, 8000)))).isEmpty();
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
