package org.faultline.iec60909.fault;

import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.circuit.FaultType;
import java.util.Map;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;
import java.util.TreeMap;

/** The solved sequence networks as a fault sees them, for methods that build on IEC 60909-0. */
public record Networks(Fault fault) {
    public SequenceNetwork positive() {
        return fault.supply().network(Variant.POSITIVE, fault.site());
    }

    public SequenceNetwork negative() {
        return fault.supply().network(Variant.NEGATIVE, fault.site());
    }

    /** Only for a solver whose options involve earth. */
    public SequenceNetwork zero() {
        return fault.solver().zero().network(fault.site());
    }

    /** Whether a star point earths the fault's part of the network. */
    public boolean hasNeutral() {
        return fault.site().node() != Topology.NONE && fault.solver().zero().hasNeutral(fault.site().node());
    }

    /** The source currents of the full converters in this kind of fault, by node. */
    public Map<Integer, Double> convertersKa(FaultType type) {
        Map<Integer, Double> byNode = new TreeMap<>();
        for (ConverterSource converter : fault.supply().converters()) {
            byNode.merge(converter.node(), converter.currentKa(type, fault.solver().data()), Double::sum);
        }
        return byNode;
    }
}
