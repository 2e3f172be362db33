package org.faultline.g74.plant;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;

/**
 * Anything that feeds a fault, with all its units together. In each period it is a voltage behind an impedance, a converter,
 * or absent. Its negative- and zero-sequence data are read only when they are needed.
 */
public record Infeed(
        Placement placement,
        Model subtransient,
        Model later,
        Function<Data, @Nullable Complex> negativeOhm,
        Function<Data, @Nullable Complex> zeroOhm) {

    /** At most one of the two is given. */
    public record Model(@Nullable Complex ohm, @Nullable Support support) {
        static final Model ABSENT = new Model(null, null);

        static Model behind(Complex ohm) {
            return new Model(ohm, null);
        }

        static Model converter(Support support) {
            return new Model(null, support);
        }

        public boolean isAbsent() {
            return ohm == null && support == null;
        }
    }

    public Model in(Period period) {
        return period == Period.SUBTRANSIENT ? subtransient : later;
    }

    public int node() {
        return placement.node(0);
    }
}
