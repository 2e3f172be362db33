package org.faultline.g74.fault;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.FixedCurrents;
import org.faultline.engine.fault.LoadedNetwork;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SequenceValues;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.g74.plant.G74Source;
import org.faultline.g74.plant.G74SourceModels;
import org.faultline.g74.plant.Period;
import org.faultline.study.Notes;

/** The rules of G74 for any set of faults: the subtransient networks on the state of the load flow. */
record G74RuledNetwork(G74Networks networks, G74SourceModels models) implements RuledNetwork {
    @Override
    public Topology topology() {
        return networks.state().topology();
    }

    @Override
    public ZeroSequence zero() {
        return networks.zero();
    }

    @Override
    public SequenceNetworks networks(FaultSite first, FaultType like) {
        return loaded().networks();
    }

    @Override
    public int lag(int node, int behind) {
        return networks.omittedShifts().lag(node, behind);
    }

    @Override
    public Notes notesOn(List<FaultSite> sites) {
        return sites.stream()
                .map(site -> networks.omittedShifts()
                        .doubtsAt(site.node(), sites.get(0).node()))
                .reduce(Notes.NONE, Notes::with);
    }

    @Override
    public Notes notesAt(FaultSite site) {
        Notes dead = networks.whyDead(site.node());
        if (!dead.isEmpty()) {
            return dead;
        }
        SolvedNetwork positive = loaded().networks().positive();
        var ka = SequenceValues.balanced(networks.preFaultKv(site.node()).over(positive.impedance(site.node())));
        return networks.doubtsAt(site.node()).with(networks.limiters().doubtsAt(site.node(), positive, ka));
    }

    @Override
    public boolean carriesLoad() {
        return true;
    }

    @Override
    public NetworkState before(SolvedNetwork positive, List<FaultSite> sites) {
        return loaded().before();
    }

    @Override
    public FixedCurrents fixedCurrents(FaultType like) {
        return new FixedCurrents(Map.of());
    }

    @Override
    public List<ConverterIteration.Converter> converters() {
        return loaded().converters().converters();
    }

    @Override
    public void explain(Placement element, FaultSite first, boolean inZeroSequence, DataReader data) {
        explain(element, true, inZeroSequence, data);
    }

    @Override
    public String title() {
        return "G74, " + (models.conventions().maximum() ? "" : "minimum, ") + "subtransient, on the load flow";
    }

    /** Writes how an element's impedances come about, in the sequences that a fault involves. */
    void explain(Placement placement, boolean inNegative, boolean inZero, DataReader data) {
        if (!placement.isInjection()) {
            Device device = networks.state().device(placement, data);
            networks.options().readInFault(device, topology(), data);
            if (inZero) {
                device.addZero(Frequency.RATED, data, new ArrayList<>());
            }
            return;
        }
        data.trace().given("S_pre", networks.state().powerMva(placement), "MVA", "load flow; into the bus");
        G74Source source = models.of(placement, data);
        if (source != null && inNegative) {
            source.negativeOhm(data);
        }
        if (source != null && inZero) {
            source.zeroOhm(data);
        }
    }

    private LoadedNetwork loaded() {
        return networks.forCurrents(Period.SUBTRANSIENT);
    }
}
