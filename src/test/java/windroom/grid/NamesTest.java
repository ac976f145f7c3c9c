package windroom.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import windroom.edit.Attribute;
import windroom.edit.BlockPaste;
import windroom.edit.ElementTable;
import windroom.engine.StudyInputs;
import windroom.grid.equipment.Impedance;
import windroom.grid.equipment.Range;
import windroom.io.table.TableText;
import windroom.project.Project;
import windroom.result.Field;
import windroom.result.Table;
import windroom.studies.connection.ConnectionStudy;
import windroom.studies.connection.check.ConnectionOption;

class NamesTest {
    private static Bus bus(String id, String name) {
        return new Bus(id, name, 20, new Range(0.9, 1.1), 1, 0, true);
    }

    private static final Network NETWORK = new Network(
            100,
            List.of(
                    bus("171", "Bus 106"),
                    bus("106", "Hilltop"),
                    bus("3", ""),
                    bus("4", "Mill"),
                    bus("5", "mill"),
                    bus("6", "3")),
            List.of(
                    Branch.of("1", Branch.Kind.LINE, "171", "106", Impedance.ZERO)
                            .withName("Line 66"),
                    Branch.of("66", Branch.Kind.CABLE, "106", "3", Impedance.ZERO)
                            .withState(Branch.State.OPEN_AT_FROM)),
            List.of(),
            List.of(new Load("1", "106", 1, 0)),
            List.of());
    private static final Names NAMES = new Names(NETWORK);

    @Test
    void anIdShowsOnlyWhereThereIsNoNameOrTheNameCouldMeanAnother() {
        assertThat(NETWORK.buses())
                .map(NAMES::of)
                .containsExactly("Bus 106", "Hilltop", "bus 3", "Mill (id 4)", "mill (id 5)", "bus 3 (id 6)");
        assertThat(NETWORK.branches()).map(NAMES::of).containsExactly("Line 66", "cable Hilltop–3");
        assertThat(NAMES.state(NETWORK.branch("66"))).isEqualTo("open at the Hilltop end");
    }

    @Test
    void whatIsShownLeadsBackToTheSameBus() {
        NETWORK.buses()
                .forEach(bus -> assertThat(List.of(NAMES.bus(bus.id()), bus.id()))
                        .map(NAMES::busId)
                        .containsOnly(bus.id()));
        assertThat(NAMES.findBranch("line 66")).hasValue("1");
        assertThatThrownBy(() -> NAMES.findBus("Mill")).hasMessageContaining("ids 4 and 5");
    }

    @Test
    void aTableTakesNamesWhereItRefersToABus() {
        Project edited = BlockPaste.into(
                Project.around("", NETWORK),
                ElementTable.LOADS,
                List.of("1"),
                List.of(ElementTable.LOADS.attribute(Attribute.Role.BUS)),
                List.of(List.of("bus 106")));
        assertThat(edited.network().loads().get(0).bus()).isEqualTo("171");
    }

    @Test
    void aCsvKeepsItsIdsAndGainsTheNames() {
        Table table = new Table(
                        "t",
                        "T",
                        List.of(Field.bus("id", "Bus"), Field.number("mw", "Capacity", "MW", 1)),
                        List.of(Table.row("171", 2.5), Table.row("3", 1)))
                .named(NAMES);
        assertThat(TableText.csv(table).lines())
                .containsExactly("\uFEFFBus,Capacity (MW),Bus name", "171,2.5,Bus 106", "3,1,3");
    }

    @Test
    void anOptionIsCalledAfterItsBus() {

        var request = (ConnectionStudy)
                ConnectionStudy.usualFor(StudyInputs.of(NETWORK)).at(List.of("171", "106"), NAMES);
        assertThat(request.options()).extracting(ConnectionOption::name).containsExactly("Bus 106", "Hilltop");
    }
}
