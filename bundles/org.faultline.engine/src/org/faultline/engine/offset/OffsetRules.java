package org.faultline.engine.offset;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.Topology;
import org.faultline.study.Parameter;

/** How the faults of one network get their exact offset, and what they share for it. Several threads may use it. */
public final class OffsetRules {
    public static final Parameter<String> SETTING = Parameter.choice(
            "offset",
            "Peak and DC component",
            List.of("standard", "exact"),
            "standard takes the method's formulas, and says where they lie below the circuit's exact values. exact gives those.");

    /** The steady state of the circuits that have the offset. */
    public static final Frequency STEADY = Frequency.inductive(1);

    /** The crest is sought up to two cycles. */
    private static final double LAST_CREST = 4 * Math.PI;

    /** Five cycles, so that one contour serves the usual break times from 50 to 100 ms. */
    private static final double USUAL_BREAK = 10 * Math.PI;

    /** Above these, a mere check of a method seeks an early crest only where it has a sign of one. */
    private static final int MOST_NODES_FOR_EARLY_CREST = 500;

    private static final int MOST_SITES_FOR_EARLY_CREST = 16;

    private final boolean isExact;
    private final boolean seeksEveryEarlyCrest;
    private final double radiansPerS;
    private final SeriesCapacitors capacitors;
    private final Lazy<List<LaplaceContour>> forCrest;
    private final Lazy<List<LaplaceContour>> forEarlyCrest = new Lazy<>(() -> IntStream.rangeClosed(1, 6)
            .mapToObj(octave -> LaplaceContour.decaying(Math.scalb(Math.PI, -octave)))
            .toList());
    private final Map<Integer, LaplaceContour> byOctave = new ConcurrentHashMap<>();

    /** @param siteCount at how many places faults are wanted */
    public OffsetRules(Topology topology, List<Device> capacitive, boolean isExact, int siteCount) {
        this.isExact = isExact;
        radiansPerS = 2 * Math.PI * topology.frequencyHz();
        capacitors = new SeriesCapacitors(topology, capacitive, isExact, siteCount);
        seeksEveryEarlyCrest = isExact
                || topology.nodeCount() <= MOST_NODES_FOR_EARLY_CREST && siteCount <= MOST_SITES_FOR_EARLY_CREST;
        forCrest = new Lazy<>(() -> capacitors.swing()
                ? List.of(LaplaceContour.swinging(Math.PI / 2, LAST_CREST))
                : Stream.of(LAST_CREST / 4, LAST_CREST / 2, LAST_CREST)
                        .map(LaplaceContour::decaying)
                        .toList());
    }

    /** Whether results take the exact values, and are not just held against them. */
    public boolean isExact() {
        return isExact;
    }

    public SeriesCapacitors capacitors() {
        return capacitors;
    }

    /** The frequencies that nearly every fault needs for its crest. */
    public List<Frequency> crestFrequencies() {
        return forCrest.get().get(0).frequencies();
    }

    /** Those that it needs for its DC component at a time. */
    public List<Frequency> frequenciesAt(double timeS) {
        return timeS > 0 ? contourAt(radians(timeS)).frequencies() : List.of();
    }

    double radians(double timeS) {
        return timeS * radiansPerS;
    }

    List<LaplaceContour> forCrest() {
        return forCrest.get();
    }

    /** Those for the first quarter of a cycle, as far as {@link #forCrest} leaves it out. */
    List<LaplaceContour> forEarlyCrest() {
        return capacitors.swing() ? List.of() : forEarlyCrest.get();
    }

    boolean seeksEveryEarlyCrest() {
        return seeksEveryEarlyCrest;
    }

    LaplaceContour contourAt(double radians) {
        // A time on the edge between two goes to the one nearer to the usual.
        double octaves = Math.log(radians / USUAL_BREAK) / Math.log(2);
        return byOctave.computeIfAbsent((int) Math.ceil(octaves + (octaves < -0.5 ? 1e-9 : -1e-9)), octave -> {
            double end = Math.scalb(USUAL_BREAK, octave);
            return capacitors.swing() ? LaplaceContour.swinging(end / 2, end) : LaplaceContour.decaying(end);
        });
    }
}
