package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import windroom.grid.equipment.Contract;
import windroom.grid.equipment.FaultSource;
import windroom.grid.equipment.Range;
import windroom.input.Require;
import windroom.stored.Key;
import windroom.stored.Usual;
import windroom.text.Keyed;

/**
 * One row of the register of connection requests.
 *
 * @param id its reference
 * @param site the id of its bus, which the network may have lost
 * @param lengthKm of its own line to that bus; 0 for none
 */
@RecordBuilder
public record Request(
        @Key("reference") String id,
        @Usual String applicant,
        String site,
        double mw,
        Technology technology,
        @Nullable LocalDate date,
        @Usual(value = "OPEN", saved = true) Status status,
        @Usual double lengthKm)
        implements Element, RequestBuilder.With {
    /** What is to be connected. */
    public enum Technology implements Keyed {
        WIND("wind farm"),
        SOLAR("solar plant"),
        STORAGE("storage plant"),
        DEMAND("load");

        public final String noun;

        Technology(String noun) {
            this.noun = noun;
        }

        public boolean followsWeather() {
            return this == WIND || this == SOLAR;
        }

        /** 1 for delivering and −1 for drawing. */
        public List<Integer> directions() {
            return this == STORAGE ? List.of(1, -1) : List.of(this == DEMAND ? -1 : 1);
        }

        public Generator.Plant plant() {
            return this == WIND
                    ? Generator.Plant.WIND
                    : this == SOLAR ? Generator.Plant.SOLAR : Generator.Plant.CONVENTIONAL;
        }

        /** What a plant of this kind is assumed to feed into a fault. */
        public FaultSource usualFault(double mw) {
            return this == DEMAND
                    ? FaultSource.UNKNOWN
                    : this == WIND
                            ? FaultSource.byCurrent(FaultSource.Technology.DFIG, mw, FaultSource.USUAL_DFIG_PU)
                            : FaultSource.byCurrent(
                                    FaultSource.Technology.CONVERTER, mw, FaultSource.USUAL_CONVERTER_PU);
        }
    }

    /** How far it has come. */
    public enum Status implements Keyed {
        OPEN,
        ACCEPTED,
        /** It is in the network itself, and so is not added to it. */
        CONNECTED,
        WITHDRAWN
    }

    public Request {
        Require.that(!id.isBlank(), "request", "needs a reference");
        Require.between("request " + id, "the power (MW)", mw, 0.001, 100_000);
        Require.between("request " + id, "the length of its line (km)", lengthKm, 0, 1000);
    }

    public static Request open(String reference, String site, double mw, Technology technology) {
        return new Request(reference, "", site, mw, technology, null, Status.OPEN, 0);
    }

    public boolean isQueued() {
        return status == Status.OPEN || status == Status.ACCEPTED;
    }

    public boolean hasSiteIn(Network network) {
        return network.buses().stream().anyMatch(bus -> bus.id().equals(site));
    }

    /** With its plant or load at its site, at the full power. Storage is delivering. */
    public Network addTo(Network network, Contract.Status standing, int place) {
        Network without = removeFrom(network);
        if (technology == Technology.DEMAND) {
            return without.withLoads(
                    Stream.concat(without.loads().stream(), Stream.of(asLoad())).toList());
        }
        Generator plant = Generator.of(label(), site, Generator.Control.FIXED, mw, 0, 1)
                .with(unit -> unit.name((id + " " + applicant).strip())
                        .plant(technology.plant())
                        .pLimitsMw(new Range(mw, mw))
                        .qLimitsMvar(new Range(0, 0))
                        .fault(technology.usualFault(mw))
                        .contract(new Contract(standing, place, mw)));
        return without.withGenerators(
                Stream.concat(without.generators().stream(), Stream.of(plant)).toList());
    }

    /** Undoes {@link #addTo}. */
    public Network removeFrom(Network network) {
        return !isCountedIn(network)
                ? network
                : network.with(rest -> rest.generators(network.generators().stream()
                                .filter(unit -> !unit.id().equals(label()))
                                .toList())
                        .loads(network.loads().stream()
                                .filter(load -> !load.id().equals(label()))
                                .toList()));
    }

    public boolean isCountedIn(Network network) {
        String own = label();
        return Stream.<Element>concat(network.generators().stream(), network.loads().stream())
                .anyMatch(element -> element.id().equals(own));
    }

    Load asLoad() {
        return new Load(label(), site, mw, 0).withName((id + " " + applicant).strip());
    }

    @Override
    public String noun() {
        return "request";
    }

    @Override
    public List<String> buses() {
        return List.of();
    }
}
