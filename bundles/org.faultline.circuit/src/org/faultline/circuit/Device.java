package org.faultline.circuit;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.numerics.Complex;

/** The equivalent circuits of a passive element. The negative-sequence circuit is the positive one. */
public interface Device {
    Placement placement();

    /** Adds the positive-sequence circuit. */
    void addPositive(Frequency frequency, List<Link> links);

    /** Adds the positive-sequence circuit as a load flow sees it: with charging and magnetising admittances. */
    default void addOperating(List<Link> links) {
        addPositive(Frequency.RATED, links);
    }

    /** Whether its circuit during a fault differs from that in operation. */
    default boolean changesInFault() {
        return false;
    }

    /** Adds the circuit of {@link #addOperating} as it is during a fault. */
    default void addDuringFault(List<Link> links) {
        addOperating(links);
    }

    /**
     * By how much the positive-sequence voltage at a port lags that at the first port, at no load. The negative sequence
     * leads by as much. Links leave it out: they join the ports' voltages turned forward by this angle.
     */
    default double lagRadians(int port) {
        return 0;
    }

    /** Adds the zero-sequence circuit. Its data are read only now, so that they are not needed for other faults. */
    void addZero(Frequency frequency, DataReader data, List<Link> links);

    /** The impedances that a balanced current through a port passes, in any unit. Only their ratios R/X are used. */
    List<Complex> seriesImpedances(int port);

    /** Whether it has a negative reactance in series, which may be a capacitor. */
    default boolean isCapacitive() {
        for (Complex ohm : seriesImpedances(0)) {
            if (ohm.im() < 0) {
                return true;
            }
        }
        return false;
    }

    /** How many equal circuits the element stands for. */
    default int parallel() {
        return 1;
    }

    /** The impedance of this modulus and ratio R/X. IEC 60909-0, (5), (26), (29) and (31). */
    static Complex ofRatio(double modulus, double rx) {
        return new Complex(rx, 1).times(modulus / Math.sqrt(1 + rx * rx));
    }

    /** Three times an impedance between a star point and earth. No correction factor ever applies to it. */
    static Complex neutral(@Nullable Double rOhm, @Nullable Double xOhm) {
        return new Complex(3 * DataReader.orZero(rOhm), 3 * DataReader.orZero(xOhm));
    }
}
