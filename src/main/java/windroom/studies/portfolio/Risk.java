package windroom.studies.portfolio;

import org.hipparchus.distribution.continuous.NormalDistribution;
import windroom.setting.Setting;
import windroom.setting.Settings;
import windroom.solver.Limit;

/** The three chance constraints. */
enum Risk {
    LOSS_OF_LOAD("loss of load", PortfolioTerm.LOSS_OF_LOAD),
    VOLTAGE("voltage", PortfolioTerm.VOLTAGE_RISK),
    LOADING("loading", PortfolioTerm.LOADING_RISK);

    final String text;

    @SuppressWarnings("ImmutableEnumChecker") // A declaration, which never changes.
    final Setting<Double> limit;

    Risk(String text, Setting<Double> limit) {
        this.text = text;
        this.limit = limit;
    }

    static Risk of(Limit.Kind kind) {
        return kind == Limit.Kind.LOADING || kind == Limit.Kind.REVERSE_FLOW ? LOADING : VOLTAGE;
    }

    /** In standard deviations. A voltage has two sides to share its chance. */
    double margin(Settings terms) {
        return new NormalDistribution()
                .inverseCumulativeProbability(1 - terms.share(limit) / (this == VOLTAGE ? 2 : 1));
    }
}
