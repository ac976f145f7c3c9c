package windroom.solver.flow;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import windroom.collect.Lists;
import windroom.grid.DisjointSets;
import windroom.grid.equipment.Range;
import windroom.solver.Bank;
import windroom.solver.CompiledGrid;
import windroom.solver.Line;

/** The regulators that hold one busbar, and so move together. The first has the widest reach, and its setting is the group's. */
public final class RegulatorGroup {
    /** Busbars are one where their tie is this many times stiffer than a transformer. */
    private static final double STIFF_TIE = 50;

    public final int node;
    final Range reach;

    private final List<Regulator> members;
    private final List<Range> reaches;

    private RegulatorGroup(List<Regulator> regulators) {
        node = regulators.get(0).node();
        members = Lists.sortedBy(
                regulators, one -> one.reach().min() - one.reach().max());
        reaches = Lists.map(members, Regulator::reach);
        reach = reaches.get(0);
    }

    public static List<RegulatorGroup> of(CompiledGrid grid) {
        List<Regulator> regulators = Regulator.of(grid);
        var couplingPu = new double[grid.nodeCount];
        for (Regulator one : regulators) {
            if (one instanceof Regulator.Tap tap) {
                couplingPu[one.node()] = grid.lines[tap.line()].couplingPu();
            }
        }
        var busbars = new DisjointSets(grid.nodeCount);
        for (Line line : grid.lines) {
            double leastPu = Math.min(couplingPu[line.from()], couplingPu[line.to()]);
            if (leastPu > 0 && line.couplingPu() > STIFF_TIE * leastPu) {
                busbars.join(line.from(), line.to());
            }
        }
        return regulators.stream()
                .collect(
                        Collectors.groupingBy(one -> busbars.find(one.node()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(RegulatorGroup::new)
                .toList();
    }

    /** Within the band that all the members have in common. */
    double targetPu(BandPoint point) {
        return point.voltagePu(
                members.stream().mapToDouble(one -> one.bandPu().min()).max().orElseThrow(),
                members.stream().mapToDouble(one -> one.bandPu().max()).min().orElseThrow());
    }

    double setting(CompiledGrid grid) {
        return members.get(0).setting(grid);
    }

    void set(CompiledGrid grid, double setting, Line[] lines, List<Bank> banks) {
        for (int member = 0; member < members.size(); member++) {
            Range own = reaches.get(member);
            members.get(member).set(grid, Math.max(own.min(), Math.min(own.max(), setting)), lines, banks);
        }
    }

    /** Whether it taps the winding at the held node, and not the far one. */
    boolean tapsTheHeldSide() {
        return members.get(0) instanceof Regulator.Tap tap && tap.tapsTheHeldSide();
    }

    /** Every node that a member joins or holds. */
    public IntStream nodes(CompiledGrid grid) {
        return members.stream()
                .flatMapToInt(one -> one instanceof Regulator.Tap tap
                        ? IntStream.of(one.node(), grid.lines[tap.line()].from(), grid.lines[tap.line()].to())
                        : IntStream.of(
                                one.node(),
                                grid.banks
                                        .get(((Regulator.Switched) one).bank())
                                        .node()))
                .distinct();
    }

    /** The far node, where the group is like transformers that make up the whole link from there to the held one. */
    public OptionalInt fedFrom(CompiledGrid grid) {
        int[] others = nodes(grid).filter(other -> other != node).toArray();
        boolean alike = others.length == 1
                && reaches.stream().allMatch(reach::equals)
                && members.stream()
                        .allMatch(one -> one.node() == node
                                && one instanceof Regulator.Tap tap
                                && tap.tapsTheHeldSide() == tapsTheHeldSide())
                && members.size()
                        == Arrays.stream(grid.lines)
                                .filter(line -> (line.from() == node && line.to() == others[0])
                                        || (line.to() == node && line.from() == others[0]))
                                .count();
        return alike ? OptionalInt.of(others[0]) : OptionalInt.empty();
    }
}
