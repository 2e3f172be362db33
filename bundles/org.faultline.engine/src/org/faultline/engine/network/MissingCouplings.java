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
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.numerics.Phasors;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/** Finds lines that share towers and have no coupling, or whose coupling is out of service, and the earth faults in which that matters. */
final class MissingCouplings {
    /** The attribute by which an attachment names the line whose towers another shares. */
    private static final String ATTRIBUTE = "towersOf";

    /** Lines that make up less of Z(0) than this cannot move an earth current by a per cent; nor can those that carry less of it move its parts. */
    private static final double NOTED_SHARE = 0.02;

    private static final Doubt.Kind LEFT_OUT = new Doubt.Kind(
            "coupling-left-out",
            Doubt.Direction.MAY_BE_LOW_OR_HIGH,
            "{elements} run side by side, and their mutual coupling is left out");

    private record Uncoupled(Doubt doubt, List<Placement> lines) {}

    private record ByNode(Notes[] ofTotal, Notes[] ofParts) {}

    private final Topology topology;
    private final List<Uncoupled> pairs = new ArrayList<>();
    private @Nullable ByNode byNode;

    /** Warns of each such pair among the nodes that matter. */
    MissingCouplings(Topology topology, IntPredicate matters, Findings findings) {
        this.topology = topology;
        Map<Line, List<Line>> byCarrier = new LinkedHashMap<>();
        for (Element element : topology.routeData()) {
            if (element instanceof Coupling coupling
                    && !coupling.isInService()
                    && CoupledStretch.of(coupling)
                            .filter(stretch -> !isReplaced(stretch))
                            .isPresent()
                    && add(List.of(coupling.getFirstLine(), coupling.getSecondLine()), matters)) {
                findings.warning(
                        coupling,
                        "",
                        "is out of service while its lines conduct, so earth-fault currents near them may be too low or too high");
            }
            if (element instanceof Line line) {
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
        Set<Set<Line>> coupled = byCarrier.isEmpty()
                ? Set.of()
                : topology.routeData().stream()
                        .filter(Coupling.class::isInstance)
                        .map(Coupling.class::cast)
                        .map(coupling -> Stream.of(coupling.getFirstLine(), coupling.getSecondLine())
                                .collect(Collectors.toSet()))
                        .collect(Collectors.toSet());
        for (List<Line> lines : byCarrier.values()) {
            for (int second = 1; second < lines.size(); second++) {
                for (Line first : lines.subList(0, second)) {
                    List<Line> pair = List.of(first, lines.get(second));
                    if (!coupled.contains(Set.copyOf(pair)) && add(pair, matters)) {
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

    /** @param ofParts whether for the currents in branches and switches, and not that into the fault */
    Notes doubtsAt(int node, boolean ofParts, Supplier<SolvedNetwork> zero) {
        return pairs.isEmpty()
                ? Notes.NONE
                : (ofParts ? find(zero).ofParts() : find(zero).ofTotal())[node];
    }

    /** Whether a coupling in service covers some of the same stretch. */
    private boolean isReplaced(CoupledStretch stretch) {
        return topology.couplings().stream()
                .map(other -> CoupledStretch.of(other).orElseThrow())
                .anyMatch(other -> Set.of(other.first().line(), other.second().line())
                                .containsAll(List.of(
                                        stretch.first().line(), stretch.second().line()))
                        && other.overlaps(stretch));
    }

    /** Takes a pair if both lines conduct and one lies among the nodes that matter. */
    private boolean add(List<Line> pair, IntPredicate matters) {
        List<Placement> live = pair.stream()
                .filter(line -> !Assets.isEarthed(line) && topology.placementOf(line) != null)
                .<Placement>map(line -> Objects.requireNonNull(topology.placementOf(line)))
                .toList();
        return live.size() + pair.stream().filter(Assets::isEarthed).count() == 2
                && live.stream().anyMatch(line -> matters.test(line.node(0)))
                && pairs.add(new Uncoupled(
                        LEFT_OUT.about(
                                pair.stream()
                                        .map(Line::getId)
                                        .map(String::valueOf)
                                        .toList(),
                                ""),
                        live));
    }

    /** The matrix is symmetric, so one solve for a line gives the voltage along it in a fault at every node. */
    private synchronized ByNode find(Supplier<SolvedNetwork> zero) {
        ByNode known = byNode;
        if (known != null) {
            return known;
        }
        int count = topology.nodeCount();
        Notes[] none = Collections.nCopies(count, Notes.NONE).toArray(Notes[]::new);
        var found = new ByNode(none, none.clone());
        SolvedNetwork network = zero.get();
        for (Uncoupled pair : pairs) {
            double[] ohm = new double[count];
            double[] carried = new double[count];
            for (Placement line : pair.lines()) {
                Phasors dipole = Phasors.unit(count, line.node(0));
                dipole.add(line.node(1), Complex.real(-1));
                Phasors along = network.voltages(dipole);
                double lineOhm = network.circuit().linksOf(line).stream()
                        .filter(link -> !link.isShunt())
                        .mapToDouble(link -> 1 / link.siemens().abs())
                        .sum();
                Arrays.setAll(ohm, node -> ohm[node] + Math.pow(along.get(node).abs(), 2) / lineOhm);
                Arrays.setAll(
                        carried,
                        node -> carried[node]
                                + along.get(node).abs() / lineOhm * topology.unKv(line.node(0)) / topology.unKv(node));
                IntStream.range(2, line.nodes().length).forEach(cut -> ohm[line.node(cut)] = Double.POSITIVE_INFINITY);
            }
            for (int node = 0; node < count; node++) {
                boolean movesTotal =
                        ohm[node] > NOTED_SHARE * network.impedance(node).abs();
                found.ofTotal()[node] = movesTotal ? found.ofTotal()[node].with(pair.doubt()) : found.ofTotal()[node];
                found.ofParts()[node] = movesTotal || carried[node] > NOTED_SHARE
                        ? found.ofParts()[node].with(pair.doubt())
                        : found.ofParts()[node];
            }
        }
        byNode = found;
        return found;
    }
}
