package org.faultline.iec60909.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.faultline.model.VectorGroup;
import org.faultline.model.network.Bus;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;

/** A transformer as coils on three core limbs, joined in star, delta or zigzag. It knows no sequence circuit. */
final class Windings {
    private static final double ROOT3 = Math.sqrt(3);

    private final PowerTransformer transformer;
    private final Plates plates;
    private final PhaseCircuit circuit;

    Windings(PowerTransformer transformer, Plates plates, PhaseCircuit circuit) {
        this.transformer = transformer;
        this.plates = plates;
        this.circuit = circuit;
    }

    static List<String> sides(PowerTransformer transformer) {
        return transformer instanceof Transformer ? List.of("Hv", "Lv") : List.of("Hv", "Mv", "Lv");
    }

    static List<Bus> buses(PowerTransformer transformer) {
        return transformer instanceof ThreeWindingTransformer three
                ? List.of(three.getHvBus(), three.getMvBus(), three.getLvBus())
                : List.of(transformer.getHvBus(), transformer.getLvBus());
    }

    static VectorGroup group(PowerTransformer transformer) {
        return VectorGroup.parse(
                transformer.getVectorGroup(), sides(transformer).size());
    }

    /** Adds one unit between these first nodes. Leakage is in Ω at 1 kV, and a limb's voltage that of a 1 kV star coil. */
    void connect(List<Integer> terminals) {
        VectorGroup group = group(transformer);
        int limbs = circuit.nodes(3, 1);
        double perPercent = 0.01 / Plates.number(transformer, plates.pairName(transformer, "sr%sMva", 0, 1));
        if (transformer.getZm0Percent() != null) {
            Complex magnetising = Plates.split(transformer.getZm0Percent() * perPercent, transformer.getZm0Rx());
            circuit.star(transformer, limbs, PhaseCircuit.EARTH, Complex.ZERO, Complex.ZERO, magnetising.inverse());
        }
        int starPoint = PhaseCircuit.EARTH;
        for (int i = 0; i < terminals.size(); i++) {
            VectorGroup.Coil coil = group.windings().get(i);
            String side = sides(transformer).get(i);
            double kv = Plates.number(transformer, "ur" + side + "Kv");
            boolean isDelta = coil.connection() == VectorGroup.Connection.DELTA;
            if (!isDelta && !(group.auto() && i == 1)) {
                String neutral = side.toLowerCase(Locale.ROOT) + "Neutral";
                starPoint = circuit.starPoint(transformer, coil.earthed(), Plates.ohm(transformer, neutral), kv);
            }
            Complex zero = coil.connection() == VectorGroup.Connection.ZIGZAG && coil.earthed()
                    ? Plates.fromParts(transformer.getUk0ZigzagPercent(), transformer.getUr0ZigzagPercent())
                            .times(perPercent * plates.factor(transformer, 0, 1))
                    : leakage(i, true);
            double coilKv = isDelta ? kv * ROOT3 : kv;
            Complex siemens = leakage(i, false).times(coilKv * coilKv).inverse();
            int first = terminals.get(i);
            int end = starPoint;
            circuit.coils(
                    transformer,
                    line -> {
                        List<PhaseCircuit.Term> terms = induced(coil, line, limbs, coilKv);
                        terms.add(new PhaseCircuit.Term(first + line, 1));
                        terms.add(new PhaseCircuit.Term(isDelta ? first + (line + 1) % 3 : end, -1));
                        return terms;
                    },
                    siemens,
                    siemens,
                    zero.times(coilKv * coilKv).inverse());
        }
    }

    /** Puts a coil on the limb, and in the sense, that gives its clock number. A zigzag has half on the next limb. */
    private List<PhaseCircuit.Term> induced(VectorGroup.Coil coil, int line, int limbs, double kv) {
        int lead = lead(coil) - lead(group(transformer).windings().get(0));
        for (int shift = 0; shift < 3; shift++) {
            for (int sense : new int[] {1, -1}) {
                if (Math.floorMod(4 * shift + (sense < 0 ? 6 : 0) - lead - coil.clock(), 12) == 0) {
                    int limb = limbs + (line + shift) % 3;
                    int next = limbs + (line + shift + 1) % 3;
                    return new ArrayList<>(
                            coil.connection() == VectorGroup.Connection.ZIGZAG
                                    ? List.of(
                                            new PhaseCircuit.Term(limb, -sense * kv / ROOT3),
                                            new PhaseCircuit.Term(next, sense * kv / ROOT3))
                                    : List.of(new PhaseCircuit.Term(limb, -sense * kv)));
                }
            }
        }
        throw new IllegalArgumentException(transformer.getVectorGroup());
    }

    /** By how many steps of 30° a line's voltage leads that of its limb. */
    private static int lead(VectorGroup.Coil coil) {
        return switch (coil.connection()) {
            case STAR -> 0;
            case DELTA -> -1;
            case ZIGZAG -> 1;
        };
    }

    private static boolean isCoupled(VectorGroup.Coil coil) {
        return coil.connection() == VectorGroup.Connection.DELTA
                || coil.connection() == VectorGroup.Connection.STAR && coil.earthed();
    }

    private Complex leakage(int winding, boolean zero) {
        if (transformer instanceof Transformer two) {
            double share = Objects.requireNonNullElse(two.getZ0HvShare(), 0.5);
            // Where only one winding can carry zero-sequence current, the plate's value is all that winding's.
            boolean whole = zero
                    && !group(two).auto()
                    && !group(two).windings().stream().allMatch(Windings::isCoupled);
            return plates.pair(two, 0, 1, zero).times(whole ? 1 : winding == 0 ? share : 1 - share);
        }
        int second = (winding + 1) % 3;
        int third = (winding + 2) % 3;
        return plates.pair(transformer, winding, second, zero)
                .plus(plates.pair(transformer, winding, third, zero))
                .minus(plates.pair(transformer, second, third, zero))
                .times(0.5);
    }
}
