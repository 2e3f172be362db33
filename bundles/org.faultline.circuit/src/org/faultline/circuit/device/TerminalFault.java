package org.faultline.circuit.device;

import java.util.List;
import org.faultline.model.network.TractionTransformer;

/** Which LV windings of a traction transformer are shorted, and how (policy, 11.9.1.16). */
public enum TerminalFault {
    FIRST("lv1", "on LV winding 1"),
    SECOND("lv2", "on LV winding 2"),
    BOTH("both", "on both LV windings"),
    SERIES("series", "across both LV windings in series");

    public final String id;
    public final String description;

    TerminalFault(String id, String description) {
        this.id = id;
        this.description = description;
    }

    /** The faults that a transformer can have. */
    public static List<TerminalFault> of(TractionTransformer transformer) {
        return transformer.getX2Ohm() == null ? List.of(FIRST) : List.of(values());
    }
}
