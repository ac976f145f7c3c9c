package windroom.studies.hosting;

import org.jspecify.annotations.Nullable;
import windroom.economics.CashFlow;
import windroom.text.Numbers;
import windroom.year.EnergyAccount;

/** One side's best size on the bins, and the same size run on every hour. */
record Optimum(Side side, Sizing sizing, Energy binned, Energy energy, EnergyAccount year) {
    private HostingStudy study() {
        return sizing.study;
    }

    boolean operatorPays() {
        return side.operatorPays(study());
    }

    boolean isUnbounded() {
        return side.isUnbounded(study(), sizing.accounts);
    }

    /** Null for a side that has no optimum. */
    @Nullable
    Double ifBounded(double value) {
        return isUnbounded() ? null : (Double) value;
    }

    double mw() {
        return energy.addedMw();
    }

    double benefit() {
        return side.benefit(study(), sizing.accounts, energy);
    }

    CashFlow ofOperator() {
        return sizing.accounts.operator(energy, operatorPays());
    }

    CashFlow ofOwner() {
        return sizing.accounts.owner(energy, operatorPays());
    }

    boolean endsOnItsBound() {
        return mw() > 0 && sizing.best(side).addedMw() >= sizing.curve.farMw();
    }

    private boolean isAtTheFaultLimit() {
        return mw() > sizing.accounts.mostMw() - sizing.curve.stepMw;
    }

    private double bestMwIn(HostingStudy other) {
        return side.best(other, sizing.accounts, sizing.curve.points().stream()).addedMw();
    }

    /** Whatever reinforcing costs. */
    private double freeMw() {
        return bestMwIn(study().with(HostingTerm.MUST_BEAT_REINFORCING, false));
    }

    boolean isHeldByReinforcing() {
        return study().get(HostingTerm.MUST_BEAT_REINFORCING)
                && !endsOnItsBound()
                && !isAtTheFaultLimit()
                && freeMw() > mw() + 1.5 * sizing.curve.stepMw;
    }

    String heldBy() {
        if (isUnbounded()) {
            return "nothing";
        }
        if (isAtTheFaultLimit()) {
            return "the fault levels";
        }
        if (endsOnItsBound()) {
            return "the bound of the search";
        }
        if (isHeldByReinforcing()) {
            return "the cost of reinforcing; otherwise " + (freeMw() < sizing.curve.farMw() ? "about " : "over ")
                    + Numbers.brief(freeMw()) + " MW";
        }
        return bestMwIn(study().unhindered()) > freeMw() ? "the network, with no curtailment" : "its own benefit";
    }

    /** Reads on from "would add". */
    String inWords() {
        return mw() == 0
                ? "nothing"
                : Numbers.brief(mw()) + " MW, with " + Numbers.fixed(energy.curtailedPercent(), 1) + " % curtailed"
                        + (endsOnItsBound() ? ", where the search ends and more still earns more" : "");
    }
}
