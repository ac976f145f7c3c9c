package windroom.studies.capacity;

import windroom.resource.Turbine;
import windroom.text.Numbers;

/** So many turbines of one type at one bus. */
record PlannedFarm(String bus, Turbine turbine, int count) {
    double installedMw() {
        return count * turbine.ratedMw();
    }

    PlannedFarm withCount(int newCount) {
        return new PlannedFarm(bus, turbine, newCount);
    }

    /** About the same MW of another type. */
    PlannedFarm withType(Turbine other) {
        return ofAbout(bus, other, installedMw());
    }

    static PlannedFarm ofAbout(String bus, Turbine turbine, double mw) {
        return new PlannedFarm(bus, turbine, (int)
                Math.max(1, Math.min(Climber.MOST_TURBINES, Math.round(mw / turbine.ratedMw()))));
    }

    /** "1,101 × D at bus 24". */
    String describe() {
        return Numbers.fixed(count, 0) + " × " + turbine.name() + " at bus " + bus;
    }
}
