package org.faultline.iec60909.fault;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faultline.circuit.Islands;
import org.faultline.circuit.Link;
import org.faultline.circuit.PhaseShifts;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.engine.network.SequenceCircuit;
import org.faultline.engine.network.ZeroSequence;
import org.faultline.model.VectorGroup;
import org.faultline.model.VectorGroup.Coil;
import org.faultline.model.VectorGroup.Connection;
import org.faultline.model.network.Line;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** Short circuits behind a Dyn transformer whose line L1 is open on the high-voltage side (clause 12). */
public final class OpenLine {
    private static final Formula CURRENT =
            new Formula("I\"k", "kA", "12, (96), with Table 3", "{α}·{E kV}/|{Z(1) Ω} + {β}·{Z(0) Ω}|");

    /**
     * The faults of Table 3. Of the three LV lines one lies across the two healthy HV lines and keeps its full voltage;
     * the other two have half. For a Dyn5 or Dyn11 transformer the full one is L2.
     */
    public enum Kind {
        THREE_LINES("k3", 0, 0.5, 1, 0),
        WEAK_LINES_TO_NEUTRAL("k2e-weak", 2, 1.5, 0, 3),
        FULL_AND_WEAK_LINE_TO_NEUTRAL("k2e", 0.5, 0, 1.5, 1.5),
        FULL_LINE_TO_NEUTRAL("k1", 0.5, 0, 1.5, 1.5);

        private final String id;
        private final double beta;
        private final double weakAlpha;
        private final double fullAlpha;
        private final double neutralAlpha;

        Kind(String id, double beta, double weakAlpha, double fullAlpha, double neutralAlpha) {
            this.id = id;
            this.beta = beta;
            this.weakAlpha = weakAlpha;
            this.fullAlpha = fullAlpha;
            this.neutralAlpha = neutralAlpha;
        }

        public String id() {
            return id;
        }
    }

    /** The currents of one fault in kA: in the LV lines and neutral, and in each of the two healthy HV lines. */
    public record Outcome(String lines, String transformer, List<Double> lineKa, double neutralKa, double hvKa) {}

    private final Map<List<Object>, Optional<TransformerDevice>> byIsland = new HashMap<>();
    private final Map<IecCase, Map<Integer, List<Placement>>> earthing = new IdentityHashMap<>();

    /** The currents at the place of a line-to-earth fault, or empty if clause 12 does not apply there. */
    public Optional<Outcome> at(IecFault fault, Kind kind, Trace trace) {
        if (!fault.exists()) {
            return Optional.empty();
        }
        return byIsland.computeIfAbsent(
                        List.of(
                                fault.context(),
                                fault.context().zero().islands().of(fault.site().node())),
                        island -> onlyFeeder(fault))
                .map(device -> currents(fault, device, kind, trace));
    }

    private Outcome currents(IecFault fault, TransformerDevice device, Kind kind, Trace trace) {
        var transformer = (Transformer) device.placement().element();
        int clock = PhaseShifts.clockOf(transformer, 1, fault.data().findings());
        int full = IntStream.range(0, 3)
                .filter(line -> (4 * line + clock) % 6 == 3)
                .findFirst()
                .orElseThrow();
        String lines = linesOf(kind, full);
        trace.section("Fault " + lines + ", with L1 open on the HV side of " + transformer.getId());
        List<Double> lineKa = new ArrayList<>();
        for (int line = 0; line < 3; line++) {
            lineKa.add(current("L" + (line + 1), line == full ? kind.fullAlpha : kind.weakAlpha, fault, kind, trace));
        }
        return new Outcome(
                lines,
                transformer.getId(),
                lineKa,
                current("N", kind.neutralAlpha, fault, kind, trace),
                current("HV", Math.sqrt(3) / (2 * device.ratio(1)), fault, kind, trace));
    }

    /** IEC 60909-0, 12, (96). */
    private static double current(String conductor, double alpha, IecFault fault, Kind kind, Trace trace) {
        double kv = fault.sourceKv();
        Complex z1 = fault.ohm(0);
        Complex z0 = fault.ohm(2);
        double ka = alpha * kv / z1.plus(z0.times(kind.beta)).abs();
        return alpha == 0 ? 0 : trace.step(CURRENT.named("I\"k" + conductor), ka, alpha, kv, z1, kind.beta, z0);
    }

    private static String linesOf(Kind kind, int full) {
        List<String> weak = IntStream.range(0, 3)
                .filter(line -> line != full)
                .mapToObj(line -> "L" + (line + 1))
                .toList();
        String own = "L" + (full + 1);
        return switch (kind) {
            case THREE_LINES -> "L1-L2-L3";
            case WEAK_LINES_TO_NEUTRAL -> String.join("-", weak) + "-N";
            case FULL_AND_WEAK_LINE_TO_NEUTRAL -> own + "-" + weak.get(0) + "-N or " + own + "-" + weak.get(1) + "-N";
            case FULL_LINE_TO_NEUTRAL -> own + "-N";
        };
    }

    /** The Dyn transformer that alone feeds and earths a site, as in Figure 17. */
    private Optional<TransformerDevice> onlyFeeder(IecFault fault) {
        ZeroSequence zero = fault.context().zero();
        List<Placement> earths = earthing.computeIfAbsent(fault.context(), key -> zero.links().stream()
                        .filter(link -> link.isShunt() && !(link.owner().element() instanceof Line))
                        .collect(Collectors.groupingBy(
                                link -> zero.islands().of(link.nodeA()),
                                Collectors.mapping(Link::owner, Collectors.toList()))))
                .getOrDefault(zero.islands().of(fault.site().node()), List.of());
        if (earths.size() != 1
                || !(earths.get(0).element() instanceof Transformer transformer)
                || transformer.getParallel() > 1) {
            return Optional.empty();
        }
        List<Coil> coils = VectorGroup.parse(transformer.getVectorGroup(), 2).windings();
        Placement placement = earths.get(0);
        return coils.get(0).connection() == Connection.DELTA
                        && coils.get(1).connection() == Connection.STAR
                        && isPassiveBehind(fault.balanced().sources(), placement, zero.islands())
                ? Optional.of((TransformerDevice) fault.context().equipment().device(placement, null, fault.data()))
                : Optional.empty();
    }

    /** Whether the LV side holds no source, no other way to the HV side, and no transformer that passes earth current on. */
    private static boolean isPassiveBehind(SourceSet sources, Placement transformer, Islands earthedSections) {
        SequenceCircuit circuit = sources.network(NetworkVariant.POSITIVE).circuit();
        Set<Integer> reached = circuit.topology().reach(transformer.node(1), crossed -> crossed != transformer);
        return reached.stream()
                        .flatMap(node -> circuit.linksAt(node).stream())
                        .noneMatch(link -> link.isShunt()
                                || link.owner() != transformer
                                        && link.owner().element() instanceof PowerTransformer
                                        && earthedSections.joins(link.nodeA(), link.nodeB()))
                && !reached.contains(transformer.node(0))
                && sources.converters().stream().noneMatch(converter -> reached.contains(converter.node()));
    }
}
