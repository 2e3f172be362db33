package org.faultline.model.check;

import java.util.List;
import org.faultline.model.Findings;
import org.faultline.model.network.TractionTransformer;

/** Checks the data of a traction transformer. */
final class TractionRules {
    private static final List<String> SECOND_WINDING = List.of("r2Ohm", "x2Ohm", "r12Ohm", "x12Ohm");

    private final Findings findings;
    private final Plausibility plausibility;

    TractionRules(Findings findings, Plausibility plausibility) {
        this.findings = findings;
        this.plausibility = plausibility;
    }

    void check(TractionTransformer traction) {
        plausibility.ratedVoltage(traction, "urHvKv", traction.getUrHvKv(), traction.getBus());
        if (traction.getR1Ohm() != null && traction.getX1Ohm() != null && traction.getR1Ohm() > traction.getX1Ohm()) {
            plausibility.doubt(traction, "r1Ohm", "is above x1Ohm; are they exchanged?");
        }
        List<String> lacking = SECOND_WINDING.stream()
                .filter(name -> !traction.eIsSet(traction.eClass().getEStructuralFeature(name)))
                .toList();
        if (lacking.isEmpty()) {
            checkBothWindings(traction);
        } else if (lacking.size() < SECOND_WINDING.size()) {
            String message = "is missing; a second winding needs all of " + String.join(", ", SECOND_WINDING);
            lacking.forEach(name -> Validation.refuse(findings, traction, name, message));
        }
    }

    /** Shorting one more winding can only lower the impedance. */
    private void checkBothWindings(TractionTransformer traction) {
        if (traction.getX1Ohm() != null && traction.getX12Ohm() >= Math.min(traction.getX1Ohm(), traction.getX2Ohm())) {
            Validation.refuse(
                    findings,
                    traction,
                    "x12Ohm",
                    "must be below x1Ohm and x2Ohm; it is measured at HV with both LV windings shorted");
        }
    }
}
