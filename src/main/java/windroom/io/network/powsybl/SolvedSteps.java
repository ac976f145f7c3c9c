package windroom.io.network.powsybl;

import com.powsybl.iidm.network.PhaseTapChangerHolder;
import com.powsybl.iidm.network.RatioTapChangerHolder;
import java.util.ArrayList;
import java.util.List;

/** The positions at which the solved state has its taps and shunts, which need not be those it started from. */
final class SolvedSteps {
    private SolvedSteps() {}

    /** Returns the names of what moved. */
    static List<String> apply(com.powsybl.iidm.network.Network source) {
        List<String> moved = new ArrayList<>();
        source.getTwoWindingsTransformers().forEach(unit -> move(unit, unit, () -> moved.add(unit.getNameOrId())));
        source.getThreeWindingsTransformers()
                .forEach(unit -> unit.getLegs().forEach(leg -> move(leg, leg, () -> moved.add(unit.getNameOrId()))));
        source.getShuntCompensators()
                .forEach(shunt -> shunt.findSolvedSectionCount().ifPresent(count -> {
                    if (count != shunt.getSectionCount() && count >= 0 && count <= shunt.getMaximumSectionCount()) {
                        shunt.setSectionCount(count);
                        moved.add(shunt.getNameOrId());
                    }
                }));
        return moved;
    }

    private static void move(RatioTapChangerHolder ratio, PhaseTapChangerHolder phase, Runnable told) {
        ratio.getOptionalRatioTapChanger().ifPresent(taps -> move(taps, told));
        phase.getOptionalPhaseTapChanger().ifPresent(taps -> move(taps, told));
    }

    private static void move(com.powsybl.iidm.network.TapChanger<?, ?, ?, ?> taps, Runnable told) {
        taps.findSolvedTapPosition().ifPresent(position -> {
            if (position != taps.getTapPosition()
                    && position >= taps.getLowTapPosition()
                    && position <= taps.getHighTapPosition()) {
                taps.setTapPosition(position);
                told.run();
            }
        });
    }
}
