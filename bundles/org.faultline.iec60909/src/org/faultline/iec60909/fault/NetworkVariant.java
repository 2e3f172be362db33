package org.faultline.iec60909.fault;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Frequency;
import org.faultline.iec60909.equipment.ConverterSource;
import org.faultline.iec60909.equipment.IecSource;
import org.faultline.numerics.Complex;

/**
 * One of the networks that a set of sources makes with the passive elements.
 *
 */
record NetworkVariant(Model model, Frequency frequency) {
    static final NetworkVariant POSITIVE = new NetworkVariant(Model.INITIAL, 1);
    static final NetworkVariant NEGATIVE = new NetworkVariant(Model.NEGATIVE, 1);
    static final NetworkVariant SUSTAINED = new NetworkVariant(Model.SUSTAINED, 1);

    /** Each synchronous machine behind the impedance that gives its steady-state current at its terminals. */
    static final NetworkVariant LEAST = new NetworkVariant(Model.LEAST, 1);

    /** Each branch that has another path in parallel has a little more impedance, to show how much such branches matter. */
    static final NetworkVariant STRETCHED = new NetworkVariant(Model.STRETCHED, 1);

    static final double STRETCH = 0.01;

    /** 20 Hz of 50, or 24 of 60: 8.1.2 c). */
    static final NetworkVariant PEAK = new NetworkVariant(Model.PEAK, 0.4);

    /** Clause 10 has no equivalent frequency from this many cycles on. */
    static final double LAST_CYCLES = 12.5;

    /** @param frequencyRatio f_c/f */
    NetworkVariant(Model model, double frequencyRatio) {
        this(model, frequencyRatio == 1 ? Frequency.RATED : Frequency.equivalent(frequencyRatio));
    }

    /** f_c/f. */
    double frequencyRatio() {
        return frequency.ratio().re();
    }

    /** The network for the DC component after this many cycles: IEC 60909-0, 10. */
    static NetworkVariant direct(double cycles) {
        return new NetworkVariant(Model.INITIAL, cycles < 1 ? 0.27 : cycles < 2.5 ? 0.15 : cycles < 5 ? 0.092 : 0.055);
    }

    /** The positive-sequence network of the exact offset. */
    static NetworkVariant ofOffset(Frequency frequency, boolean forCrest) {
        return !forCrest && frequency.isRated()
                ? POSITIVE
                : new NetworkVariant(forCrest ? Model.PEAK : Model.INITIAL, frequency);
    }

    /** The negative-sequence network that goes with this one in an offset. */
    NetworkVariant negativeOfOffset() {
        return new NetworkVariant(model == Model.PEAK ? Model.PEAK_NEGATIVE : Model.DC_NEGATIVE, frequency);
    }

    /** The positive-sequence network at the same frequency, with the same resistances. */
    NetworkVariant positive() {
        return switch (model) {
            case NEGATIVE, DC_NEGATIVE -> new NetworkVariant(Model.INITIAL, frequency);
            case PEAK_NEGATIVE -> new NetworkVariant(Model.PEAK, frequency);
            default -> this;
        };
    }

    /** Which of its impedances a source takes. */
    enum Model {
        INITIAL,
        PEAK,
        SUSTAINED,
        LEAST,
        STRETCHED,
        NEGATIVE,
        /** The next two leave out full converters, which have no offset. */
        DC_NEGATIVE,
        PEAK_NEGATIVE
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
        if (model == Model.LEAST && source.isSynchronous() && !source.isCompound()) {
            double ka = source.placement().bus(0).getUnKv()
                    / (Math.sqrt(3) * source.ohm().abs());
            double share = source.steadyShare(ka, Double.POSITIVE_INFINITY, false, DataReader.silent());
            return share > 0 ? source.ohm().times(1 / share) : null;
        }
        if (model == Model.DC_NEGATIVE || model == Model.PEAK_NEGATIVE) {
            Complex ohm = source.negativeOhm(data);
            if (ohm == null || model == Model.DC_NEGATIVE) {
                return ohm;
            }
            return ohm.equals(source.ohm())
                    ? source.peakOhm()
                    : ohm.plus(Complex.real(source.peakOhm().re() - source.ohm().re()));
        }
        return model == Model.PEAK
                ? source.peakOhm()
                : model == Model.SUSTAINED || model == Model.LEAST ? source.sustainedOhm() : source.ohm();
    }
}
