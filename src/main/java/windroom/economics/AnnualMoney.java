package windroom.economics;

/** One year of a farm's money. */
public record AnnualMoney(double sales, double capitalAnnuity, double upkeep) {
    public double netBenefit() {
        return sales - capitalAnnuity - upkeep;
    }
}
