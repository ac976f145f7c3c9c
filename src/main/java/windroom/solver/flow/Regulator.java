package windroom.solver.flow;

import java.util.ArrayList;
import java.util.List;
import windroom.grid.equipment.Range;
import windroom.grid.equipment.ShuntSteps;
import windroom.grid.equipment.TapChanger;
import windroom.solver.Bank;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;
import windroom.text.Numbers;

/** A device that moves in steps to keep one node's voltage inside a band. */
sealed interface Regulator {
    int node();

    Range bandPu();

    /** The band that it steps at. It is wider than its own where that is narrower than a step, and so could never be met. */
    Range steppingBandPu();

    /** Whether it could stop outside its own band although a neighbouring step is nearer to it. */
    boolean mayStopShort();

    boolean canStep(CompiledGrid grid, boolean raising);

    CompiledGrid step(CompiledGrid grid, boolean raising);

    /** Its position on a scale with no steps, on which the held voltage rises by about as many per unit. */
    double setting(CompiledGrid grid);

    /** The settings at the ends of its range. */
    Range reach();

    /** Writes it into copies of the grid's lines and banks, at a setting within its reach. */
    void set(CompiledGrid grid, double setting, Line[] lines, List<Bank> banks);

    /** All of a grid's, the taps first. */
    static List<Regulator> of(CompiledGrid grid) {
        List<Regulator> found = new ArrayList<>();
        for (int index = 0; index < grid.lines.length; index++) {
            Line line = grid.lines[index];
            TapChanger taps = grid.branch(line).taps();
            if (taps != null
                    && taps.regulates()
                    && taps.stepPercent() != 0
                    && line.from() != line.to()
                    && line.couplingPu() > 0) {
                found.add(Tap.of(grid, index, taps));
            }
        }
        for (int index = 0; index < grid.banks.size(); index++) {
            Bank bank = grid.banks.get(index);
            found.add(new Switched(index, bank.heldNode(), bank.steps()));
        }
        return found;
    }

    /** "transformer 2–3 at tap 4". */
    String describe(CompiledGrid grid);

    /**
     * A tap changer that regulates.
     *
     * @param raisingStep the change of position that raises the held node's voltage
     */
    record Tap(int line, int node, Range steppingBandPu, int raisingStep, TapChanger taps) implements Regulator {
        private static final double LEAST_BAND_STEPS = 1.2;

        static Tap of(CompiledGrid grid, int index, TapChanger taps) {
            Line line = grid.lines[index];
            double middlePu = (taps.bandPu().min() + taps.bandPu().max()) / 2;
            double halfPu =
                    Math.max(taps.bandPu().max() - middlePu, LEAST_BAND_STEPS * Math.abs(taps.stepPercent()) / 200);
            boolean raisesRatio = (taps.stepPercent() > 0) != taps.onToSide();
            return new Tap(
                    index,
                    grid.heldNode(taps.heldBus(), taps.holdsFromBus() ? line.from() : line.to()),
                    new Range(middlePu - halfPu, middlePu + halfPu),
                    raisesRatio == taps.holdsFromBus() ? 1 : -1,
                    taps);
        }

        @Override
        public Range bandPu() {
            return taps.bandPu();
        }

        @Override
        public boolean mayStopShort() {
            return steppingBandPu.max() > taps.bandPu().max() + 1e-12;
        }

        boolean tapsTheHeldSide() {
            return taps.onToSide() != taps.holdsFromBus();
        }

        /** Between a winding's voltage and a setting, in either direction. */
        private double turned(double value) {
            return tapsTheHeldSide() ? value : 1 / value;
        }

        @Override
        public double setting(CompiledGrid grid) {
            return turned(grid.lines[line].tapFactor());
        }

        @Override
        public Range reach() {
            double one = turned(taps.withPosition(taps.lowest()).factor());
            double other = turned(taps.withPosition(taps.highest()).factor());
            return new Range(Math.min(one, other), Math.max(one, other));
        }

        @Override
        public void set(CompiledGrid grid, double setting, Line[] lines, List<Bank> banks) {
            lines[line] = grid.lineAt(line, turned(setting));
        }

        private int next(CompiledGrid grid, boolean raising) {
            return grid.lines[line].tap() + (raising ? raisingStep : -raisingStep);
        }

        @Override
        public boolean canStep(CompiledGrid grid, boolean raising) {
            int next = next(grid, raising);
            return next >= taps.lowest() && next <= taps.highest();
        }

        @Override
        public CompiledGrid step(CompiledGrid grid, boolean raising) {
            return grid.withTap(line, next(grid, raising));
        }

        @Override
        public String describe(CompiledGrid grid) {
            return grid.names().of(grid.branch(grid.lines[line])) + " at tap " + grid.lines[line].tap();
        }
    }

    /** A switched shunt, by its index among the grid's banks. */
    record Switched(int bank, int node, ShuntSteps steps) implements Regulator {
        /** About a tap changer's, so that the two can share a bus. */
        private static final Range REACH = new Range(0.9, 1.1);

        @Override
        public Range bandPu() {
            return steps.bandPu();
        }

        @Override
        public Range steppingBandPu() {
            return steps.bandPu();
        }

        private double mvarPerSetting() {
            return (steps.levelsMvar().get(steps.levelsMvar().size() - 1)
                            - steps.levelsMvar().get(0))
                    / (REACH.max() - REACH.min());
        }

        @Override
        public double setting(CompiledGrid grid) {
            return REACH.min()
                    + (grid.banks.get(bank).injectedMvar() - steps.levelsMvar().get(0)) / mvarPerSetting();
        }

        @Override
        public Range reach() {
            return REACH;
        }

        @Override
        public void set(CompiledGrid grid, double setting, Line[] lines, List<Bank> banks) {
            banks.set(
                    bank,
                    banks.get(bank).injecting(steps.levelsMvar().get(0) + (setting - REACH.min()) * mvarPerSetting()));
        }

        @Override
        public boolean mayStopShort() {
            return true;
        }

        private double nextMvar(CompiledGrid grid, boolean raising) {
            Bank now = grid.banks.get(bank);
            return now.steps().nextMvar(now.injectedMvar(), raising);
        }

        @Override
        public boolean canStep(CompiledGrid grid, boolean raising) {
            return !Double.isNaN(nextMvar(grid, raising));
        }

        @Override
        public CompiledGrid step(CompiledGrid grid, boolean raising) {
            return grid.withBank(bank, nextMvar(grid, raising));
        }

        @Override
        public String describe(CompiledGrid grid) {
            Bank now = grid.banks.get(bank);
            return grid.names().of(grid.topology.network().shunts().get(now.shunt())) + " at "
                    + Numbers.brief(now.injectedMvar()) + " Mvar";
        }
    }
}
