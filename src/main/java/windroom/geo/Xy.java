package windroom.geo;

import java.util.List;
import java.util.Optional;
import windroom.input.Require;

/** Two coordinates in a system that is stated elsewhere. In a file, x runs east and y runs north. */
public record Xy(double x, double y) {
    private static final double MOST = 1e9;

    public Xy {
        Require.between("", "the first coordinate", x, -MOST, MOST);
        Require.between("", "the second coordinate", y, -MOST, MOST);
    }

    /** Empty where either is missing, or beyond any grid. */
    public static Optional<Xy> of(double x, double y) {
        return Math.abs(x) <= MOST && Math.abs(y) <= MOST ? Optional.of(new Xy(x, y)) : Optional.empty();
    }

    public static Optional<Xy> middleOf(List<Xy> points) {
        return of(
                points.stream().distinct().mapToDouble(Xy::x).average().orElse(Double.NaN),
                points.stream().distinct().mapToDouble(Xy::y).average().orElse(Double.NaN));
    }

    public Xy swapped() {
        return new Xy(y, x);
    }

    /** Which is how many programs write "no position". */
    boolean isOrigin() {
        return x == 0 && y == 0;
    }

    public double distance(Xy other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
