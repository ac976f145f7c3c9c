package windroom.studies.portfolio;

import org.hipparchus.distribution.continuous.NormalDistribution;
import windroom.study.Settings;

/** The three chance constraints. */
enum Risk {
    LOSS_OF_LOAD("loss of load", PortfolioTerm.LOSS_OF_LOAD),
    VOLTAGE("voltage", PortfolioTerm.VOLTAGE_RISK),
    LOADING("loading", PortfolioTerm.LOADING_RISK);

    final String text;
    final PortfolioTerm promise;

    Risk(String text, PortfolioTerm promise) {
        this.text = text;
        this.promise = promise;
    }

    /** In standard deviations. A voltage has two sides to share its chance. */
    double margin(Settings<PortfolioTerm> terms) {
        return new NormalDistribution()
                .inverseCumulativeProbability(1 - terms.share(promise) / (this == VOLTAGE ? 2 : 1));
    }
}
