package org.faultline.loadflow;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Topology;
import org.faultline.model.DataException;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/** Says where a load flow has failed, or has a result that should be doubted. */
record LoadFlowDiagnosis(Topology topology, SlackIslands supply, NewtonRaphson newton, Findings findings) {
    private static final int MOST_NAMED = 5;
    private static final double COLLAPSED_PU = 0.5;
    private static final double UNUSUAL_PU = 0.2;
    private static final Doubt UNUSUAL = new Doubt.Kind(
                    "unusual-voltage", Doubt.Direction.MAY_BE_LOW_OR_HIGH, "more than 20 % from the nominal voltage")
            .about();

    /** What a reader should know about a voltage, or nothing. */
    static Notes note(double pu) {
        return Math.abs(pu - 1) > UNUSUAL_PU ? Notes.of(UNUSUAL) : Notes.NONE;
    }

    /** @param after what was changed since the last solution, or nothing */
    DataException notConverged(String after) {
        findings.add(
                Severity.ERROR,
                "the load flow does not converge" + after
                        + ". The network may be unable to carry its load; look first at the buses with the worst mismatch");
        ToDoubleFunction<Integer> size = node -> newton.closestMismatchMva(node).abs();
        List<Integer> worst = liveNodes()
                .filter(node -> size.applyAsDouble(node) != 0)
                .sorted(Comparator.comparingDouble(size).reversed())
                .limit(MOST_NAMED)
                .toList();
        for (int node : worst) {
            Complex mva = newton.closestMismatchMva(node);
            if (!Double.isFinite(mva.abs())) {
                findings.error(
                        assetAt(node), "", "has no power balance, since an impedance there is zero or not a number");
            } else if (!(mva.abs() < 1e-3 * size.applyAsDouble(worst.get(0)))) {
                findings.error(
                        assetAt(node),
                        "",
                        "is left with a mismatch of " + Numbers.rounded(mva.re(), 3) + " MW and "
                                + Numbers.rounded(mva.im(), 3) + " Mvar");
            }
        }
        return new DataException(findings.list());
    }

    /** Adds an error for each island whose solution cannot be operated, and a warning for an unusual voltage. */
    void review(PowerEquations equations) {
        double[] pu = newton.voltages.pu;
        int[] turned = newton.turnedPivots(equations);
        Map<Integer, Integer> lowest = new TreeMap<>();
        liveNodes().forEach(node -> lowest.merge(supply.island(node), node, (a, b) -> pu[b] < pu[a] ? b : a));
        for (int node : lowest.values()) {
            if (turned[supply.island(node)] % 2 != 0 || pu[node] < COLLAPSED_PU) {
                findings.error(
                        assetAt(node),
                        "",
                        "is at " + Numbers.rounded(pu[node], 3) + " p.u., the lowest in its island. The"
                                + " load flow found only a collapsed or unstable state there, which cannot be operated");
            } else if (turned[supply.island(node)] > 0) {
                findings.warning(
                        assetAt(node),
                        "",
                        "has the lowest voltage of an island whose load flow may be beyond the point of voltage collapse");
            }
        }
        liveNodes()
                .filter(node -> !note(pu[node]).isEmpty())
                .max(Comparator.comparingDouble(node -> Math.abs(pu[node] - 1)))
                .ifPresent(
                        node -> findings.warning(
                                assetAt(node),
                                "",
                                "is at " + Numbers.rounded(pu[node], 3)
                                        + " p.u. in the load flow, the furthest from its nominal voltage; check loads, ratios and taps"));
    }

    private Stream<Integer> liveNodes() {
        return IntStream.range(0, topology.nodeCount()).filter(supply::isLive).boxed();
    }

    /** A bus of the node or, if it has none, the element that it belongs to. */
    private Asset assetAt(int node) {
        for (Bus bus : topology.network().getBuses()) {
            if (topology.node(bus) == node) {
                return bus;
            }
        }
        return topology.placementsAt(node).get(0).element();
    }
}
