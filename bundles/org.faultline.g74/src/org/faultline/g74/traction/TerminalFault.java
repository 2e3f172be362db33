package org.faultline.g74.traction;

import java.util.List;
import org.faultline.model.network.TractionTransformer;

/** Which LV windings of a traction transformer are shorted, and how (policy, 11.9.1.16). */
enum TerminalFault {
    FIRST("lv1", "on LV winding 1"),
    SECOND("lv2", "on LV winding 2"),
    BOTH("both", "on both LV windings"),
    SERIES("series", "across both LV windings in series");

    final String id;
    final String description;

    TerminalFault(String id, String description) {
        this.id = id;
        this.description = description;
    }

    /** The faults that a transformer can have. */
    static List<TerminalFault> of(TractionTransformer transformer) {
        return transformer.getX2Ohm() == null ? List.of(FIRST) : List.of(values());
    }
}
