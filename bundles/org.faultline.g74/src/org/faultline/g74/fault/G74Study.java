package org.faultline.g74.fault;

import java.util.List;
import org.faultline.circuit.Device;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.g74.plant.G74SourceModels;
import org.faultline.model.Findings;
import org.faultline.model.network.PowerTransformer;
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

    /** Warns of each transformer whose phase shift in the load flow cannot be that of its vector group. */
    public void checkPhaseShifts(Findings findings) {
        for (Device device : networks.state().devices()) {
            if (device.placement().element() instanceof PowerTransformer transformer) {
                for (int port = 1; port < device.placement().nodes().length; port++) {
                    int clock = PhaseShifts.clockOf(transformer, port, findings);
                    if (clock % 2 == 1 && Math.abs(Math.sin(3 * device.lagRadians(port))) < 0.5) {
                        findings.warning(
                                transformer,
                                "vectorGroup",
                                "does not fit its phase shift in the load flow, so values per line conductor beyond it are in doubt");
                    }
                }
            }
        }
    }
}
