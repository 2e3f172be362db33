package org.faultline.iec60909.fault;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.numerics.Complex;

/**
 * One of the networks that a set of sources makes with the passive elements.
 *
 * @param frequencyRatio f_c/f
 */
record NetworkVariant(Model model, double frequencyRatio) {
    static final NetworkVariant POSITIVE = new NetworkVariant(Model.INITIAL, 1);
    static final NetworkVariant NEGATIVE = new NetworkVariant(Model.NEGATIVE, 1);
    static final NetworkVariant SUSTAINED = new NetworkVariant(Model.SUSTAINED, 1);

    /** 20 Hz of 50, or 24 of 60: 8.1.2 c). */
    static final NetworkVariant PEAK = new NetworkVariant(Model.PEAK, 0.4);

    /** Clause 10 has no equivalent frequency from this many cycles on. */
    static final double LAST_CYCLES = 12.5;

    /** The network for the DC component after this many cycles: IEC 60909-0, 10. */
    static NetworkVariant direct(double cycles) {
        return new NetworkVariant(Model.INITIAL, cycles < 1 ? 0.27 : cycles < 2.5 ? 0.15 : cycles < 5 ? 0.092 : 0.055);
    }

    /** Which of its impedances a source takes. */
    enum Model {
        INITIAL,
        PEAK,
        SUSTAINED,
        NEGATIVE
    }

    /** The impedance of a source at rated frequency, or null if it has none. */
    @Nullable
    Complex ohm(IecSource source, DataReader data) {
        if (model == Model.NEGATIVE) {
            return source.negativeOhm(data);
        }
        if (source instanceof ConverterSource) {
            return null;
        }
        return model == Model.PEAK ? source.peakOhm() : model == Model.SUSTAINED ? source.sustainedOhm() : source.ohm();
    }
}
