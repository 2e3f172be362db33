package org.faultline.g74.plant;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.engine.network.SourceImpedances;
import org.faultline.numerics.Complex;

/**
 * Anything that feeds a fault, with all its units together. In each period it is a voltage behind an impedance, a converter,
 * or absent. Its negative- and zero-sequence data are read only when they are needed.
 */
public record G74Source(
        Placement placement,
        Model subtransient,
        Model later,
        Function<DataReader, @Nullable Complex> negative,
        Function<DataReader, @Nullable Complex> zero)
        implements SourceImpedances {

    /** At most one of the two is given. */
    public record Model(@Nullable Complex ohm, @Nullable VoltageSupport support) {
        static final Model ABSENT = new Model(null, null);

        static Model behind(Complex ohm) {
            return new Model(ohm, null);
        }

        static Model converter(VoltageSupport support) {
            return new Model(null, support);
        }

        public boolean isAbsent() {
            return ohm == null && support == null;
        }
    }

    public Model in(Period period) {
        return period == Period.SUBTRANSIENT ? subtransient : later;
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return negative.apply(data);
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return zero.apply(data);
    }
}
