package windroom.ui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import windroom.io.network.matpower.MatpowerReader;
import windroom.progress.Progress;
import windroom.project.NamedStudy;
import windroom.project.Project;
import windroom.testing.Cases;

/** Staleness, with both threads' work held in queues so that each order of events is exact. */
class DocumentTest {
    private static final double FIRST_LOAD_MW = 2;

    private final Queue<Runnable> background = new ArrayDeque<>();
    private final Queue<Runnable> window = new ArrayDeque<>();
    private final Document document = new Document(
            Project.around("three", MatpowerReader.read(Cases.THREE_BUSES).network()),
            null,
            background::add,
            window::add);
    /** Whether the result was stale, each time that a watcher was told. */
    private final List<Boolean> told = new ArrayList<>();

    @BeforeEach
    void runAndWatch() {
        document.chooseStudy("Capacity map");
        run();
        document.watch(() -> told.add(isStale()));
        told.clear();
    }

    private void run() {
        NamedStudy named = document.study().orElseThrow();
        document.attach(
                named,
                document.project().inputs(),
                document.run(document.project().inputs(), named.study(), Progress.silent()));
    }

    private boolean isStale() {
        return document.isStale(document.study().orElseThrow());
    }

    private void setFirstLoad(double mw) {
        document.edit(project -> project.withNetwork(project.network()
                .withLoads(List.of(
                        project.network().loads().get(0).withPMw(mw),
                        project.network().loads().get(1)))));
    }

    /** Returns how many hashes it took. */
    private int settle() {
        int hashes = 0;
        while (!background.isEmpty()) {
            background.remove().run();
            window.remove().run();
            hashes++;
        }
        return hashes;
    }

    @Test
    void anEqualNetworkIsStaleUntilItsHashArrivesOnTheWindowsThread() {
        setFirstLoad(3);
        settle();
        assertThat(told).containsExactly(true, true);
        told.clear();

        setFirstLoad(FIRST_LOAD_MW);
        assertThat(isStale()).isTrue();
        background.remove().run();
        assertThat(told).containsExactly(true);
        window.remove().run();
        assertThat(told).containsExactly(true, false);
    }

    @Test
    void undoAndRedoAreRightAtOnce() {
        setFirstLoad(3);
        settle();
        setFirstLoad(FIRST_LOAD_MW);
        settle();
        told.clear();

        document.undo();
        document.undo();
        document.redo();
        document.redo();

        assertThat(told).containsExactly(true, false, true, false);
        assertThat(background).isEmpty();
    }

    @Test
    void undoDoesNotWaitForAHashUnderWay() {
        setFirstLoad(3);
        document.undo();

        assertThat(told).containsExactly(true, false);
        settle();
        assertThat(told).last().isEqualTo(false);
    }

    @Test
    void aBurstOfEditsHashesItsFirstAndLastNetworks() {
        List.of(3.0, 4.0, 5.0, FIRST_LOAD_MW).forEach(this::setFirstLoad);

        assertThat(settle()).isEqualTo(2);
        assertThat(told).containsExactly(true, true, true, true, false);
    }

    @Test
    void aNewResultIsFreshAtOnce() {
        setFirstLoad(3);
        run();

        assertThat(told).containsExactly(true, false);
    }
}
