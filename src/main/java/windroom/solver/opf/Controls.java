package windroom.solver.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import windroom.grid.equipment.Range;
import windroom.solver.CompiledGrid;
import windroom.solver.Farm;
import windroom.solver.Line;
import windroom.solver.flow.Newton;
import windroom.solver.flow.SetPoints;

/**
 * A power flow as a function of what an OPF with held dispatch moves: each farm's P, its Q where that is free, and the
 * free tap ratios. It has the tangent along each, and last the Newton step that removes the mismatch.
 */
final class Controls {
    final int count;
    final Newton flow;
    final double[] values;

    /** By farm, where its Q is among the controls; −1 where it follows P. Each P has its farm's number. */
    final int[] reactive;

    final int firstTap;

    /** (dθ, dV) by node. */
    final double[][] tangents;

    /** At the line end that was measured last: P and Q, and how they follow each tangent. */
    double pPu;

    double qPu;
    final double[] dP;
    final double[] dQ;

    private final CompiledGrid grid;
    private final List<FreeTap> taps;
    private final List<SetPoints.Wind> winds = new ArrayList<>();
    private final Farm.Absorption absorption = new Farm.Absorption();

    /** From the flow's state, and from its farms' outputs where it has the same farms. */
    Controls(Newton start, OpfCase question, Variables variables) {
        grid = start.grid;
        taps = variables.taps;
        List<Farm> farms = question.farms();
        reactive = new int[farms.size()];
        int next = farms.size();
        for (int farm = 0; farm < farms.size(); farm++) {
            reactive[farm] =
                    farms.get(farm).qPerP().isOpen() && question.availablePu().get(farm) > 0 ? next++ : -1;
        }
        firstTap = next;
        count = firstTap + taps.size();
        values = new double[count];
        Arrays.fill(values, firstTap, count, 1);
        List<SetPoints.Wind> running = start.winds();
        for (int index = 0; index < farms.size(); index++) {
            Farm farm = farms.get(index);
            boolean runs = index < running.size() && running.get(index).farm.node() == farm.node();
            Range ratio = farm.qPerP();
            var wind = new SetPoints.Wind(
                    farm,
                    Math.max(
                            variables.lower[variables.farmP(index)],
                            Math.min(variables.upper[variables.farmP(index)], runs ? running.get(index).pPu : 0)),
                    Math.max(ratio.min(), Math.min(ratio.max(), runs ? running.get(index).qPerP : 0)));
            winds.add(wind);
            values[index] = wind.pPu;
            if (reactive[index] >= 0) {
                values[reactive[index]] = wind.qPerP * wind.pPu;
            }
        }
        flow = new Newton(start, start.setPoints, winds);
        tangents = new double[count + 1][2 * grid.nodeCount];
        dP = new double[count + 1];
        dQ = new double[count + 1];
    }

    double qPerP(int farm) {
        return winds.get(farm).qPerP;
    }

    /** Returns false where the state has no tangents. */
    boolean linearise() {
        if (Double.isNaN(flow.updateMismatch()) || !flow.factor() || flow.hasNegativeDeterminant()) {
            return false;
        }
        for (double[] tangent : tangents) {
            Arrays.fill(tangent, 0);
        }
        for (int farm = 0; farm < winds.size(); farm++) {
            SetPoints.Wind wind = winds.get(farm);
            int node = wind.farm.node();
            wind.farm.absorb(wind.pPu, flow.state.vmPu[node], absorption);
            tangents[farm][2 * node] = 1;
            tangents[farm][2 * node + 1] = (reactive[farm] < 0 ? wind.qPerP : 0) - absorption.byP;
            if (reactive[farm] >= 0) {
                tangents[reactive[farm]][2 * node + 1] = 1;
            }
        }
        for (int control = firstTap; control < count; control++) {
            int index = taps.get(control - firstTap).line();
            for (int end = 0; end < 2; end++) {
                // The tangents are still injections here, so this is the ratio's own effect.
                measure(index, end == 1, false);
                int node = end == 1 ? grid.lines[index].to() : grid.lines[index].from();
                tangents[control][2 * node] -= dP[control];
                tangents[control][2 * node + 1] -= dQ[control];
            }
        }
        flow.copyMismatch(tangents[count]);
        for (double[] tangent : tangents) {
            flow.respond(tangent);
        }
        return true;
    }

    /** Sets the flow that enters a line at one end, and its slopes. */
    void measure(int index, boolean atTo) {
        measure(index, atTo, true);
    }

    private void measure(int index, boolean atTo, boolean withTangents) {
        Line line = flow.grid.lines[index];
        Line.End end = atTo ? line.toEnd() : line.fromEnd();
        int near = atTo ? line.to() : line.from();
        int far = atTo ? line.from() : line.to();
        pPu = flow.flowPPu(end, near, far);
        qPu = flow.flowQPu(end, near, far);
        double nearPu = flow.state.vmPu[near];
        double selfP = end.gSelf() * nearPu * nearPu;
        double selfQ = -end.bSelf() * nearPu * nearPu;
        double perNear = withTangents ? 1 / nearPu : 0;
        double perFar = withTangents ? 1 / flow.state.vmPu[far] : 0;
        for (int control = 0; control <= count; control++) {
            double[] tangent = tangents[control];
            double turnRad = withTangents ? tangent[2 * near] - tangent[2 * far] : 0;
            double nearShare = tangent[2 * near + 1] * perNear + ratioShare(control, index, atTo);
            double both = nearShare + tangent[2 * far + 1] * perFar + ratioShare(control, index, !atTo);
            dP[control] = 2 * selfP * nearShare + (pPu - selfP) * both - (qPu - selfQ) * turnRad;
            dQ[control] = 2 * selfQ * nearShare + (qPu - selfQ) * both + (pPu - selfP) * turnRad;
        }
    }

    /** The share by which a control raises the voltage behind the winding at a line's end. */
    private double ratioShare(int control, int index, boolean atTo) {
        if (control < firstTap || control == count) {
            return 0;
        }
        FreeTap tap = taps.get(control - firstTap);
        return tap.line() == index && tap.taps().onToSide() == atTo ? 1 / values[control] : 0;
    }

    /** Adds the curvature of the lines' losses, by the squares of their voltage drops. */
    void addLossCurvature(double[][] into) {
        var along = new double[count];
        var across = new double[count];
        for (int index = 0; index < grid.lines.length; index++) {
            Line line = grid.lines[index];
            for (int one = 0; one < count; one++) {
                double[] tangent = tangents[one];
                along[one] = tangent[2 * line.from() + 1] / line.ratio()
                        - tangent[2 * line.to() + 1]
                        + ratioShare(one, index, false)
                        - ratioShare(one, index, true);
                across[one] = tangent[2 * line.from()] - tangent[2 * line.to()];
            }
            addSquares(2 * Math.max(0, line.toEnd().gSelf()), along, across, into);
        }
    }

    void addSquares(double weight, double[] first, double[] second, double[][] into) {
        for (int one = 0; one < count; one++) {
            for (int other = 0; other < count; other++) {
                into[one][other] += weight * (first[one] * first[other] + second[one] * second[other]);
            }
        }
    }

    /** Takes a step of the controls with the Newton step, and returns the most that a voltage or an angle moved. */
    double advance(double[] step) {
        double[] change = tangents[count];
        for (int control = 0; control < count; control++) {
            values[control] += step[control];
            for (int k = 0; k < change.length; k++) {
                change[k] += step[control] * tangents[control][k];
            }
        }
        flow.state.advance(1, change);
        for (int farm = 0; farm < winds.size(); farm++) {
            SetPoints.Wind wind = winds.get(farm);
            wind.pPu = Math.max(0, values[farm]);
            if (reactive[farm] >= 0 && wind.pPu > 0) {
                wind.qPerP = Math.max(
                        wind.farm.qPerP().min(), Math.min(wind.farm.qPerP().max(), values[reactive[farm]] / wind.pPu));
            }
        }
        CompiledGrid tapped = grid;
        for (int control = firstTap; control < count; control++) {
            FreeTap tap = taps.get(control - firstTap);
            tapped = tapped.withWindingShare(tap.line(), tap.taps().onToSide(), values[control]);
        }
        flow.moveTo(tapped);
        double most = 0;
        for (double part : change) {
            most = Math.abs(part) > most ? Math.abs(part) : most;
        }
        return most;
    }
}
