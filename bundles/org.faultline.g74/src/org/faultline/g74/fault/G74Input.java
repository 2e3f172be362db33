package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.g74.plant.G74Source;
import org.faultline.g74.plant.G74SourceModels;
import org.faultline.g74.plant.Period;
import org.faultline.g74.plant.VoltageSupport;
import org.faultline.loadflow.LoadFlow;
import org.faultline.loadflow.LoadFlowSolution;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The data of a G74 study, read and checked. Nothing is solved yet, and the network need not be valid. */
public final class G74Input {
    private final Request request;
    private final G74Options options;
    private final Findings findings;
    private final List<FaultSite> sites;
    private final LoadFlow loadFlow;
    private final G74SourceModels models;
    private final List<G74Source> infeeds = new ArrayList<>();

    /** Adds what is missing or assumed for faults at these locations to the findings. */
    public G74Input(Request request, G74Options options, List<Location> locations, Findings findings) {
        this.request = request;
        this.options = options;
        this.findings = findings;
        Topology topology = Topology.withLoads(request.network(), locations);
        sites = IntStream.range(0, locations.size())
                .mapToObj(index -> FaultSite.of(locations.get(index), index, topology))
                .toList();
        models = new G74SourceModels(topology, options.conventions());
        loadFlow = new LoadFlow(topology, models.operation(), request, findings);
        var data = new DataReader(findings, Trace.NONE);
        for (Placement placement : topology.placements()) {
            G74Source infeed = models.of(placement, data);
            if (infeed != null) {
                infeeds.add(infeed);
            }
        }
        loadFlow.devices().forEach(device -> options.readInFault(device, topology, data));
        if (!options.isBalanced() || options.allSequences()) {
            readNegativeSequence();
        }
        if (options.faults().stream().anyMatch(FaultType::involvesEarth) || options.allSequences()) {
            options.zero(topology, loadFlow.devices(), infeeds, sites, findings);
        }
    }

    /** Adds what is missing or assumed for unbalanced faults. */
    public void readNegativeSequence() {
        var data = new DataReader(findings, Trace.NONE);
        infeeds.forEach(infeed -> infeed.negativeOhm(data));
    }

    /**
     * Solves the load flow.
     *
     * @throws DataException if data are missing or it does not converge
     */
    public G74Study solve() throws DataException {
        findings.throwIfErrors();
        LoadFlowSolution state = loadFlow.solve();
        findings.add(Finding.Severity.INFO, options.describe() + "; in the load flow, " + loadFlow.settings());
        var networks = new G74Networks(state, models, infeeds, sites, options);
        networks.sources().forEach(infeed -> checkLimit(infeed, networks));
        networks.offsets().capacitors().announce(true, findings);
        return new G74Study(request, sites, models, networks);
    }

    private void checkLimit(G74Source infeed, G74Networks networks) {
        for (Period period : Period.values()) {
            VoltageSupport support = infeed.in(period).support();
            if (support != null
                    && support.warnsOfLimit(
                            infeed.placement().element(),
                            period,
                            networks.preFaultKv(infeed.node()),
                            networks.preFaultKa(infeed.placement(), 0).negate(),
                            findings)) {
                return;
            }
        }
    }
}
