package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faultline.circuit.Data;
import org.faultline.circuit.FaultType;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.circuit.Topology;
import org.faultline.circuit.Wiring;
import org.faultline.iec60909.equipment.Conditions;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Equipment;
import org.faultline.iec60909.equipment.InductionSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.equipment.Unit;
import org.faultline.iec60909.equipment.VoltageFactors;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Drive;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Location;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The short circuits at some locations of one network. Making it finds what is missing; solving starts with the first fault. */
public final class Solver {
    /** Above this number of locations, sums over sources are worked out for all nodes at once. */
    private static final int FEW_SITES = 16;

    /** Below this, starting threads costs more than it saves. */
    private static final int MANY_NODES = 2000;

    private final Request request;
    private final Options options;
    private final Data data;
    private final Equipment equipment;
    private final List<Location> locations;
    private final Lazy<List<Site>> sites;
    private final Lazy<Wiring> wiring;
    private final Lazy<SequenceNetwork> heldIslands = new Lazy<>(this::holdIslands);
    private final Supply all;
    private final Supply withoutDrives;
    private final Supply withoutMotors;
    private final Lazy<ZeroSequence> zero;

    /**
     * Adds what is missing or assumed to the findings. The network need not be valid.
     *
     * @param corrected false to leave out the correction factors even for maximum currents
     */
    public Solver(Request request, Options options, List<Location> locations, boolean corrected, Findings findings) {
        this.request = request;
        this.options = options;
        data = new Data(findings, Trace.NONE);
        Network network = request.network();
        var topology = new Topology(network, locations);
        var factors = new VoltageFactors(network, options.lvTolerancePercent());
        factors.announce(topology, options.maximum(), findings);
        double frequencyHz = Objects.requireNonNullElse(network.getFrequencyHz(), Double.NaN);
        equipment = new Equipment(
                topology,
                new Conditions(options.maximum(), corrected && options.maximum(), factors, frequencyHz),
                findings);
        this.locations = locations;
        sites = new Lazy<>(
                () -> IntStream.range(0, locations.size()).mapToObj(this::site).toList());
        wiring = new Lazy<>(() -> new Wiring(topology, equipment.devices()));
        all = new Supply(this, equipment.sources());
        withoutDrives = without(source -> source.element() instanceof Drive);
        withoutMotors = without(InductionSource.class::isInstance);
        zero = new Lazy<>(() -> new ZeroSequence(equipment, withoutDrives.sources(), sites(), findings));
        readRemainingData();
    }

    public List<Site> sites() {
        return sites.get();
    }

    /** One of the {@link #sites}, made anew, so that they need not all be kept. */
    public Site site(int index) {
        Location location = locations.get(index);
        int node = equipment.topology().node(location, index);
        Bus bus = location.bus();
        double unKv = bus == null || bus.getUnKv() == null ? Double.NaN : bus.getUnKv();
        Unit unit = equipment.units().around(node);
        return new Site(
                location,
                node,
                unKv,
                unit == null
                        ? null
                        : new Unit.Inside(
                                unit, options.atF1() && unit.generatorNodes().contains(node)));
    }

    public Options options() {
        return options;
    }

    public Equipment equipment() {
        return equipment;
    }

    /** In a large network, solves side by side what most faults will need. It changes no result. */
    public void solveAhead() {
        if (equipment.topology().nodeCount() < MANY_NODES || locations.size() <= FEW_SITES) {
            return;
        }
        List<Variant> variants = new ArrayList<>(List.of(Variant.POSITIVE));
        boolean isByFrequency = options.kappa() == Options.KappaMethod.AUTO || options.kappa() == Options.KappaMethod.C;
        if (isByFrequency && (options.wants(IecQuantity.IP) || options.wants(IecQuantity.ITH))) {
            variants.add(Variant.PEAK);
        }
        if (options.kappa() != Options.KappaMethod.A
                && (options.wants(IecQuantity.IDC) || options.wants(IecQuantity.IBASYN))) {
            variants.add(Variant.direct(equipment.conditions().frequencyHz() * options.tminS()));
        }
        supply(options.faults().get(0)).solve(variants);
    }

    /** The initial current of one short circuit, from which all else follows. */
    public Fault fault(Site site, FaultType type, Trace trace) {
        checkCancelled();
        return new Fault(this, supply(type), site, type, trace);
    }

    /** Reversible drives count in three-phase faults only (6.11). */
    Supply supply(FaultType type) {
        return type.isBalanced() ? all : withoutDrives;
    }

    /** The same three-phase fault with no asynchronous machines, or itself if there are none. */
    Fault withoutMotors(Fault fault) {
        return fault.supply() == withoutMotors && fault.type().isBalanced()
                ? fault
                : new Fault(this, withoutMotors, fault.site(), FaultType.K3, Trace.NONE);
    }

    Supply everySource() {
        return all;
    }

    Data data() {
        return data;
    }

    Wiring wiring() {
        return wiring.get();
    }

    ZeroSequence zero() {
        return zero.get();
    }

    void checkCancelled() {
        request.checkCancelled();
    }

    /** Says what is taken for missing decay data, if the quantities asked for have not led to that. */
    void announceDecay() {
        if (!options.needsDecay() && decays()) {
            equipment.sources().forEach(source -> source.announceDecay(data));
        }
    }

    /** Whether a site takes its sums from those made for all nodes, and not from a solve of its own. */
    boolean sharesWork(Site site, Trace trace) {
        return locations.size() > FEW_SITES && site.inside() == null && !trace.isOn();
    }

    Complex faultOhm(Variant variant) {
        return new Complex(options.faultOhm().re(), options.faultOhm().im() * variant.frequencyRatio());
    }

    /**
     * Z_ij/Z_ii of the passive network, for each node j in the island of a node i: the rated ratio between them, or where
     * unequal ratios lie in parallel, the share of a current into j that reaches a short circuit at i.
     */
    IntToDoubleFunction ratedRatios(int node) {
        SequenceNetwork network = heldIslands.get();
        int held = all.islands().of(node);
        Complex[] own = network.column(node);
        Complex[] ofHeld = network.column(held);
        // The 1 S that holds the island is taken out again, in a form that stays finite if nothing else holds it.
        Complex rest = Complex.ONE.minus(ofHeld[held]);
        IntToDoubleFunction transfer = other ->
                own[other].times(rest).plus(own[held].times(ofHeld[other])).abs();
        return other -> transfer.applyAsDouble(other) / transfer.applyAsDouble(node);
    }

    /** The passive network alone, held to the reference at these nodes. */
    SequenceNetwork noLoadNetwork(Collection<Integer> heldNodes) {
        List<Link> links = new ArrayList<>();
        equipment.devices().forEach(device -> device.addPositive(1, links));
        heldNodes.forEach(node -> links.add(Link.holding(node)));
        return new SequenceNetwork(equipment.topology(), links);
    }

    private SequenceNetwork holdIslands() {
        return noLoadNetwork(IntStream.range(0, equipment.topology().nodeCount())
                .filter(node -> all.islands().of(node) == node)
                .boxed()
                .toList());
    }

    private Supply without(Predicate<Source> excluded) {
        List<Source> kept = all.sources().stream().filter(excluded.negate()).toList();
        return kept.size() == all.sources().size() ? all : new Supply(this, kept);
    }

    /** Whether any of its faults has a breaking current below the initial one. */
    private boolean decays() {
        return options.faults().contains(FaultType.K3) && options.breaking() != Options.BreakingMethod.SIMPLE;
    }

    private void readRemainingData() {
        boolean unbalanced = options.faults().stream().anyMatch(type -> !type.isBalanced());
        boolean decay = options.needsDecay() && decays();
        for (Source source : equipment.sources()) {
            if (unbalanced) {
                source.negativeOhm(data);
            }
            if (decay) {
                source.announceDecay(data);
            }
            if (source instanceof ConverterSource converter) {
                options.faults().forEach(type -> converter.currentKa(type, data));
            }
        }
        if (options.involvesEarth()) {
            zero.get();
        }
    }
}
