package org.faultline.format.cgmes;

import org.faultline.model.equipment.Winding;
import org.faultline.model.network.Bus;

/**
 * One winding of a transformer.
 *
 * @param data its PowerTransformerEnd
 */
record CgmesTransformerEnd(CimObject data, Bus bus, Winding winding) {
    double ratedKv() {
        return data.number("ratedU");
    }

    /** An impedance of this end, which is in ohms at its own rated voltage, in per unit of 1 MVA. */
    CimImpedance impedance(String r, String x) {
        return CimImpedance.orZero(data, r, x).times(1 / (ratedKv() * ratedKv()));
    }

    /** An admittance of this end in per unit of 1 MVA. */
    CimImpedance admittance(String g, String b) {
        return CimImpedance.orZero(data, g, b).times(ratedKv() * ratedKv());
    }

    String connection() {
        return data.text("connectionKind");
    }

    /** Whether its star point is brought out. */
    boolean hasNeutral() {
        return connection().endsWith("n") || connection().equals("A") || isEarthed();
    }

    boolean isEarthed() {
        return !connection().equals("D") && data.flag("grounded", connection().endsWith("n"));
    }

    CimImpedance neutral() {
        return CimImpedance.orZero(data, "rground", "xground");
    }
}
