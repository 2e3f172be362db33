package org.faultline.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faultline.circuit.Data;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.engine.fault.ConverterIteration;
import org.faultline.engine.fault.FaultSite;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.network.NetworkState;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.engine.set.RuledNetwork;
import org.faultline.model.network.Branch;
import org.faultline.numerics.Complex;
import org.faultline.study.Impedance;
import org.faultline.study.Notes;

/** A ruled network with a third party's rules laid over it, for all elements or for a few. */
final class RuledChanges implements RuledNetwork {
    /** With more changed elements, a new factorisation is quicker than an update. */
    private static final int MOST_UPDATED = 8;

    private final RuledNetwork base;
    private final NetworkRules rules;
    private final List<Placement> asked;
    private final Map<List<Object>, SolvedNetwork> changed = new HashMap<>();

    RuledChanges(RuledNetwork base, NetworkRules rules, List<Placement> asked) {
        this.base = base;
        this.rules = rules;
        this.asked = asked;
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
                () -> changed(usual.positive(), Sequence.POSITIVE),
                () -> changed(usual.negative(), Sequence.NEGATIVE),
                () -> changed(usual.zero(), Sequence.ZERO));
    }

    @Override
    public int lag(int node, int behind) {
        return base.lag(node, behind);
    }

    @Override
    public Notes notesAt(FaultSite site) {
        return base.notesAt(site);
    }

    @Override
    public boolean carriesLoad() {
        return base.carriesLoad();
    }

    @Override
    public NetworkState before(List<FaultSite> sites) {
        NetworkState usual = base.before(sites);
        double kv = usual.kv(sites.get(0).node()).positive().abs();
        return usual.times(
                Complex.real(finite(rules.preFaultKv(sites.get(0).location(), kv), "pre-fault voltage") / kv));
    }

    @Override
    public Map<Placement, Complex> fixedKa(SolvedNetwork positive, List<FaultSite> sites, FaultType like) {
        Map<Placement, Complex> found = new LinkedHashMap<>(base.fixedKa(positive, sites, like));
        found.replaceAll((source, ka) -> isAsked(source)
                ? Complex.polar(finite(rules.sourceCurrentKa(source.element(), ka.abs()), "source current"), ka.arg())
                : ka);
        return found;
    }

    @Override
    public List<ConverterIteration.Converter> converters() {
        return base.converters();
    }

    @Override
    public void explain(Placement element, FaultSite first, boolean inZeroSequence, Data data) {
        base.explain(element, first, inZeroSequence, data);
    }

    @Override
    public String title() {
        return base.title();
    }

    private boolean isAsked(Placement element) {
        return asked.size() == topology().placements().size() || asked.contains(element);
    }

    private synchronized SolvedNetwork changed(SolvedNetwork usual, Sequence sequence) {
        return changed.computeIfAbsent(List.of(usual, sequence), key -> {
            SequenceCircuit circuit = usual.circuit();
            Map<Placement, List<Link>> others = new LinkedHashMap<>();
            boolean isUpdate = true;
            for (Placement element : asked) {
                List<Link> links = circuit.uncoupled().linksOf(element);
                Impedance before = impedanceOf(links);
                Impedance after = rules.impedance(element.element(), sequence, before);
                if (after.rOhm() != before.rOhm() || after.xOhm() != before.xOhm()) {
                    others.put(element, linksFor(element, links, before, after));
                    isUpdate &= before != Impedance.OPEN
                            && after != Impedance.OPEN
                            && !(sequence == Sequence.ZERO && topology().isCoupled(element.element()))
                            && usual.islands().isEarthed(links.get(0).nodeA());
                }
            }
            List<Link> replacement =
                    others.values().stream().flatMap(List::stream).toList();
            if (others.isEmpty() || isUpdate && others.size() <= MOST_UPDATED) {
                return others.isEmpty() ? usual : usual.replacing(List.copyOf(others.keySet()), replacement);
            }
            List<Link> all = Stream.concat(
                            circuit.uncoupled().links().stream().filter(link -> !others.containsKey(link.owner())),
                            replacement.stream())
                    .toList();
            return sequence == Sequence.ZERO ? zero().solved(all, 1) : new SolvedNetwork(circuit.with(all));
        });
    }

    private static List<Link> linksFor(Placement element, List<Link> links, Impedance before, Impedance after) {
        if (after == Impedance.OPEN) {
            return List.of();
        }
        var ohm = new Complex(after.rOhm(), after.xOhm());
        if (!(ohm.abs() > 0 && Double.isFinite(ohm.abs())) || before == Impedance.OPEN && element.nodes().length > 1) {
            throw new IllegalArgumentException(
                    "the rules give " + element.element().getId() + " the impedance " + after
                            + " Ω, but it must be finite and not zero, and a branch with no path cannot get one");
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

    private static double finite(double value, String what) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the rules give the " + what + " " + value);
        }
        return value;
    }
}
