package org.faultline.earth.potential;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.StationInlet;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.network.Bus;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;

/**
 * A fault with earth, and the current 3·I(0) that each line carries in it.
 *
 * @param ka I"k1 or I"kE2E
 * @param spot null for a fault in a station
 * @param notes those of the current
 */
public record EarthFault(FaultType type, Complex ka, List<Part> parts, @Nullable LinePoint spot, Notes notes) {
    /**
     * One of the causes that stand for the fault in the unchanged network.
     *
     * @param bus one of the station next to it
     * @param size for a fault current of 1
     */
    record Part(UnitFlow flow, Bus bus, Complex size) {}

    /** The current 3·I(0) that a line's conductors, or a remote source, bring into a station. */
    public Complex inflowKa(StationInlet inlet) {
        Complex inflow = sum(parts, part -> part.flow().inflow(inlet.element(), inlet.port()));
        LinePoint faulted = spot;
        if (faulted != null
                && inlet instanceof LineEnd end
                && end.line() == faulted.from().line()) {
            inflow = inflow.minus(Complex.real(faulted.share(end)));
        }
        return cleaned(inflow.times(ka));
    }

    /** Leaves out a current that is only rounding error, so that an idle conductor shows zero. */
    public Complex cleaned(Complex partKa) {
        return partKa.abs() < 1e-11 * ka.abs() ? Complex.ZERO : partKa;
    }

    /** The fault's place if it is in the corridor of this end, else null. */
    @Nullable
    LinePoint spotIn(LineEnd end) {
        LinePoint faulted = spot;
        return faulted != null && faulted.corridor() == end.corridor() ? faulted : null;
    }

    static Complex sum(List<Part> parts, Function<Part, Complex> perUnit) {
        Complex sum = Complex.ZERO;
        for (Part part : parts) {
            sum = sum.plus(perUnit.apply(part).times(part.size()));
        }
        return sum;
    }
}
