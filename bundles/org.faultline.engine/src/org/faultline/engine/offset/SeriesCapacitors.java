package org.faultline.engine.offset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.BranchShare;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.model.Findings;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;

/**
 * The branches with a negative reactance. They make the offset swing, which takes some 150 factorisations in place of 5. In a
 * network too large for that they count as inductances, and the faults that they bear on have no exact value.
 */
public final class SeriesCapacitors {
    /** The most nodes for which they swing: in a check of many faults, in a check of few or exact values for many, and else. */
    private static final int[] MOST_NODES = {500, 3000, 30_000};

    private static final int FEW_SITES = 16;

    /** A capacitor with less of a fault's impedance does not move its offset by a per cent of the crest. */
    private static final double NOTED_SHARE = 1e-3;

    private static final Doubt.Kind NOT_SOLVED = new Doubt.Kind(
            "series-capacitor",
            Doubt.Direction.MAY_BE_LOW_OR_HIGH,
            Set.of(Quantity.PEAK, Quantity.DC),
            "the offset swings past {elements}, so the peak and DC component may be too low; in a network of this size, ask for this place alone with --offset exact");

    private final Topology topology;
    private final List<Device> devices;
    private final boolean swing;
    private Notes @Nullable [] byNode;

    SeriesCapacitors(Topology topology, List<Device> devices, boolean isExact, int siteCount) {
        this.topology = topology;
        this.devices = devices;
        swing = !devices.isEmpty()
                && topology.nodeCount() <= MOST_NODES[(isExact ? 1 : 0) + (siteCount <= FEW_SITES ? 1 : 0)];
    }

    /** Whether there are any, and the exact offset takes them as capacitors. */
    public boolean swing() {
        return swing;
    }

    /** @param isChecked whether each row says if they bear on it */
    public void announce(boolean isChecked, Findings findings) {
        for (Device device : devices) {
            if (isChecked) {
                findings.info(
                        device.placement().element(),
                        "",
                        "has a negative reactance, and is taken as a series capacitor");
            } else {
                findings.warning(
                        device.placement().element(),
                        "",
                        "has a negative reactance. If it is a series capacitor, peak currents that pass it may be too low; the rows say where if the DC component is asked for too");
            }
        }
    }

    /** The doubt of a fault that they bear on, if they do not swing. */
    Notes doubtsAt(int node, Supplier<SolvedNetwork> positive) {
        return swing || devices.isEmpty() ? Notes.NONE : find(positive)[node];
    }

    private synchronized Notes[] find(Supplier<SolvedNetwork> positive) {
        Notes[] known = byNode;
        if (known != null) {
            return known;
        }
        SolvedNetwork network = positive.get().origin();
        Map<Integer, List<String>> near = new HashMap<>();
        for (Device device : devices) {
            Placement branch = device.placement();
            double[] ohm = BranchShare.of(network, branch).ohm();
            for (int node = 0; node < ohm.length; node++) {
                if (ohm[node] > 0
                        && ohm[node] > NOTED_SHARE * network.impedance(node).abs()) {
                    near.computeIfAbsent(node, key -> new ArrayList<>())
                            .add(branch.element().getId());
                }
            }
        }
        Notes[] found = Collections.nCopies(topology.nodeCount(), Notes.NONE).toArray(Notes[]::new);
        near.forEach((node, ids) -> found[node] = Notes.of(NOT_SOLVED.about(ids, "")));
        byNode = found;
        return found;
    }
}
