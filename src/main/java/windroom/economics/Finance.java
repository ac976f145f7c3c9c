package windroom.economics;

import windroom.input.Require;

/** The terms on which a farm is paid for and its energy is sold. */
public record Finance(double pricePerMwh, double interestPercent, int years) {
    public static final double HOURS_PER_YEAR = 8760;

    public Finance {
        Require.notNegative("", "the price", pricePerMwh);
        Require.between("", "the interest rate (%)", interestPercent, 0, 100);
        Require.between("", "the term in years", years, 1, 100);
    }

    /** The capital recovery factor: the yearly payment that repays one unit over the term. */
    public double recoveryFactor() {
        double rate = interestPercent / 100;
        return rate == 0 ? 1.0 / years : rate / -Math.expm1(-years * Math.log1p(rate));
    }

    public AnnualMoney year(double averageMw, double capital, double upkeepPerYear) {
        return new AnnualMoney(pricePerMwh * averageMw * HOURS_PER_YEAR, recoveryFactor() * capital, upkeepPerYear);
    }
}
