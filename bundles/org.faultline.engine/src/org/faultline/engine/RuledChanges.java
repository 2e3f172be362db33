package org.faultline.engine;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CoupledGroup;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.FaultDoubts;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.fault.FixedCurrents;
import org.faultline.engine.network.ChangedNetwork;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.model.network.Branch;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Impedance;
import org.faultline.study.Notes;

/** A ruled network with a third party's rules laid over it, for all elements or for a few. */
final class RuledChanges implements RuledNetwork {
    private final RuledNetwork base;
    private final NetworkRules rules;
    private final Collection<Placement> asked;
    private final Map<List<Object>, ChangedNetwork> changed = new HashMap<>();
    private final Map<FaultType, FixedCurrents> fixedCurrents = new HashMap<>();
    private final Map<ChangedNetwork, NetworkState> loaded = new HashMap<>();

    /** @param asked all the placements, or a set of some */
    RuledChanges(RuledNetwork base, NetworkRules rules, Collection<Placement> asked) {
        this.base = base;
        this.rules = rules;
        this.asked = asked;
    }

    /** Whether a network has the elements at a node. It lacks what is dead, and in the zero sequence what no fault reaches. */
    static boolean covers(SolvedNetwork network, int node) {
        return network.islands().isEarthed(node)
                || Collections.binarySearch(
                                network.heldNodes(), network.islands().of(node))
                        >= 0;
    }

    /** The impedance of some links of one element: along a branch, or else into its first terminal with a path, the others shorted. */
    static Impedance impedanceOf(List<Link> links) {
        List<Link> own = links.stream().filter(RuledChanges::counts).toList();
        if (own.isEmpty()) {
            return Impedance.OPEN;
        }
        int port = own.stream().mapToInt(Link::portA).min().orElseThrow();
        Complex ohm = own.get(0).owner().element() instanceof Branch
                ? own.stream().map(link -> link.siemens().inverse()).reduce(Complex.ZERO, Complex::plus)
                : own.stream()
                        .filter(link -> link.portA() == port)
                        .map(link -> link.siemens().times(link.weightA() * link.weightA()))
                        .reduce(Complex.ZERO, Complex::plus)
                        .inverse();
        return Double.isFinite(ohm.abs()) ? Impedance.ofOhm(ohm.re(), ohm.im()) : Impedance.OPEN;
    }

    @Override
    public Topology topology() {
        return base.topology();
    }

    @Override
    public ZeroSequence zero() {
        return base.zero();
    }

    @Override
    public SequenceNetworks networks(FaultSite first, FaultType like) {
        SequenceNetworks usual = base.networks(first, like);
        return SequenceNetworks.of(
                () -> changed(usual.positive(), Sequence.POSITIVE).network(),
                () -> changed(usual.negative(), Sequence.NEGATIVE).network(),
                () -> changed(usual.zero(), Sequence.ZERO).network());
    }

    @Override
    public int lag(int node, int behind) {
        return base.lag(node, behind);
    }

    @Override
    public Notes notesAt(FaultSite site) {
        // Whether reactances cancel is found anew in the changed network.
        Notes notes = base.notesAt(site).keeping(doubt -> !doubt.code().equals(FaultDoubts.REACTANCES_CANCEL.code()));
        return notes.doubts().stream().anyMatch(doubt -> doubt.direction() == Direction.NOT_CALCULATED)
                        || changed(base.networks(site, FaultType.K3).positive(), Sequence.POSITIVE)
                                .isFed(site.node())
                ? notes
                : Notes.of(NoCurrent.NOT_SUPPLIED);
    }

    @Override
    public Notes notesOn(List<FaultSite> sites) {
        return base.notesOn(sites);
    }

    @Override
    public boolean carriesLoad() {
        return base.carriesLoad();
    }

    @Override
    public NetworkState before(SolvedNetwork positive, List<FaultSite> sites) {
        FaultSite first = sites.get(0);
        NetworkState usual = base.before(positive, sites);
        NetworkState state = carriesLoad()
                ? loaded.computeIfAbsent(
                        changed(base.networks(first, FaultType.K3).positive(), Sequence.POSITIVE),
                        change -> change.after(usual))
                : usual;
        double usualKv = state.kv(first.node()).positive().abs();
        double kv = rules.preFaultKv(first.location(), usualKv);
        if (kv != usualKv && !(kv > 0 && Double.isFinite(kv))) {
            throw refusal(
                    first.location().id(), "the pre-fault voltage " + kv + " kV, but it must be finite and above zero");
        }
        return kv == usualKv ? state : state.times(Complex.real(kv / usualKv));
    }

    @Override
    public FixedCurrents fixedCurrents(FaultType like) {
        return fixedCurrents.computeIfAbsent(
                like, key -> base.fixedCurrents(like).resized((source, usualKa) -> {
                    double ka = isAsked(source) ? rules.sourceCurrentKa(source.element(), usualKa) : usualKa;
                    if (!(ka >= 0 && Double.isFinite(ka))) {
                        throw refusal(
                                source.element().getId(),
                                "the current " + ka + " kA, but it must be finite and not negative");
                    }
                    return ka;
                }));
    }

    @Override
    public List<ConverterIteration.Converter> converters() {
        return base.converters();
    }

    @Override
    public void explain(Placement element, FaultSite first, boolean inZeroSequence, DataReader data) {
        base.explain(element, first, inZeroSequence, data);
    }

    @Override
    public String title() {
        return base.title();
    }

    private boolean isAsked(Placement element) {
        return asked.size() == topology().placements().size() || asked.contains(element);
    }

    private ChangedNetwork changed(SolvedNetwork usual, Sequence sequence) {
        List<Object> key = List.of(usual, sequence);
        if (!changed.containsKey(key)) {
            Function<List<Link>, SolvedNetwork> anew = all -> sequence == Sequence.ZERO
                    ? solvedZero(all)
                    : new SolvedNetwork(usual.circuit().with(all));
            // Each power station unit has an update of its own, and they all share one pass over the elements.
            boolean isShared = !usual.replaced().isEmpty() && asked.size() > ChangedNetwork.MOST_UPDATED;
            Map<Placement, List<Link>> others = new LinkedHashMap<>();
            for (Placement element : isShared ? usual.replaced() : asked) {
                List<Link> links = usual.circuit().uncoupled().linksOf(element);
                boolean isLeftOut = links.isEmpty()
                        && element.nodes().length > 1
                        && IntStream.of(element.nodes()).noneMatch(node -> covers(usual, node));
                List<Link> ruled = isAsked(element) && !isLeftOut ? ruled(element, links, sequence) : links;
                if (isShared || ruled != links) {
                    others.put(element, ruled);
                }
            }
            changed.put(
                    key,
                    isShared
                            ? changed(usual.origin(), sequence).forUpdate(usual, others, anew)
                            : ChangedNetwork.of(usual, others, anew));
        }
        return Objects.requireNonNull(changed.get(key));
    }

    private SolvedNetwork solvedZero(List<Link> links) {
        for (CoupledGroup group : CoupledGroup.among(
                links, topology(), coupling -> CouplingImpedance.ohm(coupling, DataReader.silent()))) {
            if (!group.storesEnergy()) {
                throw refusal(
                        "the lines of " + group.couplings().get(0).getId(),
                        "zero-sequence reactances that are too low for their coupling");
            }
        }
        return zero().solved(links, Frequency.RATED);
    }

    /** The same list if the rules change nothing. */
    private List<Link> ruled(Placement element, List<Link> links, Sequence sequence) {
        Impedance before = impedanceOf(links);
        Impedance after = rules.impedance(element.element(), sequence, before);
        // Arithmetic on an open path leaves it open.
        if (Double.isInfinite(after.rOhm()) || Double.isInfinite(after.xOhm())) {
            return before == Impedance.OPEN ? links : List.of();
        }
        if (after.rOhm() == before.rOhm() && after.xOhm() == before.xOhm()) {
            return links;
        }
        var ohm = new Complex(after.rOhm(), after.xOhm());
        if (!(ohm.abs() > 0) || before == Impedance.OPEN && element.nodes().length > 1) {
            throw refusal(
                    element.element().getId(),
                    (ohm.abs() >= 0 ? after + " Ω" : "NaN") + " in the "
                            + sequence.name().toLowerCase(Locale.ROOT) + " sequence, but "
                            + (ohm.abs() > 0
                                    ? "only an element with one terminal can get a path that it lacks"
                                    : "an impedance must be a number, and not zero"));
        }
        if (before == Impedance.OPEN) {
            return List.of(Link.shunt(element, 0, ohm.inverse()));
        }
        Complex factor = new Complex(before.rOhm(), before.xOhm()).over(ohm);
        return links.stream()
                .map(link -> counts(link)
                        ? new Link(
                                element,
                                link.portA(),
                                link.weightA(),
                                link.portB(),
                                link.weightB(),
                                link.siemens().times(factor))
                        : link)
                .toList();
    }

    /** A line's capacitance is no part of its impedance. */
    private static boolean counts(Link link) {
        return !(link.isShunt() && link.owner().element() instanceof Branch);
    }

    private static IllegalArgumentException refusal(String id, String what) {
        return new IllegalArgumentException("the rules give " + id + " " + what);
    }
}
