package org.faultline.iec60909.fault;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.network.SequenceValues;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/**
 * The factor κ of the current at each terminal. Where the sources feed a fault independently, each one's path has its own
 * (8.1.1), which may lie well above that of their sum. So has a source on the faulted bus. Elsewhere it is the fault's.
 */
public final class BranchPeaks {
    private final PartialCurrents flows;
    private final Topology topology;
    private final int node;
    private final double overall;
    private final Map<Placement, Double> bySource = new LinkedHashMap<>();
    private final Map<Integer, Double> byPart = new HashMap<>();
    private IntUnaryOperator partOf = other -> -1;

    /** @param flows those that the equivalent voltage source drives alone */
    public BranchPeaks(PartialCurrents flows) {
        this.flows = flows;
        topology = flows.fault().topology();
        IecFault fault = flows.fault();
        node = fault.site().node();
        var asymmetry = new PeakAndDc(fault);
        overall = asymmetry.kappa(Trace.NONE);
        if (asymmetry.seriesFeeds().orElse(List.of()).size() < 2 || fault.isFedByConvertersOnly()) {
            for (IecSource source : fault.sources().all()) {
                if (source.node() == node && !(source instanceof ConverterSource)) {
                    bySource.put(source.placement(), asymmetry.kappaAt(source, overall));
                }
            }
            return;
        }
        partOf = fault.sources().partsAround(fault.site());
        bySource.putAll(asymmetry.kappaBySource());
        // A part may hold a second source that hardly counts, or hardly shares a path.
        Map<Integer, Double> partKa = new HashMap<>();
        for (SourceFeeds.Feed feed : asymmetry.seriesFeeds().orElseThrow()) {
            if (feed.source().node() != node) {
                int part = partOf.applyAsInt(feed.source().node());
                double kappa = bySource.getOrDefault(feed.source().placement(), overall);
                double weight = feed.ka() / partKa.merge(part, feed.ka(), Double::sum);
                byPart.merge(part, kappa, (before, own) -> before + weight * (own - before));
            }
        }
    }

    /** κ of the fault as a whole. */
    public double ofFault() {
        return overall;
    }

    /** κ of the current from a bus into an element. */
    public double kappa(Element element, int port) {
        if (bySource.isEmpty()) {
            return overall;
        }
        if (element instanceof Switch bay && bay.getToElement() != null) {
            return kappa(
                    bay.getToElement(), Topology.portsBehind(bay).findFirst().orElseThrow());
        }
        Placement placement = topology.placementOf(element);
        if (placement == null) {
            return element instanceof Switch coupler ? ofCoupler(coupler) : overall;
        }
        Location location = flows.fault().site().location();
        if (location.asset() == element && location.position() == port) {
            // A fault at a line's very end draws all the other feeds through that terminal.
            return ofSum((other, bus) -> other != placement);
        }
        return ofPort(placement, port);
    }

    private double ofPort(Placement placement, int port) {
        if (placement.node(port) != node) {
            return ofNode(placement.node(port));
        }
        OptionalInt beyond =
                IntStream.of(placement.nodes()).filter(other -> other != node).findFirst();
        return beyond.isPresent() ? ofNode(beyond.getAsInt()) : bySource.getOrDefault(placement, overall);
    }

    private double ofNode(int other) {
        return flows.isInFaultedIsland(other) ? byPart.getOrDefault(partOf.applyAsInt(other), overall) : overall;
    }

    /** Within the fault's own node, a coupler carries the feeds that enter on its far side. */
    private double ofCoupler(Switch coupler) {
        int at = topology.node(coupler.getFromBus());
        if (at != node) {
            return ofNode(at);
        }
        Location location = flows.fault().site().location();
        Bus faulted = location.asset() instanceof Line line
                ? location.position() < 1 ? line.getFromBus() : line.getToBus()
                : (Bus) location.asset();
        var sides = new DisjointSets(topology.network().getBuses().size());
        for (Switch other : topology.couplers()) {
            if (other != coupler) {
                sides.join(topology.indexOf(other.getFromBus()), topology.indexOf(other.getToBus()));
            }
        }
        int near = sides.groupOf(topology.indexOf(faulted));
        return ofSum((placement, bus) -> sides.groupOf(topology.indexOf(bus)) != near);
    }

    /** IEC 60909-0, 8.1.1, (59): the factor that gives the sum of the peaks at some terminals on the fault's node. */
    private double ofSum(BiPredicate<Placement, Bus> counts) {
        SequenceValues total = SequenceValues.NONE;
        double peaks = 0;
        for (Placement placement : topology.placementsAt(node)) {
            for (int port = 0; port < placement.terminalCount(); port++) {
                if (placement.node(port) == node && counts.test(placement, placement.bus(port))) {
                    SequenceValues ka = flows.currentKa(placement, port);
                    total = total.plus(ka);
                    peaks += ofPort(placement, port) * ka.largestLine();
                }
            }
        }
        return total.largestLine() > 0 ? peaks / total.largestLine() : overall;
    }
}
