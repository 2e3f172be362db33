package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.LineDevice;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Attachment;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;

/** Finds circuits that run side by side and are not coupled, and the earth faults in which that matters. */
final class MissingCouplings {
    /** The attribute by which an attachment names the line whose towers another shares. */
    private static final String ATTRIBUTE = "towersOf";

    /** The most by which two lengths of one route differ, as a factor. */
    private static final double SAME_ROUTE = 1.1;

    /** One that is set if the line has towers of its own. */
    private static final String OWN_TOWERS = "returnPath";

    /** Lines that make up less of Z(0) than this cannot move an earth current by a per cent; nor can those that carry less of it move its parts. */
    private static final double NOTED_SHARE = 0.02;

    private static final Doubt.Kind LEFT_OUT = new Doubt.Kind(
            "coupling-left-out",
            Doubt.Direction.MAY_BE_LOW_OR_HIGH,
            "{elements} run side by side, and their mutual coupling is left out");

    private static final String IN_ONE_LINE =
            "the parallel circuits of {elements} are not coupled to each other; if they share a route, write them as lines with a Coupling";
    private static final Doubt.Kind PARALLEL =
            new Doubt.Kind("parallel-circuits-uncoupled", Doubt.Direction.MAY_BE_HIGH, IN_ONE_LINE);
    private static final Doubt.Kind PARALLEL_PARTS = new Doubt.Kind(LEFT_OUT.code(), LEFT_OUT.direction(), IN_ONE_LINE);

    private record Uncoupled(Doubt ofTotal, Doubt ofParts, List<Placement> lines) {}

    private record ByNode(Notes[] ofTotal, Notes[] ofParts) {}

    private final Topology topology;
    private final IntPredicate matters;
    private final List<Uncoupled> pairs = new ArrayList<>();
    private @Nullable ByNode byNode;

    /** Warns of each such pair of lines among the nodes that matter. */
    MissingCouplings(Topology topology, List<Device> devices, IntPredicate matters, Findings findings) {
        this.topology = topology;
        this.matters = matters;
        findOutOfService(findings);
        findOnSharedTowers(findings);
        for (Device device : devices) {
            if (device.parallel() > 1
                    && device.placement().element() instanceof Line line
                    && LineDevice.isOverhead(line)
                    && matters.test(device.placement().node(0))) {
                pairs.add(new Uncoupled(
                        PARALLEL.about(line.getId()), PARALLEL_PARTS.about(line.getId()), List.of(device.placement())));
            }
        }
    }

    Map<Element, Notes> byLine() {
        Map<Element, Notes> found = new LinkedHashMap<>();
        pairs.forEach(pair ->
                pair.lines().forEach(line -> found.merge(line.element(), Notes.of(pair.ofTotal()), Notes::with)));
        return found;
    }

    /** @param ofParts whether for the currents in branches and switches, and not that into the fault */
    Notes doubtsAt(int node, boolean ofParts, Supplier<SolvedNetwork> zero) {
        return pairs.isEmpty()
                ? Notes.NONE
                : (ofParts ? find(zero).ofParts() : find(zero).ofTotal())[node];
    }

    private void findOutOfService(Findings findings) {
        for (Element element : topology.routeData()) {
            if (element instanceof Coupling coupling
                    && !coupling.isInService()
                    && CoupledStretch.of(coupling)
                            .filter(stretch -> !isReplaced(stretch))
                            .isPresent()) {
                note(
                        List.of(coupling.getFirstLine(), coupling.getSecondLine()),
                        () -> findings.warning(
                                coupling,
                                "",
                                "is out of service while its lines conduct, so earth-fault currents near them may be too low or too high"));
            }
        }
    }

    private void findOnSharedTowers(Findings findings) {
        Map<Line, List<Line>> byCarrier = new LinkedHashMap<>();
        Map<Set<Line>, Double> coupledKm = new HashMap<>();
        for (Element element : topology.routeData()) {
            if (element instanceof Coupling coupling) {
                CoupledStretch.of(coupling)
                        .ifPresent(stretch -> coupledKm.merge(
                                Set.copyOf(List.of(
                                        stretch.first().line(), stretch.second().line())),
                                stretch.lengthKm(),
                                Double::sum));
            } else if (element instanceof Line line) {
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
        Map<Line, Double> allKm = new HashMap<>();
        coupledKm.forEach((pair, km) -> pair.forEach(line -> allKm.merge(line, km, Double::sum)));
        for (List<Line> lines : byCarrier.values()) {
            for (int index = 1; index < lines.size(); index++) {
                Line second = lines.get(index);
                for (Line first : lines.subList(0, index)) {
                    double km = coupledKm.getOrDefault(Set.of(first, second), 0.0);

                    boolean isLeftOut = first == lines.get(0)
                            ? !isCoupledEnough(second, first, km, allKm.getOrDefault(second, 0.0))
                            : km < (1 - NOTED_SHARE) * Math.min(lengthKm(first), lengthKm(second))
                                    && !(km == 0 && followEachOther(first, second, lines.get(0)));
                    if (isLeftOut) {
                        note(
                                List.of(first, second),
                                () -> findings.warning(
                                        second,
                                        "",
                                        "shares towers with " + first.getId() + " but has no coupling to it"
                                                + (km > 0 ? " over part of the route" : "")
                                                + ", so earth-fault currents near them may be too low or too high; add a Coupling with their mutual impedance"));
                    }
                }
            }
        }
    }

    /**
     * Whether a line is coupled wherever it shares towers. One that runs on beyond its carrier needs couplings to the next lines
     * too, and one with towers of its own takes these where its coupling ends.
     */
    private static boolean isCoupledEnough(Line line, Line carrier, double withCarrierKm, double withAllKm) {
        boolean hasTowers = line.getAttachments().stream().anyMatch(attachment -> {
            EStructuralFeature feature = attachment.eClass().getEStructuralFeature(OWN_TOWERS);
            return feature != null && attachment.eIsSet(feature);
        });
        boolean isBeside = Stream.of(line.getFromBus(), line.getToBus()).allMatch(bus -> endsAt(carrier, bus));
        double routeKm = lengthKm(line) > SAME_ROUTE * lengthKm(carrier) && !isBeside
                ? lengthKm(line)
                : Math.min(lengthKm(line), lengthKm(carrier));
        return withCarrierKm > 0
                && (hasTowers || (isBeside ? withCarrierKm : withAllKm) >= (1 - NOTED_SHARE) * routeKm);
    }

    /** Whether two lines on the towers of a third meet at a junction along it, or have room one after the other. */
    private static boolean followEachOther(Line first, Line second, Line carrier) {
        List<Bus> common = Stream.of(first.getFromBus(), first.getToBus())
                .filter(bus -> endsAt(second, bus))
                .toList();
        return common.isEmpty()
                ? lengthKm(first) + lengthKm(second) <= SAME_ROUTE * lengthKm(carrier)
                : common.size() == 1 && !endsAt(carrier, common.get(0));
    }

    private static boolean endsAt(Line line, Bus bus) {
        return line.getFromBus() == bus || line.getToBus() == bus;
    }

    private static double lengthKm(Line line) {
        return DataReader.orZero(line.getLengthKm());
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

    /** Takes a pair and warns of it, if both lines conduct and one lies among the nodes that matter. */
    private void note(List<Line> pair, Runnable warning) {
        List<Placement> live = pair.stream()
                .filter(line -> !Assets.isEarthed(line) && topology.placementOf(line) != null)
                .<Placement>map(line -> Objects.requireNonNull(topology.placementOf(line)))
                .toList();
        if (live.size() + pair.stream().filter(Assets::isEarthed).count() == 2
                && live.stream().anyMatch(line -> matters.test(line.node(0)))) {
            Doubt doubt = LEFT_OUT.about(pair.get(0).getId(), pair.get(1).getId());
            pairs.add(new Uncoupled(doubt, doubt, live));
            warning.run();
        }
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
                BranchShare share = BranchShare.of(network, line);
                Arrays.setAll(ohm, node -> ohm[node] + share.ohm()[node]);
                Arrays.setAll(carried, node -> carried[node] + share.carried()[node]);
            }
            for (int node = 0; node < count; node++) {
                boolean movesTotal =
                        ohm[node] > NOTED_SHARE * network.impedance(node).abs();
                found.ofTotal()[node] = movesTotal ? found.ofTotal()[node].with(pair.ofTotal()) : found.ofTotal()[node];
                found.ofParts()[node] = movesTotal || carried[node] > NOTED_SHARE
                        ? found.ofParts()[node].with(pair.ofParts())
                        : found.ofParts()[node];
            }
        }
        byNode = found;
        return found;
    }
}
