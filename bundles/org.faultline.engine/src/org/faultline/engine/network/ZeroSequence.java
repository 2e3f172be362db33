package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Link;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Topology;
import org.faultline.circuit.coupling.CoupledLines;
import org.faultline.circuit.coupling.CouplingImpedance;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The zero-sequence network as far as some faults reach it: their earthed islands, and all that couplings tie to these. Only
 * there are zero-sequence data needed. An island with no path to earth may still carry induced currents, and is held at one node.
 */
public final class ZeroSequence {
    private final Topology topology;
    private final List<Device> devices;
    private final List<? extends SourceImpedances> sources;
    private final Map<Frequency, Lazy<SolvedNetwork>> byFrequency = new ConcurrentHashMap<>();
    private final Lazy<SolvedNetwork> rated = new Lazy<>(this::solveRated);
    private final List<Link> links = new ArrayList<>();
    private final List<Link> unearthed = new ArrayList<>();
    private final Islands islands;

    /** By node, the lowest node that conductors or couplings tie it to. */
    private final int[] systems;

    private final BitSet wanted = new BitSet();
    private final BitSet withNeutral = new BitSet();
    private final Lazy<PhaseShifts> shifts;
    private final Lazy<SequenceCircuit> unearthedCircuit;
    private final MissingCouplings towers;
    private final MissingEarthPaths weakPaths;

    /**
     * Adds what is missing there to the findings. Nothing is solved yet.
     *
     * @param evenUnearthed whether faults in an island with no path to earth count too, as several at once must
     */
    public ZeroSequence(
            Topology topology,
            List<Device> devices,
            List<? extends SourceImpedances> sources,
            IntStream faultNodes,
            boolean evenUnearthed,
            Findings findings) {
        this.topology = topology;
        this.devices = devices;
        this.sources = sources;
        shifts = new Lazy<>(() -> PhaseShifts.of(topology, new Findings()));
        unearthedCircuit = new Lazy<>(() -> new SequenceCircuit(topology, unearthed::forEach));
        var all = new Findings();
        List<Link> allLinks = linksOf(devices, sources, Frequency.RATED, new DataReader(all, Trace.NONE));
        islands = new Islands(topology.nodeCount(), allLinks);
        var tied = new DisjointSets(topology.nodeCount());
        topology.couplings()
                .forEach(coupling -> tied.join(
                        islands.of(nodeOf(coupling.getFirstLine())), islands.of(nodeOf(coupling.getSecondLine()))));
        systems = new int[topology.nodeCount()];
        Arrays.setAll(systems, node -> tied.groupOf(islands.of(node)));
        var faulted = new BitSet();
        faultNodes.filter(node -> node != Topology.NONE).forEach(node -> {
            faulted.set(systems[node]);
            if (evenUnearthed || islands.isEarthed(node)) {
                wanted.set(systems[node]);
            }
        });
        Set<String> needed = new HashSet<>();
        Set<String> linked = new HashSet<>();
        List<Finding> found = all.list();
        for (Link link : allLinks) {
            if (isNeeded(link)) {
                links.add(link);
            }
            if (!islands.isEarthed(link.nodeA())) {
                unearthed.add(link);
            }
            if (link.isShunt() && !(link.owner().element() instanceof Line)) {
                withNeutral.set(islands.of(link.nodeA()));
            }
            if (!found.isEmpty()) {
                (isNeeded(link) ? needed : linked).add(link.owner().element().getId());
            }
        }
        found.stream()
                .filter(finding -> needed.contains(finding.id()) || !linked.contains(finding.id()))
                .forEach(findings::add);
        topology.couplings().stream()
                .filter(coupling -> wanted.get(systems[nodeOf(coupling.getFirstLine())]))
                .forEach(coupling -> CouplingImpedance.ohm(coupling, new DataReader(findings, Trace.NONE)));
        towers = new MissingCouplings(topology, devices, node -> faulted.get(systems[node]), findings);
        weakPaths = new MissingEarthPaths(
                topology, devices, allLinks, islands, node -> faulted.get(systems[node]), findings);
    }

    /** The zero-sequence circuits of some elements, with no coupling. */
    public static List<Link> linksOf(
            List<Device> devices, List<? extends SourceImpedances> sources, Frequency frequency, DataReader data) {
        List<Link> links = new ArrayList<>();
        devices.forEach(device -> device.addZero(frequency, data, links));
        SourceImpedances.addLinks(
                List.<SourceImpedances>copyOf(sources), source -> source.zeroOhm(data), frequency, links::add);
        return links;
    }

    /** The links that the faults reach, with no coupling. */
    public List<Link> links() {
        return Collections.unmodifiableList(links);
    }

    public SolvedNetwork network(Frequency frequency) {
        return frequency == Frequency.RATED
                ? rated.get()
                : byFrequency
                        .computeIfAbsent(frequency, key -> new Lazy<>(() -> solveAt(key)))
                        .get();
    }

    /** Couples and solves other impedances in the places of its {@link #links}. */
    public SolvedNetwork solved(List<Link> own, Frequency frequency) {
        // The links know nothing of reversed windings, so a line behind one is coupled the other way round.
        CoupledLines coupled = CoupledLines.of(own, topology, coupling -> frequency
                .scaled(CouplingImpedance.ohm(coupling, DataReader.silent()))
                .times(
                        isReversed(nodeOf(coupling.getFirstLine())) == isReversed(nodeOf(coupling.getSecondLine()))
                                ? 1
                                : -1));
        Islands found = own == links ? islands : new Islands(systems.length, own);
        return new SolvedNetwork(
                new SequenceCircuit(topology, coupled),
                IntStream.range(0, systems.length)
                        .filter(node -> wanted.get(systems[node]) && found.of(node) == node && !found.isEarthed(node))
                        .boxed()
                        .toList());
    }

    public Islands islands() {
        return islands;
    }

    /** Whether a star point earths a node's island, and not just the capacitance of its lines. */
    public boolean hasNeutral(int node) {
        return withNeutral.get(islands.of(node));
    }

    /** Whether the earth current of a fault reaches another node, through conductors or couplings. */
    public boolean reaches(int faultNode, int node) {
        return node != Topology.NONE && systems[node] == systems[faultNode];
    }

    /** Whether the solved network has the zero sequence at a node reversed against that at another, by windings such as YNyn6. */
    public boolean reverses(PhaseShifts known, int node, int behind) {
        return islands.of(node) == islands.of(behind)
                ? known.reverses(node, behind)
                : reaches(behind, node) && isReversed(node) != isReversed(behind);
    }

    /** Whether windings reverse the zero sequence at a node against that at the first node of its island. */
    public boolean isReversed(int node) {
        return shifts.get().reverses(node, islands.of(node));
    }

    /** By node, for a flow that starts at one: −1 where windings reverse it, 0 where none of it arrives, and else 1. */
    public IntUnaryOperator signs(int start) {
        return node -> !reaches(start, node) ? 0 : reverses(shifts.get(), node, start) ? -1 : 1;
    }

    /** The live lines that share towers and have no coupling, with the doubts about their currents. */
    public Map<Element, Notes> uncoupledLines() {
        return towers.byLine();
    }

    /** The doubts about an earth fault at a node. */
    public Notes doubtsAt(int node) {
        return weakPaths
                .doubtsAt(node)
                .with(
                        islands.isEarthed(node)
                                ? towers.doubtsAt(node, false, () -> network(Frequency.RATED))
                                : Notes.NONE);
    }

    /** The same about its partial currents. */
    public Notes doubtsOfPartsAt(int node) {
        return weakPaths.doubtsAt(node).with(towers.doubtsAt(node, true, () -> network(Frequency.RATED)));
    }

    /** The zero-sequence voltages in an island with no path to earth, over that at one of its nodes. */
    public Map<Integer, Double> unearthedLevels(int start) {
        return unearthedCircuit.get().levels(start);
    }

    private SolvedNetwork solveRated() {
        return solved(links, Frequency.RATED);
    }

    private SolvedNetwork solveAt(Frequency frequency) {
        return frequency.equals(Frequency.RATED)
                ? rated.get()
                : solved(
                        linksOf(devices, sources, frequency, DataReader.silent()).stream()
                                .filter(this::isNeeded)
                                .toList(),
                        frequency);
    }

    private boolean isNeeded(Link link) {
        return wanted.get(systems[link.nodeA()]);
    }

    private int nodeOf(Line line) {
        return Objects.requireNonNull(topology.placementOf(line)).node(0);
    }
}
