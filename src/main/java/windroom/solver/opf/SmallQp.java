package windroom.solver.opf;

import java.util.Arrays;

/**
 * Minimises ½·dᵀ·B·d + gᵀ·d under rows a·d ≤ b, for a few variables and a positive definite B. It is the dual method of
 * Goldfarb and Idnani (1983), in the coordinates where B is the identity.
 */
final class SmallQp {
    private static final double MET = 1e-10;

    /** A row that keeps less than this share of its length beside the active ones depends on them. */
    private static final double DEPENDENT = 1e-9;

    /** The minimum. */
    final double[] step;

    private final int size;
    private final double[][] cholesky;
    private final int[] active;
    private final double[] prices;

    /** The active rows are these orthonormal vectors times the triangle. */
    private final double[][] basis;

    private final double[][] triangle;
    private final double[] point;
    private final double[] shift;
    private double[] rows;
    private double[] bounds;
    private int rowCount;
    private int firstRows;
    private int activeCount;

    SmallQp(int size, int usualRows) {
        this.size = size;
        step = new double[size];
        cholesky = new double[size][size];
        active = new int[size + 1];
        prices = new double[size + 1];
        basis = new double[size + 1][size];
        triangle = new double[size + 1][size + 1];
        point = new double[size];
        shift = new double[size];
        rows = new double[usualRows * size];
        bounds = new double[usualRows];
    }

    void clear() {
        rowCount = 0;
        firstRows = 0;
    }

    /** The rows so far are met before the others are looked at, which saves time where they are few and likely to bind. */
    void meetTheseFirst() {
        firstRows = rowCount;
    }

    int rowCount() {
        return rowCount;
    }

    /** Adds sign·row·d ≤ bound, and returns its number. */
    int add(int sign, double[] row, double bound) {
        if (rowCount == bounds.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
        }
        for (int k = 0; k < size; k++) {
            rows[rowCount * size + k] = sign * row[k];
        }
        bounds[rowCount] = bound;
        return rowCount++;
    }

    int activeCount() {
        return activeCount;
    }

    int activeRow(int place) {
        return active[place];
    }

    /** What easing an active row by one unit would gain. */
    double price(int place) {
        return prices[place];
    }

    /** into += weight·row. */
    void addRow(int row, double weight, double[] into) {
        for (int k = 0; k < size; k++) {
            into[k] += weight * rows[row * size + k];
        }
    }

    /** Returns false where the rows conflict, or B is not positive definite. */
    boolean solve(double[][] curvature, double[] gradient) {
        if (!factor(curvature)) {
            return false;
        }
        for (int k = 0; k < size; k++) {
            point[k] = -gradient[k];
        }
        forward(point);
        activeCount = 0;
        for (int round = 0; round < 10 * size + 20; round++) {
            System.arraycopy(point, 0, step, 0, size);
            backward(step);
            int broken = mostBroken(0, firstRows);
            broken = broken < 0 ? mostBroken(firstRows, rowCount) : broken;
            if (broken < 0) {
                return true;
            }
            if (!enter(broken)) {
                return false;
            }
        }
        return false;
    }

    /** How the minimum follows the bound of an active row. */
    double[] slopes(int place) {
        var slopes = new double[size];
        for (int one = 0; one < activeCount; one++) {
            double sum = one == place ? 1 : 0;
            for (int earlier = 0; earlier < one; earlier++) {
                sum -= triangle[earlier][one] * shift[earlier];
            }
            shift[one] = sum / triangle[one][one];
            for (int k = 0; k < size; k++) {
                slopes[k] += shift[one] * basis[one][k];
            }
        }
        backward(slopes);
        return slopes;
    }

    private double excess(int row) {
        double sum = -bounds[row];
        for (int k = 0; k < size; k++) {
            sum += rows[row * size + k] * step[k];
        }
        return sum;
    }

    private int mostBroken(int from, int to) {
        int found = -1;
        double most = MET;
        for (int row = from; row < to; row++) {
            double excess = excess(row);
            if (excess > most && !isActive(row)) {
                most = excess;
                found = row;
            }
        }
        return found;
    }

    private boolean isActive(int row) {
        for (int place = 0; place < activeCount; place++) {
            if (active[place] == row) {
                return true;
            }
        }
        return false;
    }

    /** Moves onto a broken row. An active one whose price would turn negative on the way is dropped. */
    private boolean enter(int row) {
        double excess = excess(row);
        double price = 0;
        while (true) {
            active[activeCount] = row;
            double free = orthogonalise(activeCount);
            int dropped = -1;
            double length = free > 0 ? excess / (free * free) : Double.POSITIVE_INFINITY;
            for (int place = activeCount - 1; place >= 0; place--) {
                double sum = triangle[place][activeCount];
                for (int later = place + 1; later < activeCount; later++) {
                    sum -= triangle[place][later] * shift[later];
                }
                shift[place] = sum / triangle[place][place];
                if (shift[place] > 0 && prices[place] < length * shift[place]) {
                    length = prices[place] / shift[place];
                    dropped = place;
                }
            }
            if (!Double.isFinite(length)) {
                return false;
            }
            for (int k = 0; k < size; k++) {
                point[k] -= length * free * basis[activeCount][k];
            }
            for (int place = 0; place < activeCount; place++) {
                prices[place] -= length * shift[place];
            }
            price += length;
            excess -= length * free * free;
            if (dropped < 0) {
                prices[activeCount++] = price;
                return true;
            }
            drop(dropped);
        }
    }

    private void drop(int dropped) {
        activeCount--;
        for (int place = dropped; place < activeCount; place++) {
            active[place] = active[place + 1];
            prices[place] = prices[place + 1];
            orthogonalise(place);
        }
    }

    /** Returns the length that a row keeps beside the active ones before it; 0 where it depends on them. */
    private double orthogonalise(int place) {
        double[] own = basis[place];
        System.arraycopy(rows, active[place] * size, own, 0, size);
        forward(own);
        double whole = Math.sqrt(dot(own, own));
        for (int earlier = 0; earlier < place; earlier++) {
            double share = dot(own, basis[earlier]);
            triangle[earlier][place] = share;
            for (int k = 0; k < size; k++) {
                own[k] -= share * basis[earlier][k];
            }
        }
        double left = Math.sqrt(dot(own, own));
        left = place < size && left > DEPENDENT * whole ? left : 0;
        for (int k = 0; k < size && left > 0; k++) {
            own[k] /= left;
        }
        triangle[place][place] = left;
        return left;
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int k = 0; k < one.length; k++) {
            sum += one[k] * other[k];
        }
        return sum;
    }

    private boolean factor(double[][] curvature) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = curvature[row][column];
                for (int k = 0; k < column; k++) {
                    sum -= cholesky[row][k] * cholesky[column][k];
                }
                cholesky[row][column] = column < row ? sum / cholesky[column][column] : Math.sqrt(sum);
            }
            if (!(cholesky[row][row] > 0)) {
                return false;
            }
        }
        return true;
    }

    private void forward(double[] x) {
        for (int row = 0; row < size; row++) {
            for (int k = 0; k < row; k++) {
                x[row] -= cholesky[row][k] * x[k];
            }
            x[row] /= cholesky[row][row];
        }
    }

    private void backward(double[] x) {
        for (int row = size - 1; row >= 0; row--) {
            for (int k = row + 1; k < size; k++) {
                x[row] -= cholesky[k][row] * x[k];
            }
            x[row] /= cholesky[row][row];
        }
    }
}
