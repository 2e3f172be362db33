package org.faultline.earth.potential;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Remote;
import org.faultline.engine.fault.FaultType;
import org.faultline.numerics.Complex;

/** A fault with earth, and the current 3·I(0) that each line carries in it. */
public final class EarthFault {
    /** A part of the fault current, and the node of the unchanged network that it is drawn from. */
    record Part(Draw draw, Complex ka) {}

    private final FaultType type;
    private final Complex ka;
    private final List<Part> parts;
    private final @Nullable Spot spot;
    private final Complex throughKa;

    /** @param throughKa on the faulted line, the mean current from its from end to its to end */
    EarthFault(FaultType type, Complex ka, List<Part> parts, @Nullable Spot spot, Complex throughKa) {
        this.type = type;
        this.ka = ka;
        this.parts = parts;
        this.spot = spot;
        this.throughKa = throughKa;
    }

    public FaultType type() {
        return type;
    }

    /** I"k1 or I"kE2E. */
    public Complex ka() {
        return ka;
    }

    /** Null for a fault in a station. */
    public @Nullable Spot spot() {
        return spot;
    }

    /** The current 3·I(0) that a line's conductors bring into a station. */
    public Complex inflowKa(End end) {
        Spot faulted = spot;
        if (faulted == null || faulted.from().line() != end.line()) {
            return unfaultedInflowKa(end);
        }
        return cleaned((end.port() == 0 ? throughKa.negate() : throughKa).minus(ka.times(faulted.share(end))));
    }

    public Complex inflowKa(Remote remote) {
        return cleaned(sum(draw -> draw.through(remote.source())));
    }

    /** Leaves out a current that is only rounding error, so that an idle conductor shows zero. */
    public Complex cleaned(Complex partKa) {
        return partKa.abs() < 1e-11 * ka.abs() ? Complex.ZERO : partKa;
    }

    /** The current that {@link #parts} alone give a line. */
    Complex unfaultedInflowKa(End end) {
        return cleaned(sum(draw -> draw.inflow(end)));
    }

    List<Part> parts() {
        return parts;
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
