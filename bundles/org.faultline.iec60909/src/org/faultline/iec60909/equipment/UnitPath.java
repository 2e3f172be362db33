package org.faultline.iec60909.equipment;

import java.util.Set;
import org.faultline.numerics.Complex;

/**
 * A generator's share of its unit transformer, at its own voltage.
 *
 * @param nodesBehind those on its own side, whose faults it feeds without the transformer
 */
record UnitPath(Complex ohm, Set<Integer> nodesBehind) {
    static final UnitPath NONE = new UnitPath(Complex.ZERO, Set.of());

    Complex ohmTo(int faultNode) {
        return nodesBehind.contains(faultNode) ? Complex.ZERO : ohm;
    }
}
