package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Topology;
import org.faultline.circuit.Wiring;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.UntriggeredLimiters;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.offset.OffsetRules;
import org.faultline.iec60909.equipment.IecEquipment;
import org.faultline.iec60909.equipment.PowerStationUnit.Inside;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.numerics.Complex;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** A network's equipment under the conditions of one calculation, and what all its faults share whatever feeds them. */
final class IecCase {
    /** Above this number of locations, sums over sources are worked out for all nodes at once. */
    private static final int FEW_SITES = 16;

    private static final int MOST_NODES_ALWAYS_CHECKED = 500;

    private final Request request;
    private final IecOptions options;
    private final DataReader data;
    private final IecEquipment equipment;
    private final boolean hasManySites;
    private final Lazy<Wiring> wiring;
    private final Lazy<ZeroSequence> zero;
    private final OffsetRules offsets;
    private final UntriggeredLimiters limiters;
    private final boolean checksPeak;
    private final Map<List<Object>, SolvedNetwork> zeroInside = new HashMap<>();

    IecCase(Request request, IecOptions options, IecEquipment equipment, List<Location> locations, Findings findings) {
        this.request = request;
        this.options = options;
        this.equipment = equipment;
        data = new DataReader(findings, Trace.NONE);
        hasManySites = locations.size() > FEW_SITES;
        wiring = new Lazy<>(() -> new Wiring(topology(), equipment.devices()));
        zero = new Lazy<>(() -> new ZeroSequence(
                topology(),
                equipment.devices(),
                equipment.sources(),
                IntStream.range(0, locations.size()).map(index -> topology().node(locations.get(index), index)),
                options.allSequences(),
                findings));
        limiters = new UntriggeredLimiters(options.maximum() ? equipment.contributedDevices() : List.of());
        offsets = new OffsetRules(topology(), equipment.capacitive(), options.exactOffset(), locations.size());
        checksPeak = options.exactOffset()
                || options.needsDc()
                || topology().nodeCount() <= MOST_NODES_ALWAYS_CHECKED
                || offsets.capacitors().swing()
                || options.kappa() == IecOptions.KappaMethod.B
                || !options.faults().equals(List.of(FaultType.K3));
        boolean isUnchecked = options.wants(IecQuantity.IP) && checksOffset() && !checksPeak;
        offsets.capacitors().announce(!isUnchecked, findings);
        if (isUnchecked) {
            findings.add(
                    Finding.Severity.INFO,
                    "in a network of this size, ip is held against the exact peak only if iDC is asked for too; it may be 5 % low at a fault, and half the true value in a branch");
        }
    }

    UntriggeredLimiters limiters() {
        return limiters;
    }

    OffsetRules offsets() {
        return offsets;
    }

    /** Nothing is rated on the peak of a minimum current, so only that of a maximum is held against the exact one. */
    boolean checksOffset() {
        return options.maximum() || options.exactOffset();
    }

    /** Only a run of three-phase peaks with no DC component in a large network is spared the check, which would take most of its time. */
    boolean checksPeak() {
        return checksPeak;
    }

    IecOptions options() {
        return options;
    }

    DataReader data() {
        return data;
    }

    IecEquipment equipment() {
        return equipment;
    }

    Topology topology() {
        return equipment.topology();
    }

    Wiring wiring() {
        return wiring.get();
    }

    /** As a fault at a site finds it. */
    Wiring wiring(IecSite site) {
        OpenTerminals open = site.open();
        return open.isEmpty()
                ? wiring()
                : open.once(wiring, () -> new Wiring(topology(), equipment.devices(), open::isOpen));
    }

    ZeroSequence zero() {
        return zero.get();
    }

    /** The zero-sequence network as a fault at a site sees it. */
    SolvedNetwork zero(IecSite site, Frequency frequency) {
        return site.open().in(zero(site.inside(), frequency));
    }

    private SolvedNetwork zero(@Nullable Inside inside, Frequency frequency) {
        return inside == null
                ? zero().network(frequency)
                : zeroInside.computeIfAbsent(List.of(inside, frequency), key -> zero().network(frequency)
                        .replacing(
                                inside.unit().members(),
                                ZeroSequence.linksOf(
                                        equipment.transformer(inside, data),
                                        equipment.generators(inside, data),
                                        frequency,
                                        DataReader.silent())));
    }

    void checkCancelled() {
        request.checkCancelled();
    }

    boolean hasManySites() {
        return hasManySites;
    }

    /** Whether a site takes its sums from those made for all nodes, and not from a solve of its own. */
    boolean sharesWork(IecSite site, Trace trace) {
        return hasManySites && site.inside() == null && site.open().isEmpty() && !trace.isOn();
    }

    Complex faultOhm(NetworkVariant variant) {
        return variant.frequency().scaled(options.faultOhm());
    }

    /** The passive network alone, held to the reference at these nodes. */
    SolvedNetwork noLoadNetwork(List<Integer> heldNodes) {
        List<Link> links = new ArrayList<>();
        equipment.devices().forEach(device -> device.addPositive(Frequency.RATED, links));
        return new SolvedNetwork(new SequenceCircuit(topology(), links::forEach), heldNodes);
    }
}
