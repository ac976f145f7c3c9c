package windroom.project;

import windroom.input.Require;

/** Where a bus is drawn, with y pointing down. Neighbours lie about 1 apart. */
public record Position(double x, double y) {
    public Position {
        Require.between("position", "x", x, -1e9, 1e9);
        Require.between("position", "y", y, -1e9, 1e9);
    }

    public double distance(Position other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
