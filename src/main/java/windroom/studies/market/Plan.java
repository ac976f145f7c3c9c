package windroom.studies.market;

import java.util.List;

/** A build with its offers, off-peak and at the peak. */
record Plan(Installation build, List<Double> offers, Pricing pricing) {}
