package org.faultline.g74.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.circuit.Device;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The factor 1.15 on a κ that comes from the simplified X/R (policy, 11.9.1.6). The policy asks for it where many branches have
 * X/R below 3.3. Here that is a tenth of those at the fault's nominal voltage in its island.
 */
final class MakeMargin {
    private static final double LEAST_XR = 3.3;
    private static final double SIGNIFICANT_SHARE = 0.1;
    private static final Formula MARGIN = new Formula(
            "κ", "", "policy, 11.9.1.6; limit by IEC 60909-0, 8.1.2 b)", "max({κ_b}, min(1.15·{κ_b}, {limit}))");

    private record Level(int island, double unKv) {}

    private final DisjointSets islands;
    /** The number of branches, and of those with a low X/R. */
    private final Map<Level, int[]> counts = new HashMap<>();

    MakeMargin(Topology topology, List<Device> devices) {
        islands = new DisjointSets(topology.nodeCount());
        List<Device> branches = devices.stream()
                .filter(device -> device.placement().terminalCount() > 1)
                .toList();
        branches.forEach(device -> IntStream.of(device.placement().nodes())
                .forEach(node -> islands.join(node, device.placement().node(0))));
        for (Device device : branches) {
            boolean isLow =
                    device.seriesImpedances(0).stream().anyMatch(ohm -> Math.abs(ohm.im()) < LEAST_XR * ohm.re());
            IntStream.of(device.placement().nodes())
                    .mapToObj(node -> new Level(islands.groupOf(node), topology.unKv(node)))
                    .distinct()
                    .forEach(level -> {
                        int[] count = counts.computeIfAbsent(level, key -> new int[2]);
                        count[0] += device.parallel();
                        count[1] += isLow ? device.parallel() : 0;
                    });
        }
    }

    synchronized double applied(double kappa, FaultSite site, Trace trace) {
        int[] count = counts.getOrDefault(new Level(islands.groupOf(site.node()), site.unKv()), new int[2]);
        boolean applies = count[1] > 0 && count[1] >= SIGNIFICANT_SHARE * count[0];
        trace.remark(count[1] + " of " + count[0] + " branches at this voltage have X/R below 3.3, so the factor 1.15 "
                + (applies ? "applies." : "is left out."));
        double limit = Topology.isLowVoltage(site.unKv()) ? 1.8 : 2.0;
        return applies ? trace.step(MARGIN, Math.max(kappa, Math.min(1.15 * kappa, limit)), kappa, limit) : kappa;
    }
}
