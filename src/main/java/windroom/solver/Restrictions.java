package windroom.solver;

/** Takes the bounds that a search must keep. Each comes with a number that tells its maker what caused it. */
public interface Restrictions {
    void keepAbove(int node, double voltagePu, int cause);

    void keepBelow(int node, double voltagePu, int cause);

    void limitLoading(int line, double share, int cause);

    void limitExport(int node, double exportPu, int cause);
}
