package windroom.economics;

/**
 * How uncertain a farm's yield is. The parts are independent, and each is one standard deviation as a share.
 *
 * @param windVariability of one year's mean wind speed
 * @param elasticity by how many per cent the energy follows one per cent of wind speed
 * @param other of the energy: measurement, shear, power curve and losses
 */
public record YieldSpread(double windVariability, double elasticity, double recordYears, double other) {
    /** Nine in ten normal draws lie above this many standard deviations below the mean. */
    private static final double P90_SIGMAS = 1.2815515655;

    /** From how far the record's mean may lie from the long-term one. */
    public double ofRecord() {
        return ofYears(recordYears);
    }

    /** From the weather of so many years to come. */
    public double ofYears(double years) {
        return Math.abs(elasticity) * windVariability / Math.sqrt(years);
    }

    public double total(double years) {
        return Math.sqrt(Math.pow(ofRecord(), 2) + Math.pow(ofYears(years), 2) + other * other);
    }

    /** The P90 of the mean of so many years, as a share of the P50. */
    public double p90Share(double years) {
        return Math.max(0, 1 - P90_SIGMAS * total(years));
    }
}
