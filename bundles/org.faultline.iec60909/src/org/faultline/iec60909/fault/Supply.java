package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Device;
import org.faultline.circuit.Feeding;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.SequenceNetwork;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Equipment;
import org.faultline.iec60909.equipment.Source;
import org.faultline.iec60909.equipment.Unit;
import org.faultline.iec60909.equipment.Unit.Inside;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Drive;
import org.faultline.model.network.Element;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.Motor;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;

/** A set of sources with the passive network. Each of its sequence networks is solved when first needed, and kept. */
final class Supply {
    /** What feeds an island, from the weakest to the strongest. */
    enum Strength {
        NOTHING,
        MOTORS,
        /** Wind, solar or battery plant, which follows a voltage that something else must hold. */
        FOLLOWERS,
        NETWORK
    }

    private record Changed(Variant variant, Inside inside) {}

    private final Solver solver;
    private final Equipment equipment;
    private final List<Source> sources;
    private final List<ConverterSource> converters;
    private final Map<Variant, @Nullable SequenceNetwork> networks = new HashMap<>();
    private final Map<Changed, SequenceNetwork> changed = new HashMap<>();
    private final Lazy<Strength[]> strengths = new Lazy<>(this::findStrengths);
    private final Lazy<BitSet> notAllCompound = new Lazy<>(this::findNotAllCompound);
    private final Lazy<List<List<Source>>> twins;
    private final Lazy<Feeding> feeding;
    private final Lazy<Map<Integer, List<Source>>> byNode;
    final ConverterSums converterSums;
    final DecaySums decaySums;
    final BranchRatios branchRatios;

    Supply(Solver solver, List<Source> sources) {
        this.solver = solver;
        this.equipment = solver.equipment();
        this.sources = sources;
        converters = sources.stream()
                .filter(ConverterSource.class::isInstance)
                .map(ConverterSource.class::cast)
                .toList();
        twins = new Lazy<>(() -> Twins.of(sources));
        feeding = new Lazy<>(() -> new Feeding(
                solver.wiring(),
                twins.get().stream().mapToInt(group -> group.get(0).node()).toArray()));
        byNode = new Lazy<>(() -> sources.stream().collect(Collectors.groupingBy(Source::node)));
        converterSums = new ConverterSums(solver, this);
        decaySums = new DecaySums(solver, this);
        branchRatios = new BranchRatios(solver, sources);
    }

    List<Source> sources() {
        return sources;
    }

    List<ConverterSource> converters() {
        return converters;
    }

    /** The network for faults outside any unit. */
    SequenceNetwork network(Variant variant) {
        SequenceNetwork network = networks.get(variant);
        if (network == null) {
            solver.checkCancelled();
            boolean asPositive = variant.equals(Variant.NEGATIVE)
                    && sources.stream()
                            .allMatch(source -> Objects.equals(
                                    variant.ohm(source, solver.data()), Variant.POSITIVE.ohm(source, solver.data())));
            network = asPositive ? network(Variant.POSITIVE) : solved(variant);
            networks.put(variant, network);
        }
        return network;
    }

    /** Solves some positive-sequence networks, and finds how each node is fed, on several threads. */
    void solve(List<Variant> variants) {
        solver.checkCancelled();
        ForkJoinTask<?> search = ForkJoinTask.adapt(() -> {
                    if (variants.size() > 1) {
                        feeding.get();
                    }
                })
                .fork();
        equipment.topology().pattern();
        List<SequenceNetwork> solved =
                variants.parallelStream().map(this::solved).toList();
        search.join();
        IntStream.range(0, solved.size()).forEach(index -> networks.put(variants.get(index), solved.get(index)));
    }

    /** The network as a fault at a site sees it. Inside a unit that is a low-rank update of the usual one. */
    SequenceNetwork network(Variant variant, Site site) {
        Inside inside = site.inside();
        if (inside == null) {
            return network(variant);
        }
        return changed.computeIfAbsent(new Changed(variant, inside), key -> {
            Unit unit = inside.unit();
            List<Source> generators = unit.generators().stream()
                    .map(generator -> equipment.source(generator, inside, solver.data()))
                    .toList();
            List<Device> transformer = List.of(equipment.device(unit.transformer(), inside, solver.data()));
            List<Link> links = new ArrayList<>();
            forEachLink(variant, transformer, generators, links::add);
            return network(variant).replacing(unit.members(), links);
        });
    }

    /** A source as a fault at a site sees it. */
    Source at(Site site, Source source) {
        Inside inside = site.inside();
        return inside != null && inside.unit().generators().contains(source.placement())
                ? equipment.source(source.placement(), inside, solver.data())
                : source;
    }

    /** The sources on a site's own node, as its fault sees them. */
    List<Source> sourcesAt(Site site) {
        return byNode.get().getOrDefault(site.node(), List.of()).stream()
                .map(source -> at(site, source))
                .toList();
    }

    Islands islands() {
        return network(Variant.POSITIVE).islands();
    }

    Strength strength(int node) {
        return strengths.get()[islands().of(node)];
    }

    /** Whether only compound-excited generators feed a node's island. */
    boolean isAllCompound(int node) {
        return !notAllCompound.get().get(islands().of(node));
    }

    /** The sources that feed a site if each does so on its own or with its twins, else null. A fault impedance couples them. */
    @Nullable
    List<Source> independentSources(Site site) {
        int[] found = feeding.get().independentSources(site.node());
        if (found == null || found.length > 1 && solver.options().hasFaultImpedance()) {
            return null;
        }
        return IntStream.of(found)
                .mapToObj(twins.get()::get)
                .flatMap(List::stream)
                .map(source -> at(site, source))
                .toList();
    }

    /** Whether one source, with its twins, is all that feeds a node. */
    boolean isSingleFed(int node) {
        int[] found = feeding.get().independentSources(node);
        return found != null && found.length == 1;
    }

    /** Gives the same number to the nodes that stay joined when a fault cuts the network at this one. */
    IntUnaryOperator partsAround(int node) {
        return feeding.get().partsAround(node);
    }

    /** The admittance that a fault sees towards each of its independent sources. For a converter it means nothing. */
    Complex[] admittances(Site site, List<Source> independent, Variant variant) {
        SequenceNetwork network = network(variant, site);
        int node = site.node();
        Complex[] siemens = new Complex[independent.size()];
        if (siemens.length == 1 || isSingleFed(node)) {
            siemens[0] = network.impedance(node).plus(solver.faultOhm(variant)).inverse();
            share(
                    siemens,
                    independent,
                    IntStream.range(0, siemens.length).boxed().toList());
            return siemens;
        }
        Arrays.fill(siemens, Complex.ZERO);
        IntUnaryOperator partOf = partsAround(node);
        Map<Placement, Integer> atNode = new IdentityHashMap<>();
        Map<Integer, List<Integer>> inPart = new HashMap<>();
        for (int i = 0; i < siemens.length; i++) {
            Source source = independent.get(i);
            if (source.node() == node) {
                atNode.put(source.placement(), i);
            } else {
                inPart.computeIfAbsent(partOf.applyAsInt(source.node()), part -> new ArrayList<>(1))
                        .add(i);
            }
        }
        Complex perVolt = network.impedance(node).inverse();
        for (Link link : network.linksAt(node)) {
            boolean fromA = link.nodeA() == node;
            int other = fromA ? link.nodeB() : link.nodeA();
            int index = link.isShunt()
                    ? atNode.getOrDefault(link.owner(), -1)
                    : other == node
                            ? -1
                            : inPart.getOrDefault(partOf.applyAsInt(other), List.of(-1))
                                    .get(0);
            if (index >= 0) {
                Complex current = link.across(at -> network.impedance(node, at).times(perVolt))
                        .times(link.siemens());
                siemens[index] = siemens[index].plus(current.times(fromA ? link.weightA() : -link.weightB()));
            }
        }
        inPart.values().forEach(members -> share(siemens, independent, members));
        return siemens;
    }

    /** Divides the admittance that the first of some twins holds among them all, by their numbers of units. */
    private static void share(Complex[] siemens, List<Source> sources, List<Integer> members) {
        Complex whole = siemens[members.get(0)];
        double units = members.stream().mapToInt(i -> sources.get(i).count()).sum();
        members.forEach(i -> siemens[i] = whole.times(sources.get(i).count() / units));
    }

    private SequenceNetwork solved(Variant variant) {
        return new SequenceNetwork(
                equipment.topology(), links -> forEachLink(variant, equipment.devices(), sources, links));
    }

    private void forEachLink(Variant variant, List<Device> devices, List<Source> feeders, Consumer<Link> links) {
        List<Link> own = new ArrayList<>();
        for (Device device : devices) {
            device.addPositive(variant.frequencyRatio(), own);
            own.forEach(links);
            own.clear();
        }
        for (Source source : feeders) {
            Complex ohm = variant.ohm(source, solver.data());
            if (ohm != null) {
                links.accept(Link.shunt(source.placement(), 0, Device.admittance(ohm, variant.frequencyRatio())));
            }
        }
    }

    static Strength strengthOf(Element element) {
        return element instanceof Motor
                        || element instanceof Drive
                        || element instanceof SynchronousMachine machine && machine.getRole() == MachineRole.MOTOR
                ? Strength.MOTORS
                : element instanceof ControlledUnit || element instanceof AsynchronousGenerator
                        ? Strength.FOLLOWERS
                        : Strength.NETWORK;
    }

    private Strength[] findStrengths() {
        var found = new Strength[equipment.topology().nodeCount()];
        Arrays.fill(found, Strength.NOTHING);
        for (Source source : sources) {
            Strength own = strengthOf(source.element());
            int island = islands().of(source.node());
            if (own.compareTo(found[island]) > 0) {
                found[island] = own;
            }
        }
        return found;
    }

    private BitSet findNotAllCompound() {
        var found = new BitSet();
        sources.stream()
                .filter(source -> !source.isCompound())
                .forEach(source -> found.set(islands().of(source.node())));
        return found;
    }
}
