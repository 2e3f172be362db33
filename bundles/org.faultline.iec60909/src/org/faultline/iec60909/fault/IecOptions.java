package org.faultline.iec60909.fault;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultTables;
import org.faultline.numerics.Complex;

/**
 * The settings of a calculation.
 *
 * @param durationsS the duration of the short circuit, then those after each reclosure
 * @param recloseShares the initial currents after the reclosures, over the first
 * @param atF1 whether a fault at a unit's generator voltage is at F1 of Figure 11, not F2
 * @param allSequences whether sets of faults may come, which need the zero sequence even where it has no path to earth
 */
public record IecOptions(
        List<FaultType> faults,
        boolean maximum,
        OptionalDouble lvTolerancePercent,
        KappaMethod kappa,
        BreakingMethod breaking,
        double tminS,
        List<Double> durationsS,
        List<Double> recloseShares,
        Complex faultOhm,
        Set<IecQuantity> quantities,
        boolean atF1,
        boolean exactOffset,
        boolean allSequences) {

    /** How R/X is found for κ (8.1). */
    public enum KappaMethod {
        AUTO,
        A,
        B,
        C,
        /** Method c) with all the sequences that a fault involves. */
        C012
    }

    /** How the breaking current of a multiple-fed fault is found (9.1.7). */
    public enum BreakingMethod {
        DETAILED,
        SIMPLE,
        REACTANCE
    }

    public boolean wants(IecQuantity quantity) {
        return quantities.contains(quantity);
    }

    /** Whether any wanted quantity has the DC component. */
    public boolean needsDc() {
        return wants(IecQuantity.IDC) || wants(IecQuantity.IBASYN);
    }

    /** Whether any wanted quantity depends on how sources decay. */
    boolean needsDecay() {
        return wants(IecQuantity.IB) || wants(IecQuantity.IK) || wants(IecQuantity.IBASYN) || wants(IecQuantity.ITH);
    }

    /** Whether any of its faults has a breaking current below the initial one. */
    boolean decays() {
        return faults.contains(FaultType.K3) && breaking != BreakingMethod.SIMPLE;
    }

    public boolean involvesEarth() {
        return faults.stream().anyMatch(FaultType::involvesEarth);
    }

    public boolean hasFaultImpedance() {
        return faultOhm.re() != 0 || faultOhm.im() != 0;
    }

    public FaultTables tables() {
        return new FaultTables("IEC 60909-0: " + (maximum ? "maximum " : "minimum "), caseId(), faults, faultOhm);
    }

    public String caseId() {
        return maximum ? "max" : "min";
    }
}
