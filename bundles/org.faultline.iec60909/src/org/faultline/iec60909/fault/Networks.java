package org.faultline.iec60909.fault;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Source;

/** The solved sequence networks as a fault sees them, for methods that build on IEC 60909-0. */
public record Networks(Solver solver, FaultType type, Site site) {
    public Networks(Fault fault) {
        this(fault.solver(), fault.type(), fault.site());
    }

    /** Those for faults outside any power station unit. */
    public Networks outsideUnits() {
        return new Networks(solver, type, new Site(site.location(), site.node(), site.unKv(), null));
    }

    /** The sources that take part in this kind of fault. */
    public List<Source> sources() {
        return solver.supply(type).sources();
    }

    /** Whether a source keeps an island alive, as a motor does not. */
    public static boolean supplies(Source source) {
        return Supply.strengthOf(source.element()).compareTo(Supply.Strength.MOTORS) > 0;
    }

    public SequenceNetwork positive() {
        return solver.supply(type).network(Variant.POSITIVE, site);
    }

    public SequenceNetwork negative() {
        return solver.supply(type).network(Variant.NEGATIVE, site);
    }

    /** Only for a solver whose options involve earth. */
    public SequenceNetwork zero() {
        return solver.zero().network(site);
    }

    /** Whether a star point earths the fault's part of the network. */
    public boolean hasNeutral() {
        return site.node() != Topology.NONE && solver.zero().hasNeutral(site.node());
    }

    /** The source currents of the full converters in this kind of fault, by node. */
    public Map<Integer, Double> convertersKa(FaultType kind) {
        Map<Integer, Double> byNode = new TreeMap<>();
        for (ConverterSource converter : solver.supply(type).converters()) {
            byNode.merge(converter.node(), converter.currentKa(kind, solver.data()), Double::sum);
        }
        return byNode;
    }
}
