package windroom.year;

/**
 * A year's energy. A period in which the network has no solution counts for nothing.
 *
 * @param sales what the delivered energy earns, each period's at its price
 */
public record Yield(double availableMwh, double deliveredMwh, double sales) {
    public static final Yield NONE = new Yield(0, 0, 0);

    public Yield plus(Yield other) {
        return new Yield(availableMwh + other.availableMwh, deliveredMwh + other.deliveredMwh, sales + other.sales);
    }

    public double curtailedMwh() {
        return availableMwh - deliveredMwh > 1e-11 * availableMwh ? availableMwh - deliveredMwh : 0;
    }

    public double curtailedPercent() {
        return availableMwh > 0 ? 100 * curtailedMwh() / availableMwh : 0;
    }
}
