package org.faultline.engine.fault;

import java.util.Set;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.engine.network.SequenceNetworks;

/**
 * Sequence networks with the state in which a fault finds them, and the converters that respond to it.
 *
 * @param before the state at the start of the fault, once elements have taken their fault impedances
 */
public record LoadedNetwork(SequenceNetworks networks, NetworkState before, ConverterIteration converters) {
    /** As a fault finds it, just after its site's terminals have opened. A converter that they leave with no source responds to nothing. */
    public LoadedNetwork at(FaultSite site) {
        OpenTerminals open = site.open();
        return open.isEmpty()
                ? this
                : open.once(this, () -> {
                    SequenceNetworks opened = open.in(networks);
                    Topology topology = opened.positive().circuit().topology();
                    boolean hasConverters = !converters.converters().isEmpty();
                    Set<Integer> dead = hasConverters
                            ? open.cutOff(topology, site.node(), node -> topology.placementsAt(node).stream()
                                    .anyMatch(Placement::holdsVoltage))
                            : Set.of();
                    return new LoadedNetwork(
                            opened,
                            open.after(
                                    before,
                                    networks.positive(),
                                    converters.impedances().nodes()),
                            converters.in(opened.positive(), dead));
                });
    }
}
