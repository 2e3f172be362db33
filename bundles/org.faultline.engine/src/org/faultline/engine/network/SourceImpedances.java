package org.faultline.engine.network;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.numerics.Complex;

/** A source as any method's rules represent it outside the positive sequence. Its data are read only when they are needed. */
public interface SourceImpedances {
    Placement placement();

    default int node() {
        return placement().node(0);
    }

    /** Null if there is no path. */
    @Nullable
    Complex negativeOhm(DataReader data);

    /** With three times the neutral's impedance; null if there is no path. */
    @Nullable
    Complex zeroOhm(DataReader data);

    /** Passes on a shunt for each source that has an impedance. */
    static <S extends SourceImpedances> void addLinks(
            List<S> sources, Function<S, @Nullable Complex> impedance, Frequency frequency, Consumer<Link> links) {
        for (S source : sources) {
            Complex ohm = impedance.apply(source);
            if (ohm != null) {
                links.accept(Link.shunt(source.placement(), 0, frequency.admittance(ohm)));
            }
        }
    }
}
