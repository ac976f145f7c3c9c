package windroom.economics;

import windroom.input.Require;

/** The terms on which one party counts money. The rate is real, and so may be below zero. */
public record Finance(double pricePerMwh, double interestPercent, int years) {
    public static final double HOURS_PER_YEAR = 8760;

    public Finance {
        Require.notNegative("", "the price", pricePerMwh);
        Require.between("", "the interest rate (%)", interestPercent, -90, 100);
        Require.between("", "the term in years", years, 1, 100);
    }

    /** What one unit at the end of each of the years is worth today, which is the end of year 0. */
    public double presentWorth(int firstYear, int lastYear) {
        double rate = interestPercent / 100;
        double growth = Math.log1p(rate);
        int count = lastYear - firstYear + 1;
        return rate == 0 ? count : Math.exp((1 - firstYear) * growth) * -Math.expm1(-count * growth) / rate;
    }

    /** The capital recovery factor: the yearly payment that repays one unit over the term. */
    public double recoveryFactor() {
        return 1 / presentWorth(1, years);
    }

    public Finance at(double otherPercent) {
        return new Finance(pricePerMwh, otherPercent, years);
    }
}
