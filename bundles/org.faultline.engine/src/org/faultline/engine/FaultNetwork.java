package org.faultline.engine;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.set.FaultRules;
import org.faultline.engine.set.FaultSet;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.engine.set.SolvedFaultSet;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Network;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;
import org.faultline.study.Impedance;
import org.faultline.study.Location;
import org.faultline.study.Request;

/**
 * A network in which faults can be solved. It starts from the rules of an installed method, and takes rules of your own on top.
 * It does not change, and solves each sequence when that is first needed. It is for one thread at a time.
 *
 * <pre>{@code
 * FaultNetwork plain = FaultNetwork.of("iec60909", request, places, findings, Option.UNCORRECTED);
 * FaultNetwork noMotors = plain.with((element, sequence, usual) -> element instanceof Motor ? Impedance.OPEN : usual);
 * double ka = noMotors.solve(Contact.of(place, "k3")).faultKa(place).largest();
 * }</pre>
 */
public final class FaultNetwork {
    /** How a network is prepared. */
    public enum Option {
        /** Leaves out the impedance correction factors of IEC 60909-0. */
        UNCORRECTED,
        /** Reads the data of the negative and zero sequence too. Any fault but a single three-phase one needs them. */
        UNBALANCED
    }

    private final RuledNetwork ruled;
    private final Set<Location> places;
    private final boolean isUnbalanced;

    private FaultNetwork(RuledNetwork ruled, Set<Location> places, boolean isUnbalanced) {
        this.ruled = ruled;
        this.places = places;
        this.isUnbalanced = isUnbalanced;
    }

    /**
     * @param methodId {@code iec60909} for the equivalent voltage source with no load, or {@code g74} for the subtransient
     *     network on a load flow
     * @param request as a method gets it, also in {@code findMissing} if the findings are those given there. Of its settings, those count that bear on that method's
     *     rules: {@code case}, {@code lv-tolerance} and {@code unit-fault}, or {@code case}, {@code tap-impedance},
     *     {@code general-load}, {@code converter-k},
     *     {@code converter-limit}, {@code tap-control} and {@code reactive-limits}
     * @param places everywhere that a fault or a break will lie
     * @param findings takes what is assumed or doubtful
     * @throws DataException with everything that is missing, and any error that the findings had before
     * @throws IllegalArgumentException for a place that the network lacks, or on an element that has no impedance in it
     */
    public static FaultNetwork of(
            String methodId, Request request, List<Location> places, Findings findings, Option... options)
            throws DataException {
        places.forEach(place -> checkPlace(place, request.network()));
        boolean isUnbalanced = List.of(options).contains(Option.UNBALANCED);
        var scope = new FaultRules.Scope(
                List.copyOf(places),
                isUnbalanced ? List.of(FaultType.values()) : List.of(FaultType.K3),
                isUnbalanced,
                !List.of(options).contains(Option.UNCORRECTED));
        RuledNetwork ruled = FaultRules.of(methodId, request, scope, findings).solve();
        for (Location place : places) {
            if (place.asset() instanceof Element element
                    && ruled.topology().placementOf(element) == null
                    && (element instanceof Switch || Topology.isLoad(element) && element.isInService())) {
                throw new IllegalArgumentException(
                        place.id() + " has no impedance in this network; take its bus as the place");
            }
        }
        return new FaultNetwork(ruled, Set.copyOf(places), isUnbalanced);
    }

    /**
     * This network with rules that are asked about every element that takes part. Switches with no impedance and couplings
     * never do, nor do loads and shunts under {@code iec60909}.
     */
    public FaultNetwork with(NetworkRules rules) {
        return new FaultNetwork(new RuledChanges(ruled, rules, ruled.topology().placements()), places, isUnbalanced);
    }

    /**
     * The same with rules that are asked about a few elements only. It takes a low-rank update and no new factorisation,
     * unless an island splits, or gains or loses its only path to earth, a coupled line's zero sequence changes, more than
     * eight elements have changed, or the update would lose digits. Elements that take no part are passed over.
     *
     * @throws IllegalArgumentException for a coupling or a switch with no impedance, which only the data can change
     */
    public FaultNetwork changing(Collection<? extends Element> elements, NetworkRules rules) {
        Set<Placement> asked = new LinkedHashSet<>();
        for (Element element : elements) {
            Placement placement = placementOf(element);
            if (placement != null) {
                asked.add(placement);
            } else if (element instanceof Switch || element instanceof Coupling) {
                throw new IllegalArgumentException(
                        "rules cannot change " + element.getId() + "; change it in a copy of the network");
            }
        }
        return new FaultNetwork(new RuledChanges(ruled, rules, asked), places, isUnbalanced);
    }

    /**
     * An element's impedance with all its units, as a three-phase fault outside any power station unit sees it. A line's is
     * its own, with no capacitance or coupling. A transformer's is that into its first winding with a path, the others shorted.
     *
     * @return {@link Impedance#OPEN} if it has no path or takes no part, and zero for a closed switch with no impedance. NaN
     *     in the zero sequence if it lies where no fault at one of the places reaches
     */
    public Impedance impedance(Element element, Sequence sequence) {
        Placement placement = placementOf(element);
        if (placement == null) {
            return element instanceof Switch device && Topology.isClosed(device)
                    ? Impedance.ofOhm(0, 0)
                    : Impedance.OPEN;
        }
        SolvedNetwork network = network(new FaultSite(new Location(element, 0), Topology.NONE, Double.NaN), sequence);
        List<Link> links = network.circuit().uncoupled().linksOf(placement);
        return sequence == Sequence.ZERO
                        && links.isEmpty()
                        && !IntStream.of(placement.nodes()).allMatch(node -> RuledChanges.covers(network, node))
                ? Impedance.ofOhm(Double.NaN, Double.NaN)
                : RuledChanges.impedanceOf(links);
    }

    /** The impedance that a fault at one of the places sees: {@link Impedance#OPEN} if there is no path, and NaN if reactances cancel. */
    public Impedance impedance(Location place, Sequence sequence) {
        FaultSite site = FaultSite.of(known(place), 0, ruled.topology());
        SolvedNetwork network = network(site, sequence);
        if (site.node() == Topology.NONE || !network.islands().isEarthed(site.node())) {
            return Impedance.OPEN;
        }
        Complex ohm = network.impedance(site.node());
        return Impedance.ofOhm(ohm.re(), ohm.im());
    }

    /** Solves one or more events at once. They must lie at the places that the network was made for. */
    public FaultSolution solve(FaultEvent... events) {
        if (events.length == 0) {
            throw new IllegalArgumentException("there is no event to solve");
        }
        Stream.of(events).forEach(event -> event.conductors().forEach(conductor -> known(conductor.place())));
        FaultSet set = FaultSet.of(List.of(events), ruled.topology());
        checkSequence(set.sequenceCount() == 1);
        return new FaultSolution(ruled.topology(), new SolvedFaultSet(ruled, set));
    }

    private SolvedNetwork network(FaultSite site, Sequence sequence) {
        checkSequence(sequence == Sequence.POSITIVE);
        SequenceNetworks networks = ruled.networks(site, FaultType.K3);
        return sequence == Sequence.POSITIVE
                ? networks.positive()
                : sequence == Sequence.NEGATIVE ? networks.negative() : networks.zero();
    }

    private @Nullable Placement placementOf(Element element) {
        return ruled.topology()
                .placementOf(FaultSolution.own(element, ruled.topology().network()));
    }

    private static void checkPlace(Location place, Network network) {
        Asset asset = FaultSolution.own(place.asset(), network);
        double position = place.position();
        if (asset instanceof Element
                && !(position >= 0
                        && position <= Terminal.of(asset.eClass()).size() - 1
                        && (place.isOnLine() || position % 1 == 0))) {
            throw new IllegalArgumentException(asset.getId() + " has no place at the position " + position);
        }
    }

    private Location known(Location place) {
        if (!places.contains(place)) {
            throw new IllegalArgumentException(place.id() + " is not among the places that the network was made for");
        }
        return place;
    }

    private void checkSequence(boolean isPositiveEnough) {
        if (!isPositiveEnough && !isUnbalanced) {
            throw new IllegalStateException("the negative and zero sequence need the option UNBALANCED");
        }
    }
}
