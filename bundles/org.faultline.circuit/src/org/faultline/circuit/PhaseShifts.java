package org.faultline.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.model.Findings;
import org.faultline.model.Terminal;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.Element;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;

/** How far each node lags behind another, in steps of 30°, through the vector groups of the transformers between them. */
public final class PhaseShifts {
    private static final int UNKNOWN = -1;

    private final int[] clock;

    /** Adds a finding for each clock number that is assumed, and for each loop whose shifts do not add up. */
    public static PhaseShifts of(Topology topology, Findings findings) {
        return new PhaseShifts(
                topology,
                (placement, port) -> clockOf((PowerTransformer) placement.element(), port, findings),
                findings);
    }

    /** For the clock numbers that a function gives to each port of a transformer. */
    public PhaseShifts(Topology topology, BiFunction<Placement, Integer, Integer> clocks, Findings findings) {
        List<List<int[]>> steps = Stream.<List<int[]>>generate(ArrayList::new)
                .limit(topology.nodeCount())
                .toList();
        for (Placement placement : topology.placements()) {
            for (int port = 1; port < placement.nodes().length; port++) {
                int lag = placement.element() instanceof PowerTransformer ? clocks.apply(placement, port) : 0;
                steps.get(placement.node(0)).add(new int[] {placement.node(port), lag, placement.index()});
                steps.get(placement.node(port)).add(new int[] {placement.node(0), -lag, placement.index()});
            }
        }
        clock = new int[topology.nodeCount()];
        Arrays.fill(clock, UNKNOWN);
        List<Element> closers = new ArrayList<>();
        for (int start = 0; start < clock.length; start++) {
            if (clock[start] != UNKNOWN) {
                continue;
            }
            clock[start] = 0;
            Deque<Integer> waiting = new ArrayDeque<>(List.of(start));
            while (!waiting.isEmpty()) {
                int node = waiting.remove();
                for (int[] step : steps.get(node)) {
                    int reached = Math.floorMod(clock[node] + step[1], 12);
                    if (clock[step[0]] == UNKNOWN) {
                        clock[step[0]] = reached;
                        waiting.add(step[0]);
                    } else if (clock[step[0]] != reached) {
                        closers.add(topology.placements().get(step[2]).element());
                    }
                }
            }
        }
        if (!closers.isEmpty()
                && findings.list().stream().noneMatch(known -> known.message().equals(ClockLoops.WARNING))) {
            closers.forEach(closer -> findings.warning(closer, "", ClockLoops.WARNING));
        }
    }

    public int lag(int node, int behind) {
        return Math.floorMod(clock[node] - clock[behind], 12);
    }

    /** Whether windings between two nodes reverse the zero sequence, as those of YNyn6 do. */
    public boolean reverses(int node, int behind) {
        return lag(node, behind) % 4 == 2;
    }

    /** The shift that the data give a transformer's second or third winding for a load flow. */
    public static @Nullable Double shiftDegree(PowerTransformer transformer, int winding) {
        return transformer instanceof ThreeWindingTransformer three && winding == 1
                ? three.getMvShiftDegree()
                : transformer.getLvShiftDegree();
    }

    /** The clock number of a transformer's second or third winding: as given, else from its shift, else assumed. */
    public static int clockOf(PowerTransformer transformer, int winding, Findings findings) {
        int count = Terminal.of(transformer.eClass()).size();
        Double degrees = shiftDegree(transformer, winding);
        int fromShift = degrees == null ? 0 : Math.floorMod(Math.round(degrees / 30), 12);
        String text = transformer.getVectorGroup();
        if (text == null) {
            if (fromShift == 0) {
                findings.warning(
                        transformer,
                        "vectorGroup",
                        "is not given, so values per line conductor beyond it are those for no phase shift");
            }
            return fromShift;
        }
        VectorGroup group = VectorGroup.parse(text, count);
        int given = group.windings().get(winding).clock();
        if (given != VectorGroup.NO_CLOCK) {
            return given;
        }
        if (degrees != null && group.hasOddClock(winding) == (fromShift % 2 == 1)) {
            return fromShift;
        }
        int assumed = group.hasOddClock(winding) ? 5 : 0;
        findings.info(
                transformer,
                "vectorGroup",
                "has no clock number, so " + assumed
                        + " is taken. Another would give the same values in other line conductors");
        return assumed;
    }
}
