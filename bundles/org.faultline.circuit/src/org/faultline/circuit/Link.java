package org.faultline.circuit;

import java.util.function.IntFunction;
import org.faultline.model.Assets;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;

/**
 * An admittance between two ports of an element, each behind an ideal transformer. Every equivalent circuit is made of
 * these. The current into port A is y·w_A·(w_A·U_A − w_B·U_B), and likewise at B.
 *
 * @param portB the other port, or {@link #EARTH}
 */
public record Link(Placement owner, int portA, double weightA, int portB, double weightB, Complex siemens) {
    public static final int EARTH = -1;

    public static Link series(Placement owner, int portA, int portB, Complex siemens) {
        return new Link(owner, portA, 1, portB, 1, siemens);
    }

    public static Link shunt(Placement owner, int port, Complex siemens) {
        return new Link(owner, port, 1, EARTH, 0, siemens);
    }

    /** The shunt at the to end of a section of a line. At a cut it is counted the other way round, which tells it from that of the next section. */
    public static Link endingShunt(Placement owner, int port, Complex siemens) {
        return new Link(owner, port, port < owner.terminalCount() ? 1 : -1, EARTH, 0, siemens);
    }

    public boolean isShunt() {
        return portB == EARTH;
    }

    public int nodeA() {
        return owner.node(portA);
    }

    public int nodeB() {
        return isShunt() ? EARTH : owner.node(portB);
    }

    /**
     * Whether its current counts at a port of its element. At a cut of a line only those of the section beyond do, and at an
     * earthed end that of the earthing switch does not.
     */
    public boolean isAt(int port) {
        return port >= owner.terminalCount()
                ? portA == port && weightA > 0
                : portB == port
                        || portA == port
                                && !(isShunt() && owner.element() instanceof Line line && Assets.isEarthed(line));
    }

    /** The voltage across the admittance, from the voltages at the nodes. */
    public Complex across(IntFunction<Complex> voltage) {
        Complex atA = voltage.apply(nodeA()).times(weightA);
        return isShunt() ? atA : atA.minus(voltage.apply(nodeB()).times(weightB));
    }
}
