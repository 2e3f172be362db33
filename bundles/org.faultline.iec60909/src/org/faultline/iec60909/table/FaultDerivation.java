package org.faultline.iec60909.table;

import java.util.List;
import org.faultline.circuit.FaultType;
import org.faultline.iec60909.fault.Breakdown;
import org.faultline.iec60909.fault.Currents;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Options;
import org.faultline.iec60909.fault.Site;
import org.faultline.iec60909.fault.Solver;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Derivation;
import org.faultline.study.Location;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/** The calculation of one fault, written out from the equipment to the results. */
public final class FaultDerivation {
    private FaultDerivation() {}

    public static Derivation of(Solver solver, Site site, FaultType type) {
        var working = new Trace();
        Fault fault = solver.fault(site, type, working);
        var currents = new Currents(fault, working);
        var trace = new Trace();
        Breakdown.explain(fault, trace);
        trace.append(working);
        trace.section("Results");
        if (!fault.notes().isEmpty()) {
            trace.remark("Note: " + fault.notes().text() + ".");
        }
        if (!currents.distance().isEmpty()) {
            trace.remark("The fault is " + currents.feeding() + "-fed (7.1.1) and "
                    + (currents.distance().equals("near") ? "near to a generator or motor" : "far from generators")
                    + " (3.17).");
        }
        Options options = solver.options();
        Table table = BusTable.of(List.of(currents), options);
        for (int column = 0; column < table.columns().size(); column++) {
            Column result = table.columns().get(column);
            boolean isCurrent = result.unit().equals("kA") && !result.id().equals("ikss_converters_ka");
            if ((isCurrent || result.unit().equals("MVA")) && Double.isFinite(table.number(0, column))) {
                trace.given(result.label(), table.number(0, column), result.unit(), "");
            }
        }
        return trace.derivation("IEC 60909-0: " + (options.maximum() ? "maximum " : "minimum ") + type.description()
                + " short circuit at " + describe(site));
    }

    /** A location with its name and voltage, for a title. */
    public static String describe(Site site) {
        Location location = site.location();
        String name = location.name().isEmpty() || location.name().equals(location.id()) ? "" : location.name() + ", ";
        return location.id() + " (" + name + Numbers.exact(site.unKv()) + " kV)";
    }
}
