package windroom.grid;

import io.soabase.recordbuilder.core.RecordBuilder;
import windroom.input.Require;
import windroom.text.Keyed;
import windroom.text.Numbers;

/** How a wind farm's generators exchange reactive power with the network. */
public sealed interface WindMachine {
    Type type();

    /** For legends and captions: "DFIG injecting at pf 0.95". */
    String describe();

    /** The two families of machine. */
    enum Type implements Keyed {
        DFIG("dfig"),
        ASYNCHRONOUS("asynchronous");

        private final String key;

        Type(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    /** What a DFIG does with its power factor. */
    enum Reactive implements Keyed {
        UNITY("unity"),
        INJECT("inject"),
        ABSORB("absorb"),
        RANGE("range");

        private final String key;

        Reactive(String key) {
            this.key = key;
        }

        @Override
        public String key() {
            return key;
        }
    }

    /** A doubly fed machine, or a full converter. */
    record Dfig(Reactive reactive, double powerFactor) implements WindMachine {
        public static final Dfig UNITY = new Dfig(Reactive.UNITY, 0.95);

        public Dfig {
            Require.between("", "the power factor", powerFactor, 0.1, 1);
        }

        /** The injected Q over P that the mode allows. */
        public Range qPerP() {
            double tangent = Math.tan(Math.acos(powerFactor));
            return switch (reactive) {
                case UNITY -> new Range(0, 0);
                case INJECT -> new Range(tangent, tangent);
                case ABSORB -> new Range(-tangent, -tangent);
                case RANGE -> new Range(-tangent, tangent);
            };
        }

        @Override
        public Type type() {
            return Type.DFIG;
        }

        @Override
        public String describe() {
            String factor = Numbers.plain(powerFactor);
            return switch (reactive) {
                case UNITY -> "DFIG at unity power factor";
                case INJECT -> "DFIG injecting at pf " + factor;
                case ABSORB -> "DFIG absorbing at pf " + factor;
                case RANGE -> "DFIG free within pf ±" + factor;
            };
        }
    }

    /**
     * A fixed-speed induction machine. Reactances are on the farm's rating.
     *
     * @param leakagePu stator plus rotor reactance
     * @param compensationPercent the capacitor bank, as a share of the no-load reactive demand
     */
    @RecordBuilder
    record Asynchronous(double leakagePu, double magnetisingPu, double compensationPercent)
            implements WindMachine, WindMachineAsynchronousBuilder.With {
        public static final Asynchronous TYPICAL = new Asynchronous(0.2, 3.5, 100);

        public Asynchronous {
            Require.between("", "the leakage reactance (pu)", leakagePu, 0.01, 0.45);
            Require.positive("", "the magnetising reactance", magnetisingPu);
            Require.between("", "the capacitor bank (%)", compensationPercent, 0, 300);
        }

        /** 1/x_m − 1/x_c: what is absorbed at no load and nominal voltage. */
        public double noLoadPu() {
            return (1 - compensationPercent / 100) / magnetisingPu;
        }

        @Override
        public Type type() {
            return Type.ASYNCHRONOUS;
        }

        @Override
        public String describe() {
            return "asynchronous machines";
        }
    }
}
