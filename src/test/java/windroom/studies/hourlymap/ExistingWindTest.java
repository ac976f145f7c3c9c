package windroom.studies.hourlymap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import windroom.engine.Common;
import windroom.engine.StudyInputs;
import windroom.io.open.Sample;
import windroom.operation.rules.Situation;
import windroom.resource.TurbineLibrary;
import windroom.testing.Grids;

class ExistingWindTest {
    @Test
    void theNetworksOwnFarmIsTheSameWhicheverTypeTheMapIsOf() {
        StudyInputs sample = Sample.FEEDER_33.load().inputs();
        StudyInputs inputs = sample.withNetwork(Grids.withQueuedWind(sample.network(), "18", 1))
                .withTurbines(TurbineLibrary.ALL);
        List<Situation> usual = HourlyMapStudy.USUAL.year(inputs, 1).hours;
        String other = inputs.turbines().get(1).name();

        assertThat(usual.stream().map(hour -> hour.weather()[0]).distinct()).hasSizeGreaterThan(100);
        for (Connecting kind : List.of(Connecting.WIND, Connecting.DEMAND)) {
            HourlyMapStudy study = HourlyMapStudy.USUAL.connecting(kind, inputs).with(Common.TURBINE, other);
            assertThat(study.year(inputs, 1).hours.equals(usual)).as(kind.key()).isTrue();
        }
    }
}
