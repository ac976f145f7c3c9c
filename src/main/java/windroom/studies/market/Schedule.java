package windroom.studies.market;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import windroom.progress.Progress;
import windroom.study.Settings;

/** An installation run step by step, with its battery's state carried on. The sums are in MWh; arrays are off-peak and peak. */
final class Schedule {
    /** One step's powers, and the battery after it. */
    record Flows(
            MarketYear.Step step,
            int situation,
            double windMw,
            double soldMw,
            double chargedMw,
            double dischargedMw,
            double importMw,
            double storedMwh) {
        double curtailedMw() {
            return windMw + dischargedMw - chargedMw - soldMw;
        }
    }

    final double[] load = new double[2];
    final double[] bought = new double[2];

    /** Sold while the substation sells too, and while it does not. */
    final double[] soldBeside = new double[2];

    final double[] soldAlone = new double[2];
    double available;
    double produced;
    int years;

    private final Market market;
    private final Installation build;
    private final List<Feeder.Curve> curves;
    private double storedMwh;

    Schedule(Market market, Installation build, Progress progress) {
        this.market = market;
        this.build = build;
        curves = market.feeder.curves(build.weights(), progress);
    }

    /** For the year after another's, with nothing summed yet. */
    Schedule next(Progress progress) {
        var next = new Schedule(market, build, progress);
        next.storedMwh = storedMwh;
        return next;
    }

    void runYear(double[] outputs, @Nullable Consumer<Flows> listener) {
        Settings<MarketTerm> terms = market.terms;
        double installedMw = build.turbines() * market.turbine.ratedMw();
        double powerMw = build.batteries() * terms.get(MarketTerm.BATTERY_POWER) / 1000;
        double usableMwh =
                build.batteries() * terms.get(MarketTerm.BATTERY_ENERGY) / 1000 * terms.share(MarketTerm.DEPTH);
        double efficiency = terms.share(MarketTerm.EFFICIENCY);
        for (MarketYear.Step step : market.year.steps) {
            Feeder.Curve curve = curves.get(market.feeder.at(step.level(), outputs[step.slot()]));
            double roomMw = build.sells().get(step.period()) ? curve.mostMw() : 0;
            double windMw = installedMw * outputs[step.slot()];
            double chargedMw = windMw > roomMw
                    ? Math.min(Math.min(windMw - roomMw, powerMw), (usableMwh - storedMwh) / efficiency / step.hours())
                    : 0;
            double dischargedMw = windMw < roomMw && step.period() == 1
                    ? Math.min(Math.min(roomMw - windMw, powerMw), storedMwh / step.hours())
                    : 0;
            double soldMw = dischargedMw >= roomMw - windMw ? roomMw : windMw + dischargedMw;
            double importMw = curve.importMw(soldMw);
            storedMwh += (efficiency * chargedMw - dischargedMw) * step.hours();
            load[step.period()] += curve.loadMw() * step.hours();
            bought[step.period()] += (importMw + curve.othersMw()) * step.hours();
            (curve.displacesSubstation(soldMw) ? soldAlone : soldBeside)[step.period()] += soldMw * step.hours();
            available += windMw * step.hours();
            produced += (soldMw - dischargedMw + chargedMw) * step.hours();
            if (listener != null) {
                listener.accept(new Flows(
                        step,
                        market.feeder.at(step.level(), outputs[step.slot()]),
                        windMw,
                        soldMw,
                        chargedMw,
                        dischargedMw,
                        importMw,
                        storedMwh));
            }
        }
        years++;
    }
}
