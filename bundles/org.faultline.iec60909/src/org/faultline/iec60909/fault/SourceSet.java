package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.IndependentFeeds;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Wiring;
import org.faultline.engine.network.OpenTerminals;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.SequenceNetworks;
import org.faultline.engine.network.SolvedNetwork;
import org.faultline.engine.network.SourceImpedances;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecEquipment;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.iec60909.equipment.PowerStationUnit.Inside;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;

/** A set of sources with the passive network. Each of its sequence networks is solved when first needed, and kept. */
final class SourceSet {
    /** What feeds an island, from the weakest to the strongest. */
    enum Strength {
        NOTHING,
        MOTORS,
        /** Wind, solar or battery plant, which follows a voltage that something else must hold. */
        FOLLOWERS,
        NETWORK
    }

    private record Changed(NetworkVariant variant, Inside inside) {}

    private final IecCase context;
    private final IecEquipment equipment;
    private final List<IecSource> sources;
    private final List<ConverterSource> converters;
    private final Map<NetworkVariant, @Nullable SolvedNetwork> networks = new HashMap<>();
    private final Map<Changed, SolvedNetwork> changed = new HashMap<>();

    /** Every fault asks for these several times, so they are kept at hand. */
    private @Nullable SolvedNetwork positive;

    private @Nullable SolvedNetwork negative;
    private final Lazy<Strength[]> strengths = new Lazy<>(this::findStrengths);
    private final Lazy<Boolean> compound = new Lazy<>(() -> all().stream().anyMatch(IecSource::isCompound));
    private final Lazy<Boolean> synchronous = new Lazy<>(() -> all().stream().anyMatch(IecSource::isSynchronous));
    private final Lazy<IndependentFeeds> withConverters = new Lazy<>(this::findWithConverters);
    private final Lazy<List<List<IecSource>>> twins;
    private final Lazy<IndependentFeeds> feeding;
    private final Lazy<Map<Integer, List<IecSource>>> byNode;

    SourceSet(IecCase context, List<IecSource> sources) {
        this.context = context;
        this.equipment = context.equipment();
        this.sources = sources;
        converters = sources.stream()
                .filter(ConverterSource.class::isInstance)
                .map(ConverterSource.class::cast)
                .toList();
        twins = new Lazy<>(() -> EqualMachines.of(sources.stream()
                .filter(source -> !(source instanceof ConverterSource))
                .toList()));
        feeding = new Lazy<>(() -> feedsIn(context.wiring()));
        byNode = new Lazy<>(() -> sources.stream().collect(Collectors.groupingBy(IecSource::node)));
    }

    List<IecSource> all() {
        return sources;
    }

    List<ConverterSource> converters() {
        return converters;
    }

    /** The network for faults outside any unit. */
    SolvedNetwork network(NetworkVariant variant) {
        SolvedNetwork known =
                variant == NetworkVariant.POSITIVE ? positive : variant == NetworkVariant.NEGATIVE ? negative : null;
        if (known == null) {
            known = find(variant);
            positive = variant == NetworkVariant.POSITIVE ? known : positive;
            negative = variant == NetworkVariant.NEGATIVE ? known : negative;
        }
        return known;
    }

    private SolvedNetwork find(NetworkVariant variant) {
        SolvedNetwork network = networks.get(variant);
        if (network == null) {
            context.checkCancelled();
            NetworkVariant twin = variant.positive();
            boolean asPositive = !twin.equals(variant)
                    && sources.stream()
                            .allMatch(source -> Objects.equals(
                                    variant.ohm(source, context.data()), twin.ohm(source, context.data())));
            network = asPositive ? network(twin) : solved(variant);
            networks.put(variant, network);
        }
        return network;
    }

    /** Finds how each node is fed, and solves some positive-sequence networks on several threads. */
    void solve(List<NetworkVariant> variants) {
        context.checkCancelled();
        // Another thread is still ordering the nodes.
        if (variants.size() > 1) {
            feeding.get();
            twins();
        }
        equipment.topology().pattern();
        List<SolvedNetwork> solved = variants.parallelStream().map(this::solved).toList();

        IntStream.range(0, solved.size()).forEach(index -> networks.put(variants.get(index), solved.get(index)));
    }

    /** The network as a fault at a site sees it. Inside a unit, or with terminals open, that is a low-rank update of the usual one. */
    SolvedNetwork network(NetworkVariant variant, IecSite site) {
        return site.open().in(inUnit(variant, site.inside()));
    }

    private SolvedNetwork inUnit(NetworkVariant variant, @Nullable Inside inside) {
        if (inside == null) {
            return network(variant);
        }
        return changed.computeIfAbsent(new Changed(variant, inside), key -> {
            List<Link> links = new ArrayList<>();
            forEachLink(
                    variant,
                    equipment.transformer(inside, context.data()),
                    equipment.generators(inside, context.data()),
                    links::add);
            return network(variant).replacing(inside.unit().members(), links);
        });
    }

    /** The three sequence networks as a fault at a site sees them. */
    SequenceNetworks networks(IecSite site) {
        return networks(site, NetworkVariant.POSITIVE, NetworkVariant.NEGATIVE, Frequency.RATED);
    }

    /** The same for an offset, with no capacitance to earth and no full converters. */
    SequenceNetworks networks(IecSite site, NetworkVariant positiveVariant, Frequency frequency) {
        return networks(site, positiveVariant, positiveVariant.negativeOfOffset(), frequency);
    }

    private SequenceNetworks networks(IecSite site, NetworkVariant first, NetworkVariant second, Frequency ofZero) {
        return new SequenceNetworks() {
            @Override
            public SolvedNetwork positive() {
                return network(first, site);
            }

            @Override
            public SolvedNetwork negative() {
                return network(second, site);
            }

            @Override
            public SolvedNetwork zero() {
                return context.zero(site, ofZero);
            }
        };
    }

    /** The sizes of {@link SolvedNetwork#noLoadRatios}. */
    IntToDoubleFunction ratedRatios(int node) {
        IntFunction<Complex> ratios = network(NetworkVariant.POSITIVE).noLoadRatios(node);
        return other -> ratios.apply(other).abs();
    }

    /** A source as a fault at a site sees it. */
    IecSource at(IecSite site, IecSource source) {
        Inside inside = site.inside();
        return inside != null && inside.unit().generators().contains(source.placement())
                ? equipment.source(source.placement(), inside, context.data())
                : source;
    }

    /** The sources on a site's own node, as its fault sees them. */
    List<IecSource> sourcesAt(IecSite site) {
        return byNode.get().getOrDefault(site.node(), List.of()).stream()
                .map(source -> at(site, source))
                .toList();
    }

    Islands islands() {
        return network(NetworkVariant.POSITIVE).islands();
    }

    Strength strength(int node) {
        return strengths.get()[islands().of(node)];
    }

    boolean hasCompound() {
        return compound.get();
    }

    boolean hasSynchronous() {
        return synchronous.get();
    }

    /** Whether κ may misjudge how long the DC component lasts, by R_Gf or because there are several sources. */
    boolean hasUnlikeDecays() {
        return hasSynchronous() || twins().size() > 1;
    }

    /** The sources with an impedance, with equal machines on one node together. */
    List<List<IecSource>> twins() {
        return twins.get();
    }

    /** "single", "multiple single" or "multiple" (7.1.1), by the diagram and with full converters. */
    String feedingOf(int node) {
        int[] found = withConverters.get().independentSources(node);
        return found == null ? "multiple" : found.length == 1 ? "single" : "multiple single";
    }

    /** The sources with an impedance that feed a site, if each does so on its own or with its twins; else null. */
    @Nullable
    List<IecSource> independentSources(IecSite site) {
        int[] found = isPlainlyMultipleFed(site) ? null : feeding(site).independentSources(site.node());
        if (found == null) {
            return null;
        }
        List<IecSource> members = new ArrayList<>(found.length);
        for (int index : found) {
            twins.get().get(index).forEach(source -> members.add(at(site, source)));
        }
        return members;
    }

    /** Whether one source, with its twins, is all that feeds a site. */
    boolean isSingleFed(IecSite site) {
        int[] found = feeding(site).independentSources(site.node());
        return found != null && found.length == 1;
    }

    /** Gives the same number to the nodes that stay joined when a fault cuts the network at a site. */
    IntUnaryOperator partsAround(IecSite site) {
        return feeding(site).partsAround(site.node());
    }

    private IndependentFeeds feeding(IecSite site) {
        return site.open().isEmpty() ? feeding.get() : site.open().once(feeding, () -> feedsIn(context.wiring(site)));
    }

    private IndependentFeeds feedsIn(Wiring wiring) {
        return new IndependentFeeds(
                wiring,
                twins.get().stream().mapToInt(group -> group.get(0).node()).toArray());
    }

    /** Whether a search from a site with open terminals finds sources at two nodes of one part. That spares it a pass over the network. */
    private boolean isPlainlyMultipleFed(IecSite site) {
        OpenTerminals open = site.open();
        return !open.isEmpty()
                && open.once(byNode, () -> {
                    Set<Integer> seen = new HashSet<>(List.of(site.node()));
                    return equipment.topology().placementsAt(site.node()).stream()
                            .map(open::nodesJoinedBy)
                            .filter(nodes -> IntStream.of(nodes).anyMatch(node -> node == site.node()))
                            .flatMapToInt(IntStream::of)
                            .anyMatch(start -> {
                                Set<Integer> fed = new HashSet<>();
                                return open.search(
                                        equipment.topology(),
                                        start,
                                        seen,
                                        node -> byNode.get().containsKey(node) && fed.add(node) && fed.size() > 1);
                            });
                });
    }

    /** The admittance that a bolted fault sees towards each of its independent sources. */
    Complex[] admittances(IecSite site, List<IecSource> independent, NetworkVariant variant) {
        SolvedNetwork network = network(variant, site);
        int node = site.node();
        Complex[] siemens = new Complex[independent.size()];
        if (siemens.length == 1 || isSingleFed(site)) {
            siemens[0] = network.impedance(node).inverse();
            if (siemens.length > 1) {
                share(
                        siemens,
                        independent,
                        IntStream.range(0, siemens.length).boxed().toList());
            }
            return siemens;
        }
        Arrays.fill(siemens, Complex.ZERO);
        IntUnaryOperator partOf = partsAround(site);
        Map<Placement, Integer> atNode = new IdentityHashMap<>();
        Map<Integer, List<Integer>> inPart = new HashMap<>();
        for (int i = 0; i < siemens.length; i++) {
            IecSource source = independent.get(i);
            if (source.node() == node) {
                atNode.put(source.placement(), i);
            } else {
                inPart.computeIfAbsent(partOf.applyAsInt(source.node()), part -> new ArrayList<>(1))
                        .add(i);
            }
        }
        Complex perVolt = network.impedance(node).inverse();
        for (Link link : network.circuit().linksAt(node)) {
            boolean fromA = link.nodeA() == node;
            // Behind an open terminal of a three-winding transformer, the current goes on through the third winding.
            int other = site.open().isOpen(link.owner(), fromA ? link.portB() : link.portA())
                    ? IntStream.of(site.open().nodesJoinedBy(link.owner()))
                            .filter(at -> at != node)
                            .findFirst()
                            .orElse(node)
                    : fromA ? link.nodeB() : link.nodeA();
            int index = link.isShunt()
                    ? atNode.getOrDefault(link.owner(), -1)
                    : other == node
                            ? -1
                            : inPart.getOrDefault(partOf.applyAsInt(other), List.of(-1))
                                    .get(0);
            if (index >= 0 && !site.open().isOpen(link.owner(), fromA ? link.portA() : link.portB())) {
                Complex current = network.circuit()
                        .across(link, at -> network.impedance(node, at).times(perVolt))
                        .times(link.siemens());
                siemens[index] = siemens[index].plus(current.times(fromA ? link.weightA() : -link.weightB()));
            }
        }
        inPart.values().forEach(members -> share(siemens, independent, members));
        return siemens;
    }

    /** Divides the admittance that the first of some twins holds among them all, by their numbers of units. */
    private static void share(Complex[] siemens, List<IecSource> sources, List<Integer> members) {
        Complex whole = siemens[members.get(0)];
        double units = members.stream().mapToInt(i -> sources.get(i).count()).sum();
        members.forEach(i -> siemens[i] = whole.times(sources.get(i).count() / units));
    }

    private SolvedNetwork solved(NetworkVariant variant) {
        return new SolvedNetwork(new SequenceCircuit(
                equipment.topology(), links -> forEachLink(variant, equipment.devices(), sources, links)));
    }

    private void forEachLink(
            NetworkVariant variant, List<Device> devices, List<IecSource> feeders, Consumer<Link> links) {
        List<Link> own = new ArrayList<>();
        for (Device device : devices) {
            device.addPositive(variant.frequency(), own);
            if (variant.model() == NetworkVariant.Model.STRETCHED) {
                own.replaceAll(this::stretched);
            }
            own.forEach(links);
            own.clear();
        }
        SourceImpedances.addLinks(feeders, source -> variant.ohm(source, context.data()), variant.frequency(), links);
    }

    private Link stretched(Link link) {
        return link.isShunt() || context.wiring().isSeriesPath(link.nodeA(), link.nodeB())
                ? link
                : new Link(
                        link.owner(),
                        link.portA(),
                        link.weightA(),
                        link.portB(),
                        link.weightB(),
                        link.siemens().times(1 / (1 + NetworkVariant.STRETCH)));
    }

    static Strength strengthOf(IecSource source) {
        Element element = source.element();
        return source.isAsynchronous() && !(element instanceof AsynchronousGenerator)
                        || element instanceof SynchronousMachine machine && machine.getRole() == MachineRole.MOTOR
                ? Strength.MOTORS
                : source instanceof ConverterSource
                                || element instanceof ControlledUnit
                                || element instanceof AsynchronousGenerator
                        ? Strength.FOLLOWERS
                        : Strength.NETWORK;
    }

    private Strength[] findStrengths() {
        var found = new Strength[equipment.topology().nodeCount()];
        Arrays.fill(found, Strength.NOTHING);
        for (IecSource source : sources) {
            Strength own = strengthOf(source);
            int island = islands().of(source.node());
            if (own.compareTo(found[island]) > 0) {
                found[island] = own;
            }
        }
        return found;
    }

    private IndependentFeeds findWithConverters() {
        return converters.isEmpty()
                ? feeding.get()
                : new IndependentFeeds(
                        context.wiring(),
                        EqualMachines.of(sources).stream()
                                .mapToInt(group -> group.get(0).node())
                                .toArray());
    }
}
