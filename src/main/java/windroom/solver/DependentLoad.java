package windroom.solver;

import windroom.grid.equipment.VoltageDependence;

/** What a load draws beyond its nominal power as the voltage leaves 1 pu, from its constant-current and constant-impedance parts. */
public record DependentLoad(int node, double currentPPu, double impedancePPu, double currentQPu, double impedanceQPu) {
    public static DependentLoad of(VoltageDependence shares, int node, double pPu, double qPu) {
        double p = pPu / 100;
        double q = qPu / 100;
        return new DependentLoad(
                node,
                p * shares.currentPPercent(),
                p * shares.impedancePPercent(),
                q * shares.currentQPercent(),
                q * shares.impedanceQPercent());
    }

    public double extraPPu(double voltagePu) {
        return (voltagePu - 1) * (currentPPu + (voltagePu + 1) * impedancePPu);
    }

    public double extraQPu(double voltagePu) {
        return (voltagePu - 1) * (currentQPu + (voltagePu + 1) * impedanceQPu);
    }

    public double pByVoltage(double voltagePu) {
        return currentPPu + 2 * voltagePu * impedancePPu;
    }

    public double qByVoltage(double voltagePu) {
        return currentQPu + 2 * voltagePu * impedanceQPu;
    }

    public DependentLoad scaledAt(int other, double scale) {
        return new DependentLoad(
                other, scale * currentPPu, scale * impedancePPu, scale * currentQPu, scale * impedanceQPu);
    }
}
