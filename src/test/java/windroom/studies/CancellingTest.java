package windroom.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import windroom.io.open.ProjectSources;
import windroom.progress.Progress;
import windroom.project.NamedStudy;
import windroom.project.Project;

@Tag("slow")
class CancellingTest {
    private static final Project EVERY_STUDY = ProjectSources.open(
                    Path.of("src/test/resources/format-1-every-study.windroom"))
            .project();

    static Stream<String> studies() {
        return EVERY_STUDY.studies().stream().map(NamedStudy::name);
    }

    /** The moment is counted in the study's own looks at the switch, so that no clock is involved. */
    @ParameterizedTest
    @MethodSource("studies")
    void aStudyCancelledAtAnyMomentStopsAndGivesNoResult(String name) {
        var random = new Random(name.hashCode());
        for (int round = 0; round < 6; round++) {
            int moment = (int) Math.exp(random.nextDouble(Math.log(20_000)));
            var looks = new AtomicInteger();
            Throwable ending = catchThrowable(() -> EVERY_STUDY
                    .study(name)
                    .orElseThrow()
                    .study()
                    .run(
                            EVERY_STUDY.inputs(),
                            1,
                            new Progress((fraction, doing) -> {}, () -> looks.incrementAndGet() > moment, 1)));
            assertThat(ending instanceof CancellationException)
                    .as("%s at look %d: %s", name, moment, ending)
                    .isEqualTo(looks.get() > moment);
            assertThat(looks.get()).isLessThanOrEqualTo(moment + 1);
        }
    }
}
