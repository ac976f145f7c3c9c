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

    /** The interest at which the net present value is zero. NaN if there is none above −90 %. */
    public double internalRatePercent() {
        double yearlyReturn = cashPerYear() / capital;
        if (!(capital > 0 && yearlyReturn > 0 && Double.isFinite(yearlyReturn))) {
            return Double.NaN;
        }
        // In ln(1 + rate), so that the bracket stays short however large the rate is.
        UnivariateFunction worth = growth -> IntStream.rangeClosed(1, terms.years())
                        .mapToDouble(count -> yearlyReturn * Math.exp(-growth * count))
                        .sum()
                - 1;
        double least = Math.log(0.1);
        return worth.value(least) <= 0
                ? Double.NaN
                : 100 * Math.expm1(new BisectionSolver(1e-12).solve(200, worth, least, 1 + Math.log1p(yearlyReturn)));
    }

    /** The price at which it would just break even. */
    public double costPerMwh(double mwhPerYear) {
        return (year.capitalAnnuity() + year.upkeep()) / mwhPerYear;
    }
}
