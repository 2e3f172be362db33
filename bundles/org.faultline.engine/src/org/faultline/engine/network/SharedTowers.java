package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.NetworkPackage;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/** Finds lines that are said to share towers and have no coupling, and the earth faults in which that matters. */
final class SharedTowers {
    /** The attribute by which an attachment names the line whose towers another shares. */
    private static final String ATTRIBUTE = "towersOf";

    /** Lines that make up less of Z(0) than this cannot move an earth current by a per cent. */
    private static final double NOTED_SHARE = 0.02;

    private static final Doubt.Kind LEFT_OUT = new Doubt.Kind(
            "coupling-left-out",
            Doubt.Direction.MAY_BE_LOW_OR_HIGH,
            "{elements} share towers, and their mutual coupling is left out");

    private record Uncoupled(Doubt doubt, List<Placement> lines) {}

    private final Topology topology;
    private final List<Uncoupled> pairs = new ArrayList<>();
    private Notes @Nullable [] byNode;

    /** Warns of each such pair among the nodes that matter. */
    SharedTowers(Topology topology, IntPredicate matters, Findings findings) {
        this.topology = topology;
        Map<Line, List<Line>> byCarrier = new LinkedHashMap<>();
        for (Element element : topology.network().getElements()) {
            if (element instanceof Line line && line.eIsSet(NetworkPackage.ASSET__ATTACHMENTS)) {
                for (Attachment attachment : line.getAttachments()) {
                    EStructuralFeature feature = attachment.eClass().getEStructuralFeature(ATTRIBUTE);
                    if (feature != null && attachment.eGet(feature) instanceof Line carrier && carrier != line) {
                        byCarrier
                                .computeIfAbsent(carrier, key -> new ArrayList<>(List.of(key)))
                                .add(line);
                    }
                }
            }
        }
        Set<Set<Line>> coupled = topology.couplings().stream()
                .map(coupling -> Set.of(coupling.getFirstLine(), coupling.getSecondLine()))
                .collect(Collectors.toSet());
        for (List<Line> lines : byCarrier.values()) {
            for (int second = 1; second < lines.size(); second++) {
                for (Line first : lines.subList(0, second)) {
                    List<Line> pair = List.of(first, lines.get(second));
                    List<Placement> live = pair.stream()
                            .filter(line -> !Assets.isEarthed(line) && topology.placementOf(line) != null)
                            .<Placement>map(line -> Objects.requireNonNull(topology.placementOf(line)))
                            .toList();
                    boolean bothConduct = live.size()
                                    + pair.stream().filter(Assets::isEarthed).count()
                            == 2;
                    if (bothConduct
                            && !coupled.contains(Set.copyOf(pair))
                            && live.stream().anyMatch(line -> matters.test(line.node(0)))) {
                        pairs.add(new Uncoupled(
                                LEFT_OUT.about(first.getId(), pair.get(1).getId()), live));
                        findings.warning(
                                pair.get(1),
                                "",
                                "shares towers with " + first.getId()
                                        + " but has no coupling to it, so earth-fault currents near them may be too low or too high; add a Coupling with their mutual impedance");
                    }
                }
            }
        }
    }

    Map<Element, Notes> byLine() {
        Map<Element, Notes> found = new LinkedHashMap<>();
        pairs.forEach(
                pair -> pair.lines().forEach(line -> found.merge(line.element(), Notes.of(pair.doubt()), Notes::with)));
        return found;
    }

    Notes doubtsAt(int node, Supplier<SolvedNetwork> zero) {
        return pairs.isEmpty() ? Notes.NONE : find(zero)[node];
    }

    /** The matrix is symmetric, so one solve for a line gives the voltage along it in a fault at every node. */
    private synchronized Notes[] find(Supplier<SolvedNetwork> zero) {
        Notes[] found = byNode;
        if (found != null) {
            return found;
        }
        found = Collections.nCopies(topology.nodeCount(), Notes.NONE).toArray(Notes[]::new);
        SolvedNetwork network = zero.get();
        for (Uncoupled pair : pairs) {
            double[] ohm = new double[found.length];
            for (Placement line : pair.lines()) {
                Phasors dipole = Phasors.unit(found.length, line.node(0));
                dipole.add(line.node(1), Complex.real(-1));
                Phasors along = network.voltages(dipole);
                double lineOhm = network.circuit().linksOf(line).stream()
                        .filter(link -> !link.isShunt())
                        .mapToDouble(link -> 1 / link.siemens().abs())
                        .sum();
                Arrays.setAll(ohm, node -> ohm[node] + Math.pow(along.get(node).abs(), 2) / lineOhm);
                IntStream.range(2, line.nodes().length).forEach(cut -> ohm[line.node(cut)] = Double.POSITIVE_INFINITY);
            }
            for (int node = 0; node < found.length; node++) {
                if (ohm[node] > NOTED_SHARE * network.impedance(node).abs()) {
                    found[node] = found[node].with(pair.doubt());
                }
            }
        }
        byNode = found;
        return found;
    }
}
