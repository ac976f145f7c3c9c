package windroom.solver.flow;

import windroom.grid.Range;
import windroom.grid.TapChanger;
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
    record Switched(int bank, int node, Range bandPu) implements Regulator {
        @Override
        public Range steppingBandPu() {
            return bandPu;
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
