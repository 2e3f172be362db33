package org.faultline.iec60909.fault;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.Source;
import org.faultline.numerics.Complex;

/**
 * One of the networks that a set of sources makes with the passive elements.
 *
 * @param frequencyRatio f_c/f
 */
record Variant(Model model, double frequencyRatio) {
    static final Variant POSITIVE = new Variant(Model.INITIAL, 1);
    static final Variant NEGATIVE = new Variant(Model.NEGATIVE, 1);
    static final Variant SUSTAINED = new Variant(Model.SUSTAINED, 1);

    /** 20 Hz of 50, or 24 of 60: 8.1.2 c). */
    static final Variant PEAK = new Variant(Model.PEAK, 0.4);

    /** The network for the DC component after this many cycles: clause 10. */
    static Variant direct(double cycles) {
        return new Variant(Model.INITIAL, Asymmetry.frequencyRatio(cycles));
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
    Complex ohm(Source source, Data data) {
        if (model == Model.NEGATIVE) {
            return source.negativeOhm(data);
        }
        if (source instanceof ConverterSource) {
            return null;
        }
        return model == Model.PEAK ? source.peakOhm() : model == Model.SUSTAINED ? source.sustainedOhm() : source.ohm();
    }
}
