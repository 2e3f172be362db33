package org.faultline.iec60909.table;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Topology;
import org.faultline.iec60909.fault.Fault;
import org.faultline.iec60909.fault.Flows;
import org.faultline.model.Finding;
import org.faultline.model.Findings;

/** Gives the tables of partial values their faults. A fault that does not exist has no rows, and a warning says why. */
public final class Partials {
    private final List<Fault> faults;
    private final Findings findings;
    private final Map<Topology, PhaseShifts> shifts = new IdentityHashMap<>();

    public Partials(List<Fault> faults, Findings findings) {
        this.faults = faults;
        this.findings = findings;
    }

    List<Fault> existing() {
        for (Fault fault : faults) {
            if (!fault.exists()) {
                findings.add(new Finding(
                        Finding.Severity.WARNING,
                        fault.site().location().id(),
                        "",
                        "has no rows for " + fault.type().id() + ": "
                                + fault.notes().text()));
            }
        }
        return faults.stream().filter(Fault::exists).toList();
    }

    Flows flows(Fault fault, boolean withConverters) {
        // A three-phase fault loads all lines alike, so the shifts change only its angles.
        boolean matters = faults.stream().limit(FaultType.values().length).anyMatch(any -> !any.type()
                .isBalanced());
        PhaseShifts known = shifts.computeIfAbsent(
                fault.topology(), topology -> PhaseShifts.of(topology, matters ? findings : new Findings()));
        return new Flows(fault, known, withConverters);
    }
}
