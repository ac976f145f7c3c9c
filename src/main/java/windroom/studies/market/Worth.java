package windroom.studies.market;

/** Both sides' present worth, part by part. Costs are positive. */
record Worth(
        double retail,
        double wholesale,
        double paidForWind,
        double networkUpkeep,
        double windSales,
        double upkeep,
        double production,
        double turbines,
        double batteries) {
    static final Worth NONE = new Worth(0, 0, 0, 0, 0, 0, 0, 0, 0);

    double utility() {
        return retail - wholesale - paidForWind - networkUpkeep;
    }

    double owner() {
        return windSales - upkeep - production - turbines - batteries;
    }

    double weighted(double utilityShare) {
        return utilityShare * utility() + (1 - utilityShare) * owner();
    }

    Worth plus(Worth other) {
        return new Worth(
                retail + other.retail,
                wholesale + other.wholesale,
                paidForWind + other.paidForWind,
                networkUpkeep + other.networkUpkeep,
                windSales + other.windSales,
                upkeep + other.upkeep,
                production + other.production,
                turbines + other.turbines,
                batteries + other.batteries);
    }
}
