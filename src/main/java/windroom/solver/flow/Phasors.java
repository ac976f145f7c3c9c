package windroom.solver.flow;

import java.util.Arrays;

/** Cosines and sines of angles that move little between calls, by turning each from an anchor where they are known. */
final class Phasors {
    /** Within this, the series below are exact to rounding. */
    private static final double NEAR_RAD = 0.1;

    private final double[] anchorRad;
    private final double[] cos;
    private final double[] sin;

    Phasors(int size) {
        anchorRad = new double[size];
        cos = new double[size];
        sin = new double[size];
        Arrays.fill(cos, 1);
    }

    Phasors(Phasors other) {
        anchorRad = other.anchorRad.clone();
        cos = other.cos.clone();
        sin = other.sin.clone();
    }

    void toRectangular(double[] magnitude, double[] angleRad, double[] re, double[] im) {
        for (int k = 0; k < magnitude.length; k++) {
            double turn = angleRad[k] - anchorRad[k];
            if (!(Math.abs(turn) < NEAR_RAD)) {
                anchorRad[k] = angleRad[k];
                cos[k] = Math.cos(angleRad[k]);
                sin[k] = Math.sin(angleRad[k]);
                turn = 0;
            }
            double square = turn * turn;
            double c = 1 + square * (-1.0 / 2 + square * (1.0 / 24 + square * (-1.0 / 720 + square * (1.0 / 40_320))));
            double s = turn
                    * (1
                            + square
                                    * (-1.0 / 6
                                            + square
                                                    * (1.0 / 120 + square * (-1.0 / 5040 + square * (1.0 / 362_880)))));
            re[k] = magnitude[k] * (cos[k] * c - sin[k] * s);
            im[k] = magnitude[k] * (sin[k] * c + cos[k] * s);
        }
    }
}
