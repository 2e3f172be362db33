package org.faultline.iec60909.fault;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.iec60909.equipment.CaseConditions;
import org.faultline.iec60909.equipment.PowerStationUnit;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/**
 * A fault location in the sequence networks.
 *
 * @param inside the unit that it lies in, if that changes the correction factors
 */
public record IecSite(FaultSite place, PowerStationUnit.@Nullable Inside inside) {
    private static final Formula SOURCE = new Formula("E", "kV", "5.3.1", "{c}·{U_n kV}/√3");
    private static final Formula SOURCE_IN_UNIT = new Formula("E", "kV", "7.2.2, (35) and (38)", "{c}·{U_rG kV}/√3");

    public Location location() {
        return place.location();
    }

    public int node() {
        return place.node();
    }

    /** The terminals that a fault here finds open. */
    public OpenTerminals open() {
        return place.open();
    }

    /** The same place in another state. */
    public IecSite with(OpenTerminals terminals) {
        return new IecSite(place.with(terminals), inside);
    }

    public double unKv() {
        return place.unKv();
    }

    /** The equivalent voltage source. IEC 60909-0, 5.3.1, and 7.2.2 inside a unit. */
    public double sourceKv(CaseConditions conditions, Trace trace) {
        double c = conditions.c(unKv(), trace);
        PowerStationUnit.Inside unit = inside;
        boolean atGenerator = unit != null && unit.unit().generatorNodes().contains(node());
        double kv = unit != null && atGenerator ? unit.unit().generatorKv(node()) : unKv();
        return sourceKv(atGenerator ? SOURCE_IN_UNIT : SOURCE, c, kv, trace);
    }

    /** The equivalent voltage source at a node outside any unit. */
    static double usualSourceKv(double unKv, CaseConditions conditions) {
        return sourceKv(SOURCE, conditions.c(unKv, Trace.NONE), unKv, Trace.NONE);
    }

    private static double sourceKv(Formula formula, double c, double kv, Trace trace) {
        return trace.step(formula, c * kv / Math.sqrt(3), c, kv);
    }
}
