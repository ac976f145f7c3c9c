package windroom.io.network.powsybl;

import com.powsybl.iidm.network.ApparentPowerLimits;
import com.powsybl.iidm.network.CurrentLimits;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.PhaseTapChangerStep;
import com.powsybl.iidm.network.RatioTapChanger;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import com.powsybl.iidm.network.TapChangerStep;
import com.powsybl.iidm.network.Terminal;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import windroom.grid.Branch;
import windroom.grid.Bus;
import windroom.grid.Impedance;
import windroom.grid.Range;
import windroom.grid.Rating;
import windroom.grid.TapChanger;
import windroom.io.network.NetworkDraft;
import windroom.text.Numbers;
import windroom.text.Words;

/** PowSyBl's lines and transformers, which it holds in ohms and siemens. */
final class IidmBranches {
    /** Series ohms and shunt siemens on the to side of an ideal ratio, which multiplies the from voltage by rho∠alpha. */
    private record Winding(Complex ohms, Complex siemens, double rho, double alphaDeg) {
        Winding at(TapChangerStep<?> step) {
            return new Winding(
                    new Complex(
                            ohms.getReal() * (1 + step.getR() / 100), ohms.getImaginary() * (1 + step.getX() / 100)),
                    new Complex(
                            siemens.getReal() * (1 + step.getG() / 100),
                            siemens.getImaginary() * (1 + step.getB() / 100)),
                    rho * step.getRho(),
                    alphaDeg + (step instanceof PhaseTapChangerStep phase ? phase.getAlpha() : 0));
        }
    }

    private final com.powsybl.iidm.network.Network source;
    private final NetworkDraft draft;
    private final Function<Terminal, String> busAt;
    /** Whether the format has a transformer's shunt half at each end. */
    private final boolean splitsShunts;

    IidmBranches(
            com.powsybl.iidm.network.Network source,
            NetworkDraft draft,
            Function<Terminal, String> busAt,
            ForeignFormat format) {
        this.source = source;
        this.draft = draft;
        this.busAt = busAt;
        splitsShunts = format == ForeignFormat.MAT || format == ForeignFormat.IEEE_CDF;
    }

    void add() {
        source.getLines()
                .forEach(line -> addLine(
                        line.getNameOrId(),
                        bus(line.getTerminal1()),
                        bus(line.getTerminal2()),
                        new Complex(line.getR(), line.getX()),
                        new Complex(line.getG1(), line.getB1()),
                        new Complex(line.getG2(), line.getB2()),
                        rating(line.getCurrentLimits1(), line.getCurrentLimits2(), line.getApparentPowerLimits1()),
                        Branch.State.of(
                                line.getTerminal1().isConnected(),
                                line.getTerminal2().isConnected())));
        source.getDanglingLines().forEach(this::addBoundaryLine);
        source.getTwoWindingsTransformers()
                .forEach(unit -> addTransformer(
                        unit.getNameOrId(),
                        bus(unit.getTerminal1()),
                        bus(unit.getTerminal2()),
                        new Winding(
                                new Complex(unit.getR(), unit.getX()),
                                new Complex(unit.getG(), unit.getB()),
                                unit.getRatedU2() / unit.getRatedU1(),
                                0),
                        unit,
                        unit,
                        mva(unit.getApparentPowerLimits1(), unit.getCurrentLimits1(), bus(unit.getTerminal1()))
                                .or(() -> mva(
                                        unit.getApparentPowerLimits2(),
                                        unit.getCurrentLimits2(),
                                        bus(unit.getTerminal2())))
                                .orElse(Rating.mva(IidmConverter.known(unit.getRatedS(), 0))),
                        Branch.State.of(
                                unit.getTerminal1().isConnected(),
                                unit.getTerminal2().isConnected())));
        source.getThreeWindingsTransformers().forEach(unit -> {
            Bus first = bus(unit.getLeg1().getTerminal());
            Bus star = draft.addStarPoint(
                    Words.unused(unit.getNameOrId() + " star", draft.buses.keySet().stream()),
                    "",
                    first.withNominalKv(unit.getRatedU0()),
                    1,
                    first.startAngleDeg());
            unit.getLegs()
                    .forEach(leg -> addTransformer(
                            unit.getNameOrId(),
                            bus(leg.getTerminal()),
                            star,
                            new Winding(
                                    new Complex(leg.getR(), leg.getX()),
                                    new Complex(leg.getG(), leg.getB()),
                                    unit.getRatedU0() / leg.getRatedU(),
                                    0),
                            leg,
                            leg,
                            mva(leg.getApparentPowerLimits(), leg.getCurrentLimits(), bus(leg.getTerminal()))
                                    .orElse(Rating.mva(IidmConverter.known(leg.getRatedS(), 0))),
                            Branch.State.of(leg.getTerminal().isConnected(), true)));
            draft.remark("Three-winding transformers get a star point", "bus " + star.id());
        });
    }

    private Bus bus(Terminal terminal) {
        return draft.bus(busAt.apply(terminal));
    }

    private static Optional<Rating> stated(Optional<? extends LoadingLimits> limits) {
        return limits.filter(own -> own.getPermanentLimit() > 0 && own.getPermanentLimit() < 1e6)
                .map(IidmBranches::rating);
    }

    /** The post-fault rating is the temporary limit that may last longest. */
    private static Rating rating(LoadingLimits limits) {
        return Rating.mva(Numbers.tidy(limits.getPermanentLimit()))
                .withInAmperes(limits instanceof CurrentLimits)
                .withEmergency(limits.getTemporaryLimits().stream()
                        .max(Comparator.comparingInt(LoadingLimits.TemporaryLimit::getAcceptableDuration))
                        .map(LoadingLimits.TemporaryLimit::getValue)
                        .filter(limit -> limit < 1e6)
                        .map(Numbers::tidy)
                        .orElse(0.0));
    }

    private static Rating rating(
            Optional<CurrentLimits> one, Optional<CurrentLimits> other, Optional<ApparentPowerLimits> power) {
        return stated(power)
                .or(() -> Stream.of(one, other)
                        .flatMap(limits -> stated(limits).stream())
                        .min(Comparator.comparingDouble(Rating::value)))
                .orElse(Rating.NONE);
    }

    private static Optional<Rating> mva(Optional<ApparentPowerLimits> power, Optional<CurrentLimits> current, Bus bus) {
        return stated(power)
                .or(() -> stated(current)
                        .map(amperes -> amperes.times(Rating.amperes(1).inMva(bus.nominalKv()))
                                .withInAmperes(false)));
    }

    /** It ends at a bus of its own on the border, which the neighbour's half shares if that is in the file too. */
    private void addBoundaryLine(DanglingLine line) {
        Bus inner = bus(line.getTerminal());
        String id = "Border "
                + (line.isPaired()
                        ? line.getTieLine().orElseThrow().getNameOrId()
                        : line.getNameOrId() + " " + (draft.branches.size() + 1));
        if (!draft.buses.containsKey(id)) {
            draft.addStarPoint(id, "", inner, 1, inner.startAngleDeg());
        }
        if (!line.isPaired()) {
            Optional<DanglingLine.Generation> source = Optional.ofNullable(line.getGeneration());
            draft.addLoad(
                    line.getNameOrId(),
                    id,
                    IidmConverter.known(
                            line.getP0()
                                    - source.map(DanglingLine.Generation::getTargetP)
                                            .orElse(0.0),
                            line.getP0()),
                    IidmConverter.known(
                            line.getQ0()
                                    - source.map(DanglingLine.Generation::getTargetQ)
                                            .orElse(0.0),
                            line.getQ0()),
                    true);
            draft.remark("Lines to a neighbour end in a load at the border", line.getNameOrId());
        }
        Complex half = new Complex(line.getG(), line.getB()).divide(2);
        addLine(
                line.getNameOrId(),
                inner,
                draft.bus(id),
                new Complex(line.getR(), line.getX()),
                half,
                half,
                rating(line.getCurrentLimits(), Optional.empty(), line.getApparentPowerLimits()),
                Branch.State.of(line.getTerminal().isConnected(), true));
    }

    private void addLine(
            String name,
            Bus from,
            Bus to,
            Complex ohms,
            Complex fromSiemens,
            Complex toSiemens,
            Rating rating,
            Branch.State state) {
        if (from.equals(to)) {
            draft.remark("Left out, since both ends are the same bus", name);
            return;
        }
        Complex even = fromSiemens.equals(toSiemens) ? fromSiemens.add(toSiemens) : Complex.ZERO;
        draft.branches.add(Branch.of(
                        String.valueOf(draft.branches.size() + 1),
                        Branch.Kind.LINE,
                        from.id(),
                        to.id(),
                        new Impedance.Ohms(
                                        ohms.getReal(),
                                        ohms.getImaginary(),
                                        1e6 * even.getReal(),
                                        1e6 * even.getImaginary())
                                .times(1))
                .with(line -> line.name(name)
                        .ratio(to.nominalKv() / from.nominalKv())
                        .rating(rating)
                        .state(state)));
        if (!fromSiemens.equals(toSiemens)) {
            addShunt(name, from, fromSiemens, state);
            addShunt(name, to, toSiemens, state);
        }
    }

    private void addShunt(String name, Bus bus, Complex siemens, Branch.State state) {
        if (siemens.norm() > 0) {
            Complex power = siemens.multiply(bus.nominalKv() * bus.nominalKv());
            draft.addShunt("Of " + name, bus.id(), power.getReal(), power.getImaginary(), state == Branch.State.CLOSED);
            draft.remark("Shunt admittances that sit at one end of a branch are moved to its bus", name);
        }
    }

    private void addTransformer(
            String name,
            Bus from,
            Bus to,
            Winding rated,
            RatioTapChangerHolder ratioTaps,
            PhaseTapChangerHolder phaseTaps,
            Rating rating,
            Branch.State state) {
        Winding winding = ratioTaps
                .getOptionalRatioTapChanger()
                .map(taps -> rated.at(taps.getCurrentStep()))
                .orElse(rated);
        if (phaseTaps.hasPhaseTapChanger()) {
            winding = winding.at(phaseTaps.getPhaseTapChanger().getCurrentStep());
            draft.remark("Phase shifters are held at their present tap", name);
        }
        double onMva = rating.limits() ? rating.value() : draft.baseMva;
        double baseOhm = to.nominalKv() * to.nominalKv() / onMva;
        Complex z = winding.ohms.divide(baseOhm);
        Complex y = splitsShunts ? winding.siemens.multiply(baseOhm) : Complex.ZERO;
        Branch branch = Branch.of(
                        String.valueOf(draft.branches.size() + 1),
                        Branch.Kind.TRANSFORMER,
                        from.id(),
                        to.id(),
                        new Impedance.PerUnit(z.getReal(), z.getImaginary(), y.getReal(), y.getImaginary())
                                .inPercent(onMva))
                .withName(name)
                .withRatio(Numbers.tidy(to.nominalKv() / from.nominalKv() / winding.rho))
                .withShiftDeg(0 - winding.alphaDeg)
                .withRating(rating)
                .withState(state);
        draft.branches.add(ratioTaps
                .getOptionalRatioTapChanger()
                .flatMap(taps -> taps(taps, branch))
                .map(branch::withTaps)
                .orElse(branch));
        addShunt(name, from, splitsShunts ? Complex.ZERO : winding.siemens.multiply(winding.rho * winding.rho), state);
    }

    /** In even steps from the present tap, which counts as neutral. */
    private Optional<TapChanger> taps(RatioTapChanger taps, Branch branch) {
        double rho = taps.getCurrentStep().getRho();
        double stepPercent = 100
                * (rho / taps.getStep(taps.getHighTapPosition()).getRho()
                        - rho / taps.getStep(taps.getLowTapPosition()).getRho())
                / (taps.getStepCount() - 1);
        if (!(Math.abs(stepPercent) > 1e-3 && Math.abs(stepPercent) * taps.getStepCount() < 90)) {
            return Optional.empty();
        }
        TapChanger fixed = TapChanger.TYPICAL.with(even -> even.lowest(taps.getLowTapPosition() - taps.getTapPosition())
                .highest(taps.getHighTapPosition() - taps.getTapPosition())
                .stepPercent(Numbers.tidy(stepPercent)));
        if (!taps.isRegulating() || taps.getRegulationTerminal() == null) {
            return Optional.of(fixed);
        }
        Bus held = bus(taps.getRegulationTerminal());
        double halfBandKv = Math.max(
                        IidmConverter.known(taps.getTargetDeadband(), 0),
                        held.nominalKv() * Math.abs(stepPercent) / 100)
                / 2;
        if (!branch.buses().contains(held.id()) || !(taps.getTargetV() > halfBandKv)) {
            draft.remark(
                    "Transformers that control a flow or a distant bus are held at their present tap", branch.name());
            return Optional.of(fixed);
        }
        return Optional.of(fixed.with(active -> active.regulates(true)
                .holdsFromBus(held.id().equals(branch.from()))
                .bandPu(new Range(
                        (taps.getTargetV() - halfBandKv) / held.nominalKv(),
                        (taps.getTargetV() + halfBandKv) / held.nominalKv()))));
    }
}
