package windroom.io.project;

import java.util.Set;
import windroom.grid.Capability;
import windroom.grid.Contract;
import windroom.grid.Cost;
import windroom.grid.FaultSource;
import windroom.grid.Generator;
import windroom.grid.RemoteControl;
import windroom.grid.WindMachine;

/** The stored shape of a generator. */
final class GeneratorShape {
    private GeneratorShape() {}

    static Entry write(Generator unit) {
        return NetworkShape.at(unit.id(), unit.name(), unit.bus())
                .unless(Generator.Plant.CONVENTIONAL, "plant", unit.plant())
                .put("control", unit.control())
                .put("pMw", unit.pMw())
                .put("qMvar", unit.qMvar())
                .put("voltagePu", unit.voltagePu())
                .put("minMw", unit.pLimitsMw().min())
                .put("maxMw", unit.pLimitsMw().max())
                .put("minMvar", unit.qLimitsMvar().min())
                .put("maxMvar", unit.qLimitsMvar().max())
                .unlessNull("cost", unit.cost(), GeneratorShape::write)
                .unlessNull("reactiveCost", unit.reactiveCost(), GeneratorShape::write)
                .unless(true, "inService", unit.inService())
                .unless(Contract.Status.CONNECTED, "status", unit.contract().status())
                .unless(0, "queuePlace", unit.contract().place())
                .unless(0, "contractedMw", unit.contract().mw())
                .unlessNull("reactiveLaw", unit.law(), SettingsShape::write)
                .unless(FaultSource.UNKNOWN, "fault", unit.fault(), GeneratorShape::write)
                .unlessEmpty("heldBus", unit.remote().bus())
                .unless(0, "qSharePercent", unit.remote().sharePercent())
                .objectsIfAny(
                        "capability",
                        unit.capability().points(),
                        point -> new Entry()
                                .put("pMw", point.pMw())
                                .put("minMvar", point.minMvar())
                                .put("maxMvar", point.maxMvar()));
    }

    static Generator read(Stored in, Set<String> ids) {
        return new Generator(
                in.text("id"),
                in.textOrEmpty("name"),
                NetworkShape.bus(in, "bus", ids),
                in.choice("plant", Generator.Plant.values(), Generator.Plant.CONVENTIONAL),
                in.choice("control", Generator.Control.values()),
                in.number("pMw"),
                in.number("qMvar"),
                in.number("voltagePu"),
                NetworkShape.range(in, "minMw", "maxMw"),
                NetworkShape.range(in, "minMvar", "maxMvar"),
                in.objectOrNull("cost", GeneratorShape::readCost),
                in.objectOrNull("reactiveCost", GeneratorShape::readCost),
                in.flag("inService", true),
                in.objectOr(FaultSource.UNKNOWN, "fault", GeneratorShape::readFault),
                new Contract(
                        in.choice("status", Contract.Status.values(), Contract.Status.CONNECTED),
                        in.optional("queuePlace", unused -> in.whole("queuePlace"))
                                .orElse(0),
                        in.number("contractedMw", 0)),
                in.objectOrNull("reactiveLaw", GeneratorShape::readLaw),
                new RemoteControl(NetworkShape.heldBus(in, ids), in.number("qSharePercent", 0)),
                new Capability(in.objectsIfAny(
                        "capability",
                        point -> new Capability.Point(
                                point.number("pMw"), point.number("minMvar"), point.number("maxMvar")))));
    }

    private static WindMachine.Dfig readLaw(Stored in) {
        if (SettingsShape.readMachine(in) instanceof WindMachine.Dfig law) {
            return law;
        }
        throw in.fault("must be of type dfig");
    }

    private static Entry write(Cost cost) {
        return cost instanceof Cost.Piecewise points
                ? new Entry().numbers("outputs", points.outputsMw()).numbers("costsPerHour", points.costsPerHour())
                : new Entry().numbers("coefficients", ((Cost.Polynomial) cost).coefficients());
    }

    private static Cost readCost(Stored in) {
        return in.node.has("outputs")
                ? new Cost.Piecewise(in.numbers("outputs"), in.numbers("costsPerHour"))
                : new Cost.Polynomial(in.numbers("coefficients"));
    }

    static Entry write(FaultSource fault) {
        return new Entry()
                .unless(FaultSource.Technology.UNKNOWN, "technology", fault.technology())
                .unless(0, "ratedMva", fault.ratedMva())
                .unless(0, "reactancePercent", fault.reactancePercent())
                .unless(0, "powerFactor", fault.powerFactor())
                .unless(0, "currentPu", fault.currentPu())
                .unless(0, "maxGridMva", fault.mostGridMva())
                .unless(0, "minGridMva", fault.leastGridMva())
                .unless(0, "rOverX", fault.rOverX())
                .unless(0, "minROverX", fault.leastROverX())
                .unless(0, "ratedKv", fault.ratedKv())
                .unless(0, "voltageRangePercent", fault.voltageRangePercent())
                .unless(0, "stepUpPercent", fault.stepUpPercent());
    }

    static FaultSource readFault(Stored in) {
        return new FaultSource(
                in.choice("technology", FaultSource.Technology.values(), FaultSource.Technology.UNKNOWN),
                in.number("ratedMva", 0),
                in.number("reactancePercent", 0),
                in.number("powerFactor", 0),
                in.number("currentPu", 0),
                in.number("maxGridMva", 0),
                in.number("minGridMva", 0),
                in.number("rOverX", 0),
                in.number("minROverX", 0),
                in.number("ratedKv", 0),
                in.number("voltageRangePercent", 0),
                in.number("stepUpPercent", 0));
    }
}
