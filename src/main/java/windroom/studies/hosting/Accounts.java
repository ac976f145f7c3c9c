package windroom.studies.hosting;

import java.util.List;
import windroom.economics.Finance;
import windroom.resource.Year;
import windroom.study.Settings;
import windroom.study.Table;
import windroom.study.Value;

/**
 * Both sides' money, by the paper's coefficients.
 *
 * @param peakFactor a month's highest output, as a share of the rating
 * @param passiveMw what fits with no control, and so needs neither a control system nor reinforcing
 */
record Accounts(
        Settings<HostingTerm> terms, Finance finance, double fullLoadHours, double peakFactor, double passiveMw) {
    /** The present worth of one a year. */
    double worth() {
        return 1 / finance.recoveryFactor();
    }

    double incomePerMwh() {
        return marketPerMwh() + terms.get(HostingTerm.TRANSMISSION_BENEFIT);
    }

    private double marketPerMwh() {
        return finance.pricePerMwh() + terms.get(HostingTerm.CERTIFICATE);
    }

    /** The paper's a. */
    double feesPerMwYear() {
        return Year.MONTHS * terms.get(HostingTerm.PEAK_FEE) * peakFactor
                + terms.get(HostingTerm.DISTRIBUTION_FEE) * fullLoadHours;
    }

    /** The paper's b: the fees lost and, if the operator pays, the refund. */
    double operatorPerCurtailedMwh(boolean operatorPays) {
        return feesPerMwYear() / fullLoadHours + (operatorPays ? incomePerMwh() : 0);
    }

    /** The paper's α. */
    double ownerPerMw() {
        return worth() * ((incomePerMwh() - terms.get(HostingTerm.UPKEEP)) * fullLoadHours - feesPerMwYear())
                - terms.get(HostingTerm.CAPITAL);
    }

    /** The paper's β. */
    double ownerPerCurtailedMwh(boolean operatorPays) {
        return (ownerPerMw() + terms.get(HostingTerm.CAPITAL)) / fullLoadHours
                - (operatorPays ? worth() * incomePerMwh() : 0);
    }

    /** The paper's κ. */
    double ownerConstant(boolean controlled) {
        return -worth() * terms.get(HostingTerm.SUBSCRIPTION) - (controlled ? terms.get(HostingTerm.CONTROL_COST) : 0);
    }

    boolean needsControl(Energy energy) {
        return energy.addedMw() > passiveMw + 1e-9;
    }

    private boolean isSmall(Energy energy) {
        return energy.addedMw() < terms.get(HostingTerm.SMALL_BELOW);
    }

    /** With the metering fee in place of the other three. */
    private Accounts onSmallTariff() {
        return new Accounts(
                terms.with(HostingTerm.SMALL_BELOW, 0)
                        .with(HostingTerm.PEAK_FEE, 0)
                        .with(HostingTerm.DISTRIBUTION_FEE, 0)
                        .with(HostingTerm.SUBSCRIPTION, terms.get(HostingTerm.SMALL_FEE)),
                finance,
                fullLoadHours,
                peakFactor,
                passiveMw);
    }

    /** The price of energy at which an uncurtailed MW just pays its owner, before the costs that do not grow with it. */
    double breakEvenPerMwh() {
        return finance.pricePerMwh() - ownerPerMw() / (worth() * fullLoadHours);
    }

    /** Whether a MW of which nothing is delivered still pays its owner, and is allowed. */
    boolean paysWhenAllIsCurtailed(boolean operatorPays, boolean mustBeatReinforcing) {
        return operatorPays
                && ownerPerMw() > 0
                && ownerPerMw() > ownerPerCurtailedMwh(true) * fullLoadHours
                && (!mustBeatReinforcing
                        || worth() * marketPerMwh() * fullLoadHours <= terms.get(HostingTerm.REINFORCEMENT));
    }

    double operatorPerYear(Energy energy, boolean operatorPays) {
        if (isSmall(energy)) {
            return onSmallTariff().operatorPerYear(energy, operatorPays);
        }
        return energy.addedMw() == 0
                ? 0
                : feesPerMwYear() * energy.addedMw()
                        - operatorPerCurtailedMwh(operatorPays) * energy.curtailedMwh()
                        - terms.get(HostingTerm.LOSS_PRICE) * energy.addedLossesMwh()
                        + terms.get(HostingTerm.SUBSCRIPTION);
    }

    double ownerWorth(Energy energy, boolean operatorPays) {
        if (isSmall(energy)) {
            return onSmallTariff().ownerWorth(energy, operatorPays);
        }
        return energy.addedMw() == 0
                ? 0
                : ownerPerMw() * energy.addedMw()
                        - ownerPerCurtailedMwh(operatorPays) * energy.curtailedMwh()
                        + ownerConstant(needsControl(energy));
    }

    double controlWorth(Energy energy) {
        return needsControl(energy)
                ? worth() * marketPerMwh() * energy.curtailedMwh() + terms.get(HostingTerm.CONTROL_COST)
                : 0;
    }

    double reinforcing(Energy energy) {
        return terms.get(HostingTerm.REINFORCEMENT) * (needsControl(energy) ? energy.addedMw() : 0);
    }

    /** Below zero where reinforcing is cheaper. */
    double savedByControl(Energy energy) {
        return needsControl(energy) ? reinforcing(energy) - controlWorth(energy) : 0;
    }

    /** Present worth, part by part: the name, the operator's share and the owner's. */
    List<List<Value>> parts(Energy energy, boolean operatorPays) {
        if (isSmall(energy)) {
            return onSmallTariff().parts(energy, operatorPays);
        }
        double mwh = worth() * (fullLoadHours * energy.addedMw() - energy.curtailedMwh());
        double fees = mwh * feesPerMwYear() / fullLoadHours
                + (energy.addedMw() > 0 ? worth() * terms.get(HostingTerm.SUBSCRIPTION) : 0);
        double refund = operatorPays ? worth() * incomePerMwh() * energy.curtailedMwh() : 0;
        return List.of(
                Table.row("Sales", 0, mwh * incomePerMwh()),
                Table.row("Capital", 0, -terms.get(HostingTerm.CAPITAL) * energy.addedMw()),
                Table.row("Upkeep", 0, -mwh * terms.get(HostingTerm.UPKEEP)),
                Table.row("Network fees", fees, -fees),
                Table.row("Curtailment refund", -refund, refund),
                Table.row("Added losses", -worth() * terms.get(HostingTerm.LOSS_PRICE) * energy.addedLossesMwh(), 0),
                Table.row("Control system", 0, needsControl(energy) ? -terms.get(HostingTerm.CONTROL_COST) : 0),
                Table.row(
                        "Net benefit",
                        worth() * operatorPerYear(energy, operatorPays),
                        ownerWorth(energy, operatorPays)));
    }
}
