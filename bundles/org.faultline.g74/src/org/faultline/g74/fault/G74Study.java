package org.faultline.g74.fault;

import java.util.List;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.g74.plant.G74SourceModels;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/**
 * Makes the faults of a study on its solved load flow. Several threads may use it.
 *
 * @param sites the locations that it was prepared for. Earth faults have their data only in the earthed islands of these.
 */
public record G74Study(Request request, List<FaultSite> sites, G74SourceModels models, G74Networks networks) {

    public G74Options options() {
        return networks.options();
    }

    public Topology topology() {
        return networks.state().topology();
    }

    /** One of the faults asked for, counted by site and then by kind. */
    public G74Fault fault(int index, Trace trace) {
        int types = options().faults().size();
        return fault(
                sites.get(index / types),
                options().faults().get(index % types),
                options().faultOhm(),
                trace);
    }

    public int faultCount() {
        return sites.size() * options().faults().size();
    }

    /** @param faultOhm in each faulted conductor */
    public G74Fault fault(FaultSite site, FaultType type, Complex faultOhm, Trace trace) {
        request.checkCancelled();
        var fault = new G74Fault(networks, site, type, faultOhm, trace);
        if (fault.exists() && trace.isOn()) {
            new G74Derivation(networks, models, fault, trace).write();
        }
        return fault;
    }

    /** Its rules for any set of faults. */
    public RuledNetwork ruled(Findings findings) {
        if (options().allSequences()) {
            checkPhaseShifts(findings);
        }
        return new G74RuledNetwork(networks, models);
    }

    /** Says what values per line conductor rest on, beyond each transformer whose clock number is in question. */
    public void checkPhaseShifts(Findings findings) {
        networks.omittedShifts().report(findings);
    }
}
