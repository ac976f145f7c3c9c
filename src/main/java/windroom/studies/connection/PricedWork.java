package windroom.studies.connection;

import java.util.List;
import windroom.grid.Reinforcement;

/**
 * A reinforcement with its cost.
 *
 * @param ratingShare what its branch can carry afterwards, over what it can now; 0 where it is no matter of a rating
 * @param impedanceShare the same of its branch's impedance; 1 where that stays
 */
record PricedWork(Reinforcement work, double cost, double ratingShare, double impedanceShare) {
    static PricedWork of(Reinforcement work, double cost) {
        return new PricedWork(work, cost, 0, 1);
    }

    static double costOf(List<PricedWork> scheme) {
        return scheme.stream().mapToDouble(PricedWork::cost).sum();
    }

    static List<Reinforcement> worksOf(List<PricedWork> scheme) {
        return scheme.stream().map(PricedWork::work).toList();
    }

    boolean is(Reinforcement.Kind kind) {
        return work.kind() == kind;
    }

    /** WorkCatalogue with the same slot exclude each other. */
    String slot() {
        return switch (work.kind()) {
            case OPEN_POINT, FEEDER, VOLTAGE_CONTROL -> work.kind().key();
            case REPLACE, UPRATE, LARGER_TRANSFORMER -> "rebuild " + work.element();
            case TAP, SECOND_CIRCUIT, SWITCHGEAR -> work.kind().key() + " " + work.element();
        };
    }
}
