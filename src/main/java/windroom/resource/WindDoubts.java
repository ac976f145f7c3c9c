package windroom.resource;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import windroom.text.Numbers;
import windroom.text.Words;

/** What should make a planner look twice at a speed record. */
public final class WindDoubts {
    private static final double SUSPECT_MEAN_MPS = 16;

    private WindDoubts() {}

    public static List<String> of(WindClimate climate, List<SensorFaults.Span> faults) {
        List<String> doubts = new ArrayList<>();
        Series speeds = climate.speeds();
        DoubleSummaryStatistics all = speeds.known().summaryStatistics();
        if (climate.overall().weibull() == null) {
            doubts.add((all.getMin() == all.getMax() && all.getCount() > 1
                            ? "The speed never changes from " + Numbers.brief(all.getMin())
                                    + " m/s, as when a sensor is stuck or not connected"
                            : "The speeds above zero are too few or too alike")
                    + ", so there is no Weibull fit.");
        }
        if (all.getAverage() > SUSPECT_MEAN_MPS) {
            doubts.add("A mean of " + Numbers.brief(all.getAverage())
                    + " m/s is more than any wind farm has. Check the unit.");
        }
        if (!faults.isEmpty() && all.getMin() < all.getMax()) {
            doubts.add("The sensor seems "
                    + (faults.stream().allMatch(SensorFaults.Span::iced)
                            ? "iced"
                            : faults.stream().anyMatch(SensorFaults.Span::iced) ? "stuck or iced" : "stuck")
                    + " in " + Words.count(SensorFaults.rows(faults).cardinality(), "row", "rows") + ", first from "
                    + speeds.timeText(faults.get(0).from()) + " to "
                    + speeds.timeText(faults.get(0).to() - 1) + ".");
        }
        return doubts;
    }
}
