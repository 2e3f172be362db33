package org.faultline.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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
import org.faultline.model.network.Element;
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
     * @param request one for a valid network, as a method gets it. Of its settings, those count that bear on that method's
     *     rules: {@code case}, {@code lv-tolerance} and {@code unit-fault}, or {@code general-load}, {@code converter-k},
     *     {@code converter-limit}, {@code tap-control} and {@code reactive-limits}
     * @param places everywhere that a fault or a break will lie
     * @param findings takes what is assumed or doubtful
     * @throws DataException with everything that is missing
     */
    public static FaultNetwork of(
            String methodId, Request request, List<Location> places, Findings findings, Option... options)
            throws DataException {
        boolean isUnbalanced = List.of(options).contains(Option.UNBALANCED);
        var scope = new FaultRules.Scope(
                List.copyOf(places),
                isUnbalanced ? List.of(FaultType.values()) : List.of(FaultType.K3),
                isUnbalanced,
                !List.of(options).contains(Option.UNCORRECTED));
        return new FaultNetwork(
                FaultRules.of(methodId, request, scope, findings).solve(), Set.copyOf(places), isUnbalanced);
    }

    /** This network with rules that are asked about every element. The state before the faults stays as it is. */
    public FaultNetwork with(NetworkRules rules) {
        return new FaultNetwork(new RuledChanges(ruled, rules, ruled.topology().placements()), places, isUnbalanced);
    }

    /**
     * The same with rules that are asked about a few elements only. It takes a low-rank update and no new factorisation,
     * unless a path comes or goes or a coupled line's zero sequence changes.
     */
    public FaultNetwork changing(Collection<? extends Element> elements, NetworkRules rules) {
        List<Placement> asked = new ArrayList<>();
        for (Element element : new LinkedHashSet<Element>(elements)) {
            Placement placement = ruled.topology().placementOf(element);
            if (placement != null) {
                asked.add(placement);
            }
        }
        return new FaultNetwork(new RuledChanges(ruled, rules, asked), places, isUnbalanced);
    }

    /**
     * An element's impedance with all its units, as a three-phase fault outside any power station unit sees it. A line's is
     * its own, with no capacitance or coupling. A transformer's is that into its first winding with a path, the others shorted.
     *
     * @return {@link Impedance#OPEN} if it has no path or takes no part. In the zero sequence only those take part that a
     *     fault at one of the places reaches
     */
    public Impedance impedance(Element element, Sequence sequence) {
        Placement placement = ruled.topology().placementOf(element);
        return placement == null
                ? Impedance.OPEN
                : RuledChanges.impedanceOf(
                        network(new FaultSite(new Location(element, 0), Topology.NONE, Double.NaN), sequence)
                                .circuit()
                                .uncoupled()
                                .linksOf(placement));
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
