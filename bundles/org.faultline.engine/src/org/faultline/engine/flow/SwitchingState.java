package org.faultline.engine.flow;

import java.util.List;
import java.util.Objects;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.OpenEnd;
import org.faultline.engine.network.OpenTerminals;

/**
 * A state in which a switch may have to carry a fault: the given one, or that with some terminals open.
 *
 * @param name such as {@code A1 open}; empty for the given state
 * @param circuits of how many equal circuits one is open at those terminals; 1 if the whole element is
 */
public record SwitchingState(String name, List<ElementPort> open, int circuits) {
    public static final SwitchingState GIVEN = new SwitchingState("", List.of(), 1);

    /** Its terminals in a method's own topology. */
    public OpenTerminals in(Topology topology) {
        return open.isEmpty()
                ? OpenTerminals.NONE
                : new OpenTerminals(
                        open.stream()
                                .map(port -> new OpenEnd(
                                        Objects.requireNonNull(topology.placementOf(port.element())), port.index()))
                                .toList(),
                        1.0 / circuits);
    }
}
