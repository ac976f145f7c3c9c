package windroom.solver.feeder;

/** The power that something draws, as a cubic in how far its node's voltage is from where it was solved. */
final class Draw {
    double p0;
    double p1;
    double p2;
    double p3;
    double q0;
    double q1;
    double q2;
    double q3;

    double pPu(double d) {
        return p0 + d * (p1 + d * (p2 + d * p3));
    }

    double qPu(double d) {
        return q0 + d * (q1 + d * (q2 + d * q3));
    }

    double pSlope(double d) {
        return p1 + d * (2 * p2 + 3 * d * p3);
    }

    double qSlope(double d) {
        return q1 + d * (2 * q2 + 3 * d * q3);
    }

    void add(Draw other, double factor) {
        p0 += factor * other.p0;
        p1 += factor * other.p1;
        p2 += factor * other.p2;
        p3 += factor * other.p3;
        q0 += factor * other.q0;
        q1 += factor * other.q1;
        q2 += factor * other.q2;
        q3 += factor * other.q3;
    }

    void addAdmittance(double gPu, double bPu, double voltagePu) {
        p0 += gPu * voltagePu * voltagePu;
        p1 += 2 * gPu * voltagePu;
        p2 += gPu;
        q0 -= bPu * voltagePu * voltagePu;
        q1 -= 2 * bPu * voltagePu;
        q2 -= bPu;
    }

    /** Through the first four points, whose values it overwrites. */
    static Draw through(double[] d, double[] p, double[] q) {
        // Newton's divided differences, then multiplied out.
        for (int order = 1; order < 4; order++) {
            for (int k = 3; k >= order; k--) {
                double perWidth = 1 / (d[k] - d[k - order]);
                p[k] = (p[k] - p[k - 1]) * perWidth;
                q[k] = (q[k] - q[k - 1]) * perWidth;
            }
        }
        for (int point = 2; point >= 0; point--) {
            for (int k = point; k < 3; k++) {
                p[k] -= d[point] * p[k + 1];
                q[k] -= d[point] * q[k + 1];
            }
        }
        var draw = new Draw();
        draw.p0 = p[0];
        draw.p1 = p[1];
        draw.p2 = p[2];
        draw.p3 = p[3];
        draw.q0 = q[0];
        draw.q1 = q[1];
        draw.q2 = q[2];
        draw.q3 = q[3];
        return draw;
    }
}
