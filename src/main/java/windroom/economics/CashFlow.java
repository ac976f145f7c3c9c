package windroom.economics;

import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BisectionSolver;

/** A capital sum that returns the same cash at the end of every year of a term. */
public record CashFlow(double capital, AnnualMoney year, Finance terms) {
    private double cashPerYear() {
        return year.sales() - year.upkeep();
    }

    public double netPresentValue() {
        return cashPerYear() / terms.recoveryFactor() - capital;
    }

    /** Without interest. NaN if it never pays back. */
    public double paybackYears() {
        return cashPerYear() > 0 ? capital / cashPerYear() : Double.NaN;
    }

    /** The interest at which the net present value is zero. NaN if there is none. */
    public double internalRatePercent() {
        if (!(cashPerYear() > 0 && capital > 0)) {
            return Double.NaN;
        }
        UnivariateFunction worth = rate -> IntStream.rangeClosed(1, terms.years())
                        .mapToDouble(count -> cashPerYear() / Math.pow(1 + rate, count))
                        .sum()
                - capital;
        return worth.value(-0.9) < 0
                ? Double.NaN
                : 100 * new BisectionSolver(1e-12).solve(200, worth, -0.9, 1 + cashPerYear() / capital);
    }

    /** The price at which it would just break even. */
    public double costPerMwh(double mwhPerYear) {
        return (year.capitalAnnuity() + year.upkeep()) / mwhPerYear;
    }
}
