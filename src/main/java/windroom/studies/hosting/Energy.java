package windroom.studies.hosting;

/** What an added capacity does in a year. */
record Energy(double addedMw, double availableMwh, double curtailedMwh, double addedLossesMwh) {
    static final Energy NONE = new Energy(0, 0, 0, 0);

    double curtailedPercent() {
        return availableMwh > 0 ? 100 * curtailedMwh / availableMwh : 0;
    }

    /** On the straight line to another. */
    Energy towards(Energy other, double share) {
        return new Energy(
                addedMw + share * (other.addedMw - addedMw),
                availableMwh + share * (other.availableMwh - availableMwh),
                curtailedMwh + share * (other.curtailedMwh - curtailedMwh),
                addedLossesMwh + share * (other.addedLossesMwh - addedLossesMwh));
    }
}
