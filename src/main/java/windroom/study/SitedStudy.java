package windroom.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Topology;
import windroom.input.Require;
import windroom.operation.MapSettings;
import windroom.operation.Rule;
import windroom.resource.Quantity;
import windroom.text.Words;

/** A study of candidate buses, which are picked on the diagram. Unless it says otherwise, it adds up energy over a year. */
public interface SitedStudy extends NetworkStudy {
    List<String> candidates();

    SitedStudy at(List<String> buses);

    /** The same, where what is added is to be called after its bus. */
    default SitedStudy at(List<String> buses, Names names) {
        return at(buses);
    }

    @Override
    default MapSettings liveMap(Network network) {
        return MapSettings.USUAL.withMachine(machine());
    }

    @Override
    default boolean runsCases() {
        return false;
    }

    @Override
    default String whyNot(Rule rule, Network network) {
        return "";
    }

    /** The name of the series that its energy is sold at. Empty for the rules' price, or for one that the study has set for itself. */
    default String priceSeries(StudyInputs inputs) {
        return overrides().values().containsKey(Rule.PRICE) ? "" : inputs.firstSeries(Quantity.PRICE);
    }

    /** The answer where some of the buses have only the placeholder's wind. */
    static Optional<Result> withoutWind(StudyInputs inputs, List<String> buses) {
        return buses.stream()
                .filter(inputs::lacksWind)
                .findFirst()
                .map(bus -> new Result(
                        false,
                        "There is no wind data for " + new Names(inputs.network()).busLabel(bus) + ". "
                                + Words.quoted(inputs.windAt(bus).name())
                                + " is only a placeholder, so no energy or money is quoted from it. Import a wind record, or enter the site's own twelve months.",
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()));
    }

    @Override
    default Study afterRenaming(BusRenaming renaming) {
        return at(renaming.all(candidates()));
    }

    /** Whether it has somewhere to put wind, and so can run. */
    default boolean hasSites() {
        return !candidates().isEmpty();
    }

    /** In the network's order, so that the order of the clicks cannot change the answer. */
    default List<String> checkedCandidates(Network network) {
        var topology = new Topology(network);
        topology.requireSlack();
        Require.that(!candidates().isEmpty(), "", "there is no candidate bus; pick at least one");
        candidates()
                .forEach(bus -> Require.that(
                        topology.isEnergised(topology.busRow(bus)),
                        "candidate " + topology.names().busLabel(bus),
                        "is de-energised"));
        return candidates().stream()
                .sorted(Comparator.comparingInt(topology::busRow))
                .toList();
    }
}
