package windroom.search;

import java.util.List;
import java.util.function.Function;

/** A search of the unit cube that goes one iteration at a time. Its random numbers do not depend on how a batch is valued. */
public interface Maximiser {
    /** After one iteration. */
    record Step(double best, double mean) {}

    /** Values all its points, and moves them on. */
    void iterate(Function<List<double[]>, List<Double>> values);

    List<Step> steps();

    double[] best();
}
