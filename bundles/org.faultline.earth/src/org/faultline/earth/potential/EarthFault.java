package org.faultline.earth.potential;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.LineSection;
import org.faultline.earth.layout.StationInlet;
import org.faultline.engine.fault.FaultType;
import org.faultline.numerics.Complex;
import org.faultline.study.Notes;

/**
 * A fault with earth, and the current 3·I(0) that each line carries in it.
 *
 * @param ka I"k1 or I"kE2E
 * @param spot null for a fault in a station
 * @param fromShare the share of the fault's current that its line carries from the from bus, besides what the parts drive there
 * @param notes those of the current
 */
public record EarthFault(
        FaultType type, Complex ka, List<Part> parts, @Nullable LinePoint spot, double fromShare, Notes notes) {

    /**
     * One of the causes that stand for the fault in the unchanged network.
     *
     * @param size for a fault current of 1
     */
    record Part(UnitFlow flow, Complex size) {}

    /** A fault at a node of the network, which has the flow for a current of 1 drawn there. */
    public static EarthFault atNode(FaultType type, Complex ka, UnitFlow flow, @Nullable LinePoint spot, Notes notes) {
        return new EarthFault(type, ka, List.of(new Part(flow, Complex.ONE)), spot, 0, notes);
    }

    /** The current 3·I(0) that a line's conductors, or a remote source, bring into a station. */
    public Complex inflowKa(StationInlet inlet) {
        Complex driven = sum(parts, part -> part.flow().inflow(inlet.element()));
        int sign = 1 - 2 * inlet.port();
        double direct = inlet instanceof LineEnd end ? directInflow(end) : 0;
        return cleaned(new Complex(sign * driven.re() + direct, sign * driven.im()).times(ka));
    }

    /** The share of the fault's current that the faulted line brings in at an end of a section, besides what the parts do. */
    double directInflow(LineEnd end) {
        LinePoint faulted = spot;
        if (faulted == null || end.line() != faulted.from().line()) {
            return 0;
        }
        LineSection own = faulted.from().section();
        boolean isBefore =
                end.section() == own ? end.port() == 0 : end.section().start() < own.start();
        return (isBefore ? fromShare : fromShare - 1) * (2 * end.port() - 1);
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
