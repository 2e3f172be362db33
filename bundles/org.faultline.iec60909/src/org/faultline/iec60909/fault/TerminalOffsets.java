package org.faultline.iec60909.fault;

import java.util.IdentityHashMap;
import java.util.Map;
import org.faultline.circuit.Placement;
import org.faultline.engine.fault.ShortCircuit;
import org.faultline.engine.flow.TerminalCurrents;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.offset.OffsetCurrent;
import org.faultline.engine.offset.PeakAndOffset;
import org.faultline.model.Terminal;
import org.faultline.model.network.Element;
import org.faultline.study.Trace;

/** The exact peak at each terminal of each element, in one fault. */
public final class TerminalOffsets {
    private final PartialCurrents driven;
    private final IecFault fault;
    private final IecOffset exact;
    private final TerminalCurrents drivenKa;
    private final Map<ShortCircuit, TerminalCurrents> byFrequency = new IdentityHashMap<>();

    /** @param driven the currents that the equivalent voltage source drives alone */
    public TerminalOffsets(PartialCurrents driven) {
        this.driven = driven;
        fault = driven.fault();
        exact = new IecOffset(fault);
        drivenKa = driven.atTerminals();
    }

    /**
     * @param ka the current of its largest line, with the converters'
     * @param peakKa the standard's, or NaN if none is wanted
     */
    public PeakAndOffset at(Element element, int port, double ka, double peakKa) {
        if (!(ka > 0)) {
            return PeakAndOffset.exact(peakKa, Double.NaN);
        }
        SequenceValues own = drivenKa.at(element, port).orElse(SequenceValues.UNKNOWN);
        Placement placement = fault.topology().placementOf(element);
        int node = placement != null
                ? placement.node(port)
                : fault.topology().node(Terminal.of(element.eClass()).get(port).bus(element));
        return exact.of(
                offset -> new OffsetCurrent(
                        offset,
                        at -> currentsIn(at).at(element, port).orElse(SequenceValues.UNKNOWN),
                        driven.shifted(node, exact.sourceKv())),
                own,
                Math.max(0, ka - own.largestLine()),
                new PeakAndOffset.Own(peakKa, Double.NaN, 0, fault.context().checksPeak(), fault.isOutOfScope(), false),
                Trace.NONE);
    }

    private TerminalCurrents currentsIn(ShortCircuit at) {
        return byFrequency.computeIfAbsent(
                at,
                key -> driven.atTerminals(
                        at.response().plus(fault.place().throughTerminal(at.siemens())), at.siemens()));
    }
}
