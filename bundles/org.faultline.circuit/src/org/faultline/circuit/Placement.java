package org.faultline.circuit;

import java.util.Objects;
import org.faultline.model.Terminal;
import org.faultline.model.network.Bus;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Injection;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/**
 * An element in service, with the nodes at its ports. Its terminals are the first ports. A line has a further port at
 * each fault along it.
 *
 * @param index its place among the placements of the topology
 * @param cuts the ascending positions of a line's further ports, as shares of its length
 */
public record Placement(int index, Element element, int[] nodes, double[] cuts) {
    public int node(int port) {
        return nodes[port];
    }

    public Terminal terminal(int port) {
        return Terminal.of(element.eClass()).get(port);
    }

    /** The bus of a terminal, even if a switch parts them. The network must be valid. */
    public Bus bus(int port) {
        return Objects.requireNonNull(terminal(port).bus(element));
    }

    /** How many of its ports are terminals. */
    public int terminalCount() {
        return nodes.length - cuts.length;
    }

    /** Whether it is a source that can keep an island live on its own. Any of another bundle may be. */
    public boolean holdsVoltage() {
        return element instanceof Feeder
                || element instanceof Equivalent
                || element instanceof SynchronousMachine
                || isInjection() && ContributedKind.of(element).isPresent();
    }

    /** Whether it is a source, load or shunt. Anything else, as an earthing transformer or a contributed shunt, is a {@link Device}. */
    public boolean isInjection() {
        return element instanceof Injection
                && !(element instanceof EarthingTransformer)
                && !ContributedKind.has(element, Role.SHUNT);
    }
}
