package windroom.report.diagram;

import java.util.BitSet;

/** Which small cells of a picture are in use, so that labels can keep clear. */
final class Occupancy {
    static final double CELL_PX = 4;

    private final BitSet cells = new BitSet();
    private final int columns;
    private final int rows;

    Occupancy(double width, double height) {
        columns = (int) (width / CELL_PX) + 1;
        rows = (int) (height / CELL_PX) + 1;
    }

    void mark(double x, double y, double halfWidth, double halfHeight) {
        visit(x, y, halfWidth, halfHeight, true);
    }

    boolean isFree(double x, double y, double halfWidth, double halfHeight) {
        return visit(x, y, halfWidth, halfHeight, false);
    }

    private boolean visit(double x, double y, double halfWidth, double halfHeight, boolean marking) {
        int left = (int) Math.max(0, (x - halfWidth) / CELL_PX);
        int right = (int) Math.min(columns - 1, Math.floor((x + halfWidth) / CELL_PX));
        for (int row = (int) Math.max(0, (y - halfHeight) / CELL_PX);
                row <= Math.min(rows - 1, (y + halfHeight) / CELL_PX) && left <= right;
                row++) {
            int next = cells.nextSetBit(row * columns + left);
            if (marking) {
                cells.set(row * columns + left, row * columns + right + 1);
            } else if (next >= 0 && next <= row * columns + right) {
                return false;
            }
        }
        return true;
    }
}
