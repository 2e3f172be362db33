package org.faultline.iec60909.table;

import java.util.List;
import java.util.Set;
import org.faultline.engine.table.FaultTables;
import org.faultline.iec60909.fault.CharacteristicCurrents;
import org.faultline.iec60909.fault.IecFault;
import org.faultline.iec60909.fault.IecOptions;
import org.faultline.iec60909.fault.IecRun;
import org.faultline.study.Derivation;
import org.faultline.study.Trace;

/** The calculation of one fault, written out from the equipment to the results. */
public final class IecDerivation {
    private IecDerivation() {}

    public static Derivation of(IecRun run, int number) {
        var working = new Trace();
        IecFault fault = run.fault(number, working);
        var currents = CharacteristicCurrents.of(fault, working);
        var trace = new Trace();
        fault.explainImpedances(trace);
        trace.append(working);
        trace.section("Results");
        FaultTables.writeNotes(currents.notes(), trace);
        if (!currents.distance().isEmpty()) {
            trace.remark("The fault is " + currents.feeding() + "-fed (7.1.1) and "
                    + (currents.distance().equals("near") ? "near to a generator or motor" : "far from generators")
                    + " (3.17).");
        }
        IecOptions options = run.options();
        FaultTables.writeResults(IecBusTable.of(List.of(currents), options), Set.of("ikss_converters_ka"), trace);
        return trace.derivation("IEC 60909-0: " + (options.maximum() ? "maximum " : "minimum ")
                + fault.type().description() + " short circuit at "
                + fault.place().describe());
    }
}
