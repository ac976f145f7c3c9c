package windroom.io.project;

import java.util.Set;
import windroom.grid.FaultSource;
import windroom.grid.Load;
import windroom.grid.Range;
import windroom.grid.Shunt;
import windroom.grid.ShuntSteps;
import windroom.grid.VoltageDependence;

/** The stored shapes of loads and shunts. */
final class DemandShape {
    private DemandShape() {}

    static Entry write(Load load) {
        VoltageDependence shares = load.dependence();
        return NetworkShape.at(load.id(), load.name(), load.bus())
                .put("pMw", load.pMw())
                .put("qMvar", load.qMvar())
                .unless(1, "scaling", load.scaling())
                .unless(true, "inService", load.inService())
                .unless(0, "currentPPercent", shares.currentPPercent())
                .unless(0, "impedancePPercent", shares.impedancePPercent())
                .unless(0, "currentQPercent", shares.currentQPercent())
                .unless(0, "impedanceQPercent", shares.impedanceQPercent())
                .unless(FaultSource.UNKNOWN, "fault", load.fault(), GeneratorShape::write);
    }

    static Load readLoad(Stored in, Set<String> ids) {
        return new Load(
                in.text("id"),
                in.textOrEmpty("name"),
                NetworkShape.bus(in, "bus", ids),
                in.number("pMw"),
                in.number("qMvar"),
                in.flag("inService", true),
                new VoltageDependence(
                        in.number("currentPPercent", 0),
                        in.number("impedancePPercent", 0),
                        in.number("currentQPercent", 0),
                        in.number("impedanceQPercent", 0)),
                in.objectOr(FaultSource.UNKNOWN, "fault", GeneratorShape::readFault),
                in.number("scaling", 1));
    }

    static Entry write(Shunt shunt) {
        return NetworkShape.at(shunt.id(), shunt.name(), shunt.bus())
                .put("drawnMw", shunt.drawnMw())
                .put("injectedMvar", shunt.injectedMvar())
                .unless(true, "inService", shunt.inService())
                .unlessNull(
                        "steps",
                        shunt.steps(),
                        steps -> new Entry()
                                .numbers("levelsMvar", steps.levelsMvar())
                                .unlessEmpty("heldBus", steps.heldBus())
                                .put("minVoltagePu", steps.bandPu().min())
                                .put("maxVoltagePu", steps.bandPu().max()));
    }

    static Shunt readShunt(Stored in, Set<String> ids) {
        return new Shunt(
                in.text("id"),
                in.textOrEmpty("name"),
                NetworkShape.bus(in, "bus", ids),
                in.number("drawnMw"),
                in.number("injectedMvar"),
                in.flag("inService", true),
                in.objectOrNull(
                        "steps",
                        steps -> new ShuntSteps(
                                steps.numbers("levelsMvar"),
                                NetworkShape.heldBus(steps, ids),
                                new Range(steps.number("minVoltagePu"), steps.number("maxVoltagePu")))));
    }
}
