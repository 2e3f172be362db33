package org.faultline.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.PowerTransformer;
import org.faultline.numerics.OffsetSets;

/**
 * Finds loops whose transformers' clock numbers certainly do not add up. A transformer whose number would have to be assumed
 * counts only as odd or even, and one with no vector group only if its shift is a multiple of 30°.
 */
public final class ClockLoops {
    static final String WARNING =
            "closes a loop whose transformers' phase shifts do not add up. Such a network cannot be"
                    + " operated, and values per line conductor beyond its transformers are in doubt";

    private static final int UNKNOWN = VectorGroup.NO_CLOCK;

    /** A winding's lag behind the HV one, in steps of 30°, and whether that is odd (1) or even (0). */
    private record Lag(int clock, int parity) {}

    private final Topology topology;
    private final List<Placement> transformers = new ArrayList<>();
    private final Map<String, Optional<VectorGroup>> groups = new HashMap<>();
    private boolean anyLags;

    /** It takes the transformers one by one, so that a large network is spared another pass. */
    public ClockLoops(Topology topology) {
        this.topology = topology;
    }

    /** A test of whether joining two nodes would close such a loop. Several threads may use it. */
    public static BiPredicate<Integer, Integer> closures(Topology topology) {
        var loops = new ClockLoops(topology);
        topology.placements().stream()
                .filter(placement -> placement.element() instanceof PowerTransformer)
                .forEach(loops::add);
        if (loops.fitsByVoltage()) {
            return (a, b) -> false;
        }
        Phases phases = loops.byNode(transformer -> {});
        return (a, b) -> {
            synchronized (phases) {
                return !phases.clocks.fits(a, b, 0) || !phases.parities.fits(a, b, 0);
            }
        };
    }

    public void add(Placement transformer) {
        transformers.add(transformer);
        for (int port = 1; port < transformer.nodes().length && !anyLags; port++) {
            Lag lag = lag(transformer, port);
            anyLags = lag.clock() > 0 || lag.parity() > 0;
        }
    }

    /** Warns of each transformer that closes such a loop. */
    public void warn(Findings findings) {
        if (!fitsByVoltage()) {
            byNode(transformer -> findings.warning(transformer.element(), "", WARNING));
        }
    }

    /** Other branches stay at one voltage. So if each nominal voltage has one phase throughout, no loop can be wrong. */
    private boolean fitsByVoltage() {
        if (!anyLags) {
            return true;
        }
        Map<Double, Integer> levels = new HashMap<>();
        IntUnaryOperator level = node -> levels.computeIfAbsent(topology.unKv(node), kv -> levels.size());
        var phases = new Phases(3 * transformers.size());
        return transformers.stream().allMatch(transformer -> join(transformer, level, phases));
    }

    private Phases byNode(Consumer<Placement> closesLoop) {
        var phases = new Phases(topology.nodeCount());
        int next = 0;
        for (Placement placement : topology.placements()) {
            if (next < transformers.size() && transformers.get(next) == placement) {
                next++;
                continue;
            }
            for (int port = 1; port < placement.nodes().length; port++) {
                phases.join(placement.node(0), placement.node(port), 0, 0);
            }
        }
        transformers.stream()
                .filter(transformer -> !join(transformer, node -> node, phases))
                .forEach(closesLoop);
        return phases;
    }

    private boolean join(Placement transformer, IntUnaryOperator member, Phases phases) {
        boolean fits = true;
        for (int port = 1; port < transformer.nodes().length; port++) {
            Lag lag = lag(transformer, port);
            fits &= phases.join(
                    member.applyAsInt(transformer.node(0)),
                    member.applyAsInt(transformer.node(port)),
                    lag.clock(),
                    lag.parity());
        }
        return fits;
    }

    private Lag lag(Placement placement, int port) {
        var transformer = (PowerTransformer) placement.element();
        Double degrees = PhaseShifts.shiftDegree(transformer, port);
        int fromShift = degrees == null || Math.abs(Math.IEEEremainder(degrees, 30)) > 1e-6
                ? UNKNOWN
                : Math.floorMod(Math.round(degrees / 30), 12);
        Optional<VectorGroup> group = group(transformer.getVectorGroup(), placement.nodes().length);
        if (group.isEmpty()) {
            // Files write 0 where they know of no shift.
            return fromShift > 0 ? new Lag(fromShift, fromShift % 2) : new Lag(UNKNOWN, UNKNOWN);
        }
        int parity = group.get().hasOddClock(port) ? 1 : 0;
        int clock = group.get().windings().get(port).clock();
        if (clock != UNKNOWN || fromShift <= 0 && fromShift != parity) {
            return new Lag(clock, parity);
        }
        // A shift that the connections cannot give leaves open which of the two is wrong.
        return fromShift % 2 == parity ? new Lag(fromShift, parity) : new Lag(UNKNOWN, UNKNOWN);
    }

    /** Empty if it is not given, or is one that validation refuses. */
    private Optional<VectorGroup> group(@Nullable String text, int count) {
        if (text == null) {
            return Optional.empty();
        }
        return groups.computeIfAbsent(count == 2 ? text : count + text, key -> {
                    try {
                        return Optional.of(VectorGroup.parse(text, count));
                    } catch (IllegalArgumentException refused) {
                        return Optional.empty();
                    }
                })
                .filter(group -> group.windings().size() == count);
    }

    private record Phases(OffsetSets clocks, OffsetSets parities) {
        Phases(int size) {
            this(new OffsetSets(size, 12), new OffsetSets(size, 2));
        }

        boolean join(int a, int b, int clock, int parity) {
            boolean fits = clock == UNKNOWN || clocks.join(a, b, clock);
            return (parity == UNKNOWN || parities.join(a, b, parity)) && fits;
        }
    }
}
