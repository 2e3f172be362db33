package org.faultline.engine.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.faultline.circuit.Device;
import org.faultline.circuit.FoldedNote;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.LineDevice;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.model.Finding.Severity;
import org.faultline.model.Findings;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Doubt.Direction;
import org.faultline.study.Notes;

/**
 * Finds the sections whose earth-fault current may be decided by a weak path to earth for which no data are given: the capacitance
 * of lines, their losses, or the magnetising impedance of a star-star transformer. Each is estimated at a usual value, and held
 * against the paths that the section has. Admittances are taken times U_n², in MVA, so that they add across transformers.
 */
final class MissingEarthPaths {
    /** A section with one path to earth that passes this much is earthed through a low impedance. */
    private static final double SOLID_KA = 5;

    /** By how much of itself the current must change. */
    private static final double NOTED_SHARE = 0.05;

    private static final double LOSS_FACTOR = 0.02;
    private static final int NAMED = 3;

    private static final Doubt.Kind CAPACITANCE = new Doubt.Kind(
            "capacitance-left-out",
            Direction.MAY_BE_LOW_OR_HIGH,
            "capacitance decides the earth current here, and none is given for {elements}{detail}");
    private static final Doubt.Kind MAGNETISING = new Doubt.Kind(
            "magnetising-path-left-out",
            Direction.MAY_BE_LOW,
            "earth current through the zero-sequence magnetising impedance of {elements}{detail} is left out");

    /** What an island of the zero sequence has and lacks. */
    private static final class Section {
        final List<Element> lines = new ArrayList<>();
        final List<Element> lossless = new ArrayList<>();
        final List<Element> transformers = new ArrayList<>();
        Complex givenMva = Complex.ZERO;
        double capacitiveMvar;
        double losslessMvar;
        double magnetisingMvar;

        /** Whether adding this much would change the current. */
        boolean isMovedBy(double mw, double mvar) {
            return Math.abs(givenMva.plus(new Complex(mw, mvar)).abs() - givenMva.abs()) > NOTED_SHARE * givenMva.abs();
        }
    }

    private final Topology topology;
    private final Islands islands;
    private final Map<Integer, Section> sections = new LinkedHashMap<>();
    private final Map<Integer, Notes> doubts = new HashMap<>();

    /** Says what is lacking in the islands of the nodes that matter. */
    MissingEarthPaths(
            Topology topology,
            List<Device> devices,
            List<Link> links,
            Islands islands,
            IntPredicate matters,
            Findings findings) {
        this.topology = topology;
        this.islands = islands;
        var solid = new BitSet();
        for (Link link : links) {
            if (link.isShunt()
                    && !(link.siemens().abs()
                                    * link.weightA()
                                    * link.weightA()
                                    * Math.sqrt(3)
                                    * topology.unKv(link.nodeA())
                            < SOLID_KA)) {
                solid.set(islands.of(link.nodeA()));
            }
        }
        IntPredicate isWeak = node -> !solid.get(islands.of(node)) && matters.test(node);
        for (Device device : devices) {
            Placement placement = device.placement();
            if (device instanceof LineDevice && isWeak.test(placement.node(0))) {
                addLine((Line) placement.element(), placement.node(0));
            } else if (device instanceof TransformerDevice transformer
                    && IntStream.of(placement.nodes()).anyMatch(isWeak)) {
                addTransformer(transformer, isWeak);
            }
        }
        for (Link link : sections.isEmpty() ? List.<Link>of() : links) {
            Section section = link.isShunt() ? sections.get(islands.of(link.nodeA())) : null;
            if (section != null) {
                section.givenMva = section.givenMva.plus(
                        link.siemens().times(Math.pow(link.weightA() * topology.unKv(link.nodeA()), 2)));
            }
        }
        report(findings);
    }

    Notes doubtsAt(int node) {
        return doubts.isEmpty() ? Notes.NONE : doubts.getOrDefault(islands.of(node), Notes.NONE);
    }

    private void addLine(Line line, int node) {
        double kv = topology.unKv(node);

        Section section = sections.computeIfAbsent(islands.of(node), island -> new Section());
        if (line.getC0NfPerKm() == null) {

            section.lines.add(line);
            section.capacitiveMvar += LineDevice.usualMvar(line, kv, topology.frequencyHz());
        } else if (line.getG0UsPerKm() == null) {
            section.lossless.add(line);
            section.losslessMvar += LineDevice.chargingMvar(line, line.getC0NfPerKm(), kv, topology.frequencyHz());
        }
    }

    /** A core of three limbs has about 100 % or less. */
    private void addTransformer(TransformerDevice device, IntPredicate isWeak) {
        int port = device.unmagnetisedPort();
        if (port >= 0 && isWeak.test(device.placement().node(port))) {
            int node = device.placement().node(port);
            Section section = sections.computeIfAbsent(islands.of(node), island -> new Section());
            section.transformers.add(device.placement().element());
            section.magnetisingMvar += Math.sqrt(3) * topology.unKv(node) * device.ratedKa(port);
        }
    }

    private void report(Findings findings) {
        var decides = new FoldedNote(
                "c0NfPerKm",
                "is not given, so the line has no capacitance to earth, although that decides the earth-fault current here; give it, or 0");
        var isolated = new FoldedNote(
                "c0NfPerKm",
                "is not given, so the capacitive earth-fault current of its unearthed section is left out");
        var losses = new FoldedNote(
                "g0UsPerKm", "is not given, so the line adds no losses to the residual current of the tuned coil");
        var magnetising = new FoldedNote(
                "zm0Percent",
                "is not given, although the magnetising impedance decides the earth-fault current here, which may be too low; a core of three limbs has about 60 %");
        sections.forEach((island, section) -> {
            // The estimate is rough, and one near resonance may pass over it to a current of the same size.
            if (!islands.isEarthed(island)) {
                section.lines.forEach(isolated::add);
            } else if (section.isMovedBy(0, section.capacitiveMvar)
                    || section.isMovedBy(0, section.capacitiveMvar / 2)) {
                section.lines.forEach(decides::add);
                doubt(island, CAPACITANCE, section.lines);
            }
            if (section.isMovedBy(LOSS_FACTOR * section.losslessMvar, 0)) {
                section.lossless.forEach(losses::add);
            }
            if (section.isMovedBy(0, -section.magnetisingMvar)) {
                if (section.magnetisingMvar > section.givenMva.abs()) {
                    section.transformers.forEach(magnetising::add);
                }
                doubt(island, MAGNETISING, section.transformers);
            }
        });
        List.of(isolated, losses).forEach(note -> note.report(Severity.INFO, findings));
        List.of(decides, magnetising).forEach(note -> note.report(Severity.WARNING, findings));
    }

    private void doubt(int island, Doubt.Kind kind, List<Element> elements) {
        List<String> ids = elements.stream()
                .map(element -> Objects.requireNonNullElse(element.getId(), ""))
                .sorted()
                .limit(NAMED)
                .toList();
        doubts.merge(
                island,
                Notes.of(kind.about(ids, elements.size() > NAMED ? " and " + (elements.size() - NAMED) + " more" : "")),
                Notes::with);
    }
}
