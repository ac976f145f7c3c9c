package windroom.studies.connection.check;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import windroom.grid.LineType;
import windroom.grid.Names;
import windroom.grid.Network;
import windroom.grid.Offer;
import windroom.grid.Pipeline;
import windroom.grid.Reinforcement;
import windroom.input.Require;
import windroom.setting.Referent;
import windroom.setting.Renaming;
import windroom.stored.Usual;
import windroom.text.Numbers;
import windroom.text.Words;

/**
 * One way to connect the farm.
 *
 * @param at the id of a bus or, for a tee, of a line
 * @param teePercent how far along that line the tee stands; null for an option at a bus
 * @param lineType a conductor of the catalogue; empty for the smallest of the network's level that carries the request
 * @param lengthKm 0 for no line
 * @param transformerMva 0 for no transformer
 * @param fixedCost of the bay, the transformer and all else but the line
 */
@RecordBuilder
public record ConnectionOption(
        String name,
        String at,
        @Nullable Double teePercent,
        @Usual String lineType,
        double lengthKm,
        double transformerMva,
        double ukPercent,
        double costPerKm,
        double fixedCost)
        implements ConnectionOptionBuilder.With {
    public ConnectionOption {
        Require.that(!name.isBlank(), "option", "needs a name");
        String place = "option " + name;
        Require.that(!at.isBlank(), place, teePercent == null ? "needs a bus" : "needs a line");
        if (teePercent != null) {
            Require.between(place, "the tee's position (%)", teePercent, 1, 99);
        }

        Require.between(place, "the length (km)", lengthKm, 0, 1000);
        Require.notNegative(place, "the transformer's rating", transformerMva);
        Require.between(place, "the transformer's uk (%)", ukPercent, 1, 30);
        Require.notNegative(place, "the cost per km", costPerKm);
        Require.notNegative(place, "the other costs", fixedCost);
    }

    public static ConnectionOption usualAt(String bus) {
        return new ConnectionOption("Bus " + bus, bus, null, "", 2, 0, 12, 150_000, 500_000);
    }

    public static ConnectionOption usualAt(String at, String wish, List<ConnectionOption> others) {
        return usualAt(at).withName(Words.unused(wish, others.stream().map(ConnectionOption::name)));
    }

    public boolean isTee() {
        return teePercent != null;
    }

    /** With a dedicated feeder it runs on to the substation, and what that adds is among its costs. */
    public ConnectionOption after(List<Reinforcement> works, Pipeline pipeline) {
        return works.stream()
                .filter(work -> work.kind() == Reinforcement.Kind.FEEDER)
                .findFirst()
                .map(feeder -> {
                    double perKm = pipeline.conductor(feeder.type())
                            .map(LineType::costPerKm)
                            .orElse(costPerKm);
                    return with(longer -> longer.at(feeder.element())
                            .lineType(feeder.type())
                            .lengthKm(Numbers.tidy(lengthKm + feeder.size()))
                            .costPerKm(perKm)
                            .fixedCost(fixedCost + lengthKm * Math.max(0, costPerKm - perKm)));
                })
                .orElse(this);
    }

    public double cost() {
        return fixedCost + costPerKm * lengthKm;
    }

    public String busIn(Network network) {
        return isTee() ? network.branch(at).to() : at;
    }

    public Optional<ConnectionOption> renamed(Renaming renaming) {
        return renaming.of(isTee() ? Referent.BRANCH : Referent.BUS, at).map(this::withAt);
    }

    public String describe(Names names) {
        return (teePercent != null
                        ? "Tee into branch " + names.branch(at) + " at " + Numbers.brief(teePercent) + " %"
                        : "At " + names.busLabel(at))
                + "; " + Numbers.brief(lengthKm) + " km of "
                + (lineType.isEmpty() ? "the smallest line that fits" : lineType)
                + (transformerMva > 0
                        ? "; " + Numbers.brief(transformerMva) + " MVA, uk " + Numbers.brief(ukPercent) + " %"
                        : "")
                + "; costs " + Numbers.fixed(cost(), 0);
    }

    /** With the conductor and the cost that were offered. */
    public ConnectionOption as(Offer.Connection offered) {
        return with(own -> own.lineType(offered.lineType()).costPerKm(0).fixedCost(offered.cost()));
    }
}
