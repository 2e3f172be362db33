package org.faultline.duty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.Branch;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.kind.ContributedKind;

/**
 * The double earth fault, which loads the sheaths of a network that goes on with one earth fault. It is highest where the two
 * faults lie close together, and is a line-to-line fault then (IEC 60909-3, (4)). All of it may return in one sheath.
 */
final class DoubleEarthFaults {
    static final String FAULT = "kee";
    private static final Formula HEAT =
            new Formula("I_thEE", "kA", "IEC 60909-3, (4), with both faults at one place", "{I\"kEE/I\"k2}·{I_th kA}");
    /** An earth fault below this current, and below a tenth of a line-to-line one, is not that of an earthed network. */
    private static final double RESIDUAL_KA = 0.2;
    /** A neutral reactor that passes no more is taken for an arc-suppression coil. */
    private static final double LARGEST_COIL_KA = 0.8;

    private final Lazy<Topology> topology;
    private final Map<Integer, Boolean> earthedByNode = new HashMap<>();

    DoubleEarthFaults(Network network) {
        topology = new Lazy<>(() -> new Topology(network, List.of()));
    }

    /** A cable's faults, with the double earth fault at each end where its network can have one. */
    List<FaultLevel> addedTo(Line line, List<FaultLevel> levels) {
        Placement placement = topology.get().placementOf(line);
        if (placement == null || levels.isEmpty() || isEarthed(placement.node(0)) && !hasResidualCurrent(levels)) {
            return levels;
        }
        List<FaultLevel> all = new ArrayList<>(levels);
        levels.stream()
                .filter(level -> level.fault().equals("k2e") && !Double.isNaN(level.initialKa()))
                .map(
                        level -> level.as(FAULT, level.place(), 1, HEAT)
                                .with(
                                        Notes.of(
                                                "unearthed or resonant-earthed, so a double earth fault is taken, at the line-to-line level")))
                .forEach(all::add);
        boolean isSupplied = levels.stream()
                .flatMap(level -> level.notes().doubts().stream())
                .noneMatch(NoCurrent.NOT_SUPPLIED::equals);
        if (isSupplied && levels.stream().noneMatch(level -> level.fault().equals("k2e"))) {
            all.add(FaultLevel.unknown(FAULT, Notes.of(DutyDoubts.DOUBLE_EARTH_LEFT_OUT.about())));
        }
        return all;
    }

    private static boolean hasResidualCurrent(List<FaultLevel> levels) {
        ToDoubleFunction<String> highest = fault -> levels.stream()
                .filter(level -> level.fault().equals(fault) && !Double.isNaN(level.initialKa()))
                .mapToDouble(FaultLevel::initialKa)
                .max()
                .orElse(Double.NaN);
        // With a high zero-sequence impedance, k2e sends half the current of k1 to earth.
        double earthKa = levels.stream()
                .filter(level -> level.involvesEarth() && !Double.isNaN(level.earthKa()))
                .mapToDouble(level -> level.earthKa() * (level.fault().equals("k1") ? 1 : 2))
                .max()
                .orElse(Double.NaN);
        return earthKa <= RESIDUAL_KA && !(earthKa > 0.1 * highest.applyAsDouble("k2e"));
    }

    /** Whether the conductors that are joined to a node have a star point that is earthed, and not through a coil. */
    private boolean isEarthed(int start) {
        if (!earthedByNode.containsKey(start)) {
            Topology known = topology.get();
            Set<Integer> section = known.reach(start, placement -> placement.element() instanceof Branch);
            boolean earthed = section.stream().anyMatch(node -> known.placementsAt(node).stream()
                    .anyMatch(placement -> IntStream.range(0, placement.terminalCount())
                            .anyMatch(port ->
                                    placement.node(port) == node && earths(placement, port, known.unKv(node)))));
            section.forEach(node -> earthedByNode.put(node, earthed));
        }
        return Boolean.TRUE.equals(earthedByNode.get(start));
    }

    private static boolean earths(Placement placement, int port, double unKv) {
        Element element = placement.element();
        String neutral = "neutral";
        if (element instanceof PowerTransformer transformer) {
            String group = transformer.getVectorGroup();
            // With no group, the earth faults are unassessed anyway.
            VectorGroup windings =
                    group == null || group.isBlank() ? null : VectorGroup.parse(group, placement.terminalCount());
            if (windings == null || !windings.windings().get(port).earthed()) {
                return windings == null;
            }
            neutral = (port == 0 || windings.auto() && port == 1
                            ? "hv"
                            : port == placement.terminalCount() - 1 ? "lv" : "mv")
                    + "Neutral";
        } else if (element instanceof Branch
                || !(element instanceof EarthingTransformer
                        || ContributedKind.of(element).isPresent()
                        || Boolean.TRUE.equals(valueOf(element, "earthed"))
                        || element instanceof Equivalent given && given.getX0Ohm() != null)) {
            return false;
        }
        double r = valueOf(element, neutral + "ROhm") instanceof Double ohm ? ohm : 0;
        double x = valueOf(element, neutral + "XOhm") instanceof Double ohm ? ohm : 0;
        return !isCoil(
                element instanceof EarthingTransformer own && r == 0 && x == 0
                        ? ohmToEarth(own, unKv)
                        : new Complex(r, x),
                unKv);
    }

    /** An earthing transformer with no neutral impedance may have its coil in its own data. */
    private static Complex ohmToEarth(EarthingTransformer own, double unKv) {
        Double ka = own.getEarthCurrentKa();
        if (ka == null) {
            return new Complex(DataReader.orNaN(own.getR0Ohm()), DataReader.orNaN(own.getX0Ohm())).times(1.0 / 3);
        }
        var direction = new Complex(DataReader.orNaN(own.getRx()), 1);
        return direction.times(unKv / Math.sqrt(3) / ka / direction.abs());
    }

    private static boolean isCoil(Complex ohm, double unKv) {
        return ohm.im() > ohm.re() && unKv / Math.sqrt(3) / ohm.abs() <= LARGEST_COIL_KA * (1 + 1e-9);
    }

    private static @Nullable Object valueOf(Element element, String attribute) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(attribute);
        return feature == null ? null : element.eGet(feature);
    }
}
