package org.faultline.loadflow;

import java.util.List;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.numerics.Complex;

/** A solved load flow. It does not change, and several threads may read it. */
public interface State {
    Topology topology();

    /** Whether a node is energised. */
    boolean isLive(int node);

    /** Whether a node is dead only because its island's generating plant has no slack, so that its true state is unknown. */
    boolean isStranded(int node);

    /** The line-to-line voltage with its true angle, phase shifts included. It is zero at a dead node. */
    Complex voltageKv(int node);

    /** What all units of a source, load or shunt feed into their node. Consumption is negative. */
    Complex powerMva(Placement injection);

    /** The circuits of the passive elements, earthing transformers included, at the taps of this state. */
    List<Device> devices();

    /** Models a passive element anew, as in {@link #devices}, for a derivation. */
    Device device(Placement placement, Data data);
}
