package org.faultline.earth.potential;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.StationInlet;
import org.faultline.engine.fault.FaultType;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;

/**
 * A fault with earth, and the current 3·I(0) that each line carries in it.
 *
 * @param ka I"k1 or I"kE2E
 * @param spot null for a fault in a station
 * @param notes those of the current
 */
public record EarthFault(
        FaultType type, Complex ka, List<Part> parts, @Nullable Spot spot, Complex throughKa, Notes notes) {
    /** A part of the fault current, and the node of the unchanged network that it is drawn from. */
    record Part(Draw draw, Complex ka) {}

    /** The current 3·I(0) that a line's conductors bring into a station. */
    public Complex inflowKa(StationInlet inlet) {
        Spot faulted = spot;
        if (faulted == null || !(inlet instanceof End end) || faulted.from().line() != end.line()) {
            return unfaultedInflowKa(inlet);
        }
        return cleaned((end.port() == 0 ? throughKa.negate() : throughKa).minus(ka.times(faulted.share(end))));
    }

    /** Leaves out a current that is only rounding error, so that an idle conductor shows zero. */
    public Complex cleaned(Complex partKa) {
        return partKa.abs() < 1e-11 * ka.abs() ? Complex.ZERO : partKa;
    }

    /** The current that {@link #parts} alone give a line. */
    Complex unfaultedInflowKa(StationInlet end) {
        return cleaned(sum(draw -> draw.inflow(end)));
    }

    /** The fault's place if it is in the corridor of this end, else null. */
    @Nullable
    Spot spotIn(End end) {
        Spot faulted = spot;
        return faulted != null && faulted.corridor() == end.corridor() ? faulted : null;
    }

    Complex sum(Function<Draw, Complex> perUnit) {
        Complex sum = Complex.ZERO;
        for (Part part : parts) {
            sum = sum.plus(perUnit.apply(part.draw()).times(part.ka()));
        }
        return sum;
    }
}
