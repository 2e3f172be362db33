package org.faultline.loadflow;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Generator;
import org.faultline.model.network.MachineRole;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.DisjointSets;
import org.faultline.study.Trace;
import org.faultline.study.kind.ContributedKind;
import org.faultline.study.kind.ContributedKind.Role;

/** The islands of a network, the sources that balance each, and the angle of every node at no load. */
final class SlackIslands {
    /** A loop whose shifts miss by this much has a wrong vector group more likely than a phase shifter. */
    private static final double DOUBTFUL_RADIANS = Math.toRadians(25);

    private static final int FEEDER = 3;
    private static final int MACHINE = 2;
    private static final int EQUIVALENT = 1;

    private final int[] island;
    private final boolean[] live;
    private final boolean[] stranded;
    private final boolean[] balances;
    private final double[] noLoadRadians;
    /** By placement, the sources of other bundles that may be a slack, and those that generate. */
    private final BitSet holding = new BitSet();

    private final BitSet generating = new BitSet();

    SlackIslands(Topology topology, PassiveDevices circuits, Findings findings) {
        int count = topology.nodeCount();
        var sets = new DisjointSets(count);
        for (Placement placement : topology.placements()) {
            for (int node : placement.nodes()) {
                sets.join(placement.node(0), node);
            }
        }
        island = sets.groups();
        live = new boolean[count];
        stranded = new boolean[count];
        balances = new boolean[topology.placements().size()];
        noLoadRadians = new double[count];
        Map<Integer, Placement> references = new LinkedHashMap<>();
        for (Placement placement : topology.placements()) {
            if (ContributedKind.has(placement.element(), Role.SOURCE)) {
                var data = new DataReader(findings, Trace.NONE);
                var source = new ContributedSource(placement, topology, true, data);
                holding.set(placement.index(), source.mayBeSlack(data));
                generating.set(placement.index(), !source.diesAway());
            }
            if (rank(placement) > 0) {
                references.merge(island[placement.node(0)], placement, this::better);
            }
        }
        references.keySet().forEach(supplied -> live[supplied] = true);
        for (Placement placement : topology.placements()) {
            if (isLive(placement.node(0))) {
                chooseSlack(placement, Objects.requireNonNull(references.get(island[placement.node(0)])), findings);
            } else if (generates(placement.element()) || generating.get(placement.index())) {
                stranded[island[placement.node(0)]] = true;
                findings.warning(
                        placement.element(),
                        "",
                        "is in an island with no feeder and no slack machine, which the load flow takes as dead");
            }
        }
        if (references.isEmpty()) {
            findings.add(
                    Severity.ERROR,
                    "the load flow has no slack: it needs a feeder, a network equivalent, or a"
                            + " synchronous machine with slack set, in service");
        }
        spreadAngles(references.values(), topology, circuits, findings);
    }

    /** The island of a node, named by its lowest node. */
    int island(int node) {
        return island[node];
    }

    boolean isLive(int node) {
        return live[island[node]];
    }

    /** Whether a node's island is dead for want of a slack, although it has generating plant. */
    boolean isStranded(int node) {
        return stranded[island[node]];
    }

    /** Whether a source is a slack. */
    boolean balances(Placement source) {
        return balances[source.index()];
    }

    /** The angle that the phase shifts give along one path from the island's first slack. */
    double noLoadRadians(int node) {
        return noLoadRadians[node];
    }

    /** The angle that a slack holds, within half a turn of its node's at no load. */
    double radians(Placement slack) {
        double noLoad = noLoadRadians[slack.node(0)];
        Double degrees = givenDegree(slack);
        return degrees == null ? noLoad : noLoad + wrapped(Math.toRadians(degrees) - noLoad);
    }

    /** The same angle, between −π and π. */
    static double wrapped(double radians) {
        return radians - 2 * Math.PI * Math.rint(radians / (2 * Math.PI));
    }

    private static @Nullable Double givenDegree(Placement slack) {
        return slack.element() instanceof Feeder feeder ? feeder.getVaDegree() : null;
    }

    private static boolean generates(Element element) {
        return element instanceof SynchronousMachine machine
                ? machine.getRole() != MachineRole.MOTOR
                : element instanceof Generator || element instanceof ControlledUnit;
    }

    private int rank(Placement placement) {
        Element element = placement.element();
        if (element instanceof SynchronousMachine machine) {
            return machine.isSlack() ? MACHINE : 0;
        }
        return element instanceof Feeder
                ? FEEDER
                : element instanceof Equivalent || holding.get(placement.index()) ? EQUIVALENT : 0;
    }

    private Placement better(Placement first, Placement second) {
        return rank(second) > rank(first) || givenDegree(first) == null && givenDegree(second) != null ? second : first;
    }

    private void chooseSlack(Placement source, Placement reference, Findings findings) {
        int rank = rank(source);
        boolean beside = source.node(0) == reference.node(0);
        balances[source.index()] = rank == rank(reference) && (rank != MACHINE || beside);
        String other = reference.element().getId();
        if (rank == MACHINE && !balances(source)) {
            findings.info(source.element(), "slack", "has no effect, since " + other + " balances the island");
        } else if (balances(source) && !beside && givenDegree(source) == null) {
            findings.info(
                    source.element(),
                    rank == FEEDER ? "vaDegree" : "",
                    (rank == FEEDER ? "is not given, so it " : "") + "is in phase with " + other
                            + ", but for the phase shifts between them");
        }
    }

    private void spreadAngles(
            Collection<Placement> references, Topology topology, PassiveDevices circuits, Findings findings) {
        boolean[] reached = new boolean[island.length];
        boolean[] passed = new boolean[balances.length];
        Deque<Integer> waiting = new ArrayDeque<>();
        for (Placement reference : references) {
            noLoadRadians[reference.node(0)] = Math.toRadians(DataReader.orZero(givenDegree(reference)));
            reached[reference.node(0)] = true;
            waiting.add(reference.node(0));
        }
        while (!waiting.isEmpty()) {
            int node = waiting.remove();
            for (Placement placement : topology.placementsAt(node)) {
                if (!placement.isInjection() && !passed[placement.index()]) {
                    passed[placement.index()] = true;
                    pass(circuits.of(placement), node, reached, waiting, findings);
                }
            }
        }
    }

    private void pass(Device device, int from, boolean[] reached, Deque<Integer> waiting, Findings findings) {
        int[] nodes = device.placement().nodes();
        int entry = 0;
        while (nodes[entry] != from) {
            entry++;
        }
        for (int port = 0; port < nodes.length; port++) {
            double radians = noLoadRadians[from] + device.lagRadians(entry) - device.lagRadians(port);
            double miss = Math.abs(wrapped(radians - noLoadRadians[nodes[port]]));
            if (!reached[nodes[port]]) {
                reached[nodes[port]] = true;
                noLoadRadians[nodes[port]] = radians;
                waiting.add(nodes[port]);
            } else if (miss > DOUBTFUL_RADIANS) {
                findings.warning(
                        device.placement().element(),
                        "",
                        "closes a loop whose phase shifts miss by " + Numbers.rounded(Math.toDegrees(miss), 3)
                                + "°, which drives a large current around it");
            }
        }
    }
}
