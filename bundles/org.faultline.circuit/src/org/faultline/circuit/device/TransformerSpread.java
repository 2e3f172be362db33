package org.faultline.circuit.device;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.model.Field;
import org.faultline.model.base.Attachments;
import org.faultline.model.base.TapImpedanceFields;
import org.faultline.model.network.ImpedanceTolerance;
import org.faultline.model.network.PowerTransformer;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * Which of a transformer's possible impedances a calculation takes (SP Energy Networks policy, 10). The factors scale a pair of
 * windings as a whole, so its X/R and its Z(0)/Z(1) stay.
 *
 * @param side −1 for the lowest within its tolerance, 1 for the highest, and 0 for the rated one
 * @param overAllTaps whether it is that of the tap with the lowest or highest impedance, whichever is in use
 */
public record TransformerSpread(int side, boolean overAllTaps) {
    public static final TransformerSpread RATED = new TransformerSpread(0, false);

    private static final String SOURCE = "policy, 10";
    private static final Formula LOWEST =
            new Formula("k_tol", "", "the lowest impedance within its tolerance", "1 − {Δz %}/100 %");
    private static final Formula HIGHEST =
            new Formula("k_tol", "", "the highest impedance within its tolerance", "1 + {Δz %}/100 %");
    private static final Formula AT_TAP = new Formula(
            "u_k", "%", SOURCE, "{u_kr %} + ({u_k,end %} − {u_kr %})·({n} − {n_main})/({n_end} − {n_main})");
    private static final Formula TAP = new Formula("k_tap", "", SOURCE, "{u_k %}/{u_kr %}");

    /** For maximum or for minimum currents. */
    public static TransformerSpread forCurrents(boolean maximum, boolean overAllTaps) {
        return new TransformerSpread(maximum ? -1 : 1, overAllTaps);
    }

    /** The impedance with its tolerance, over the rated one. */
    public double toleranceFactor(PowerTransformer transformer, Trace trace) {
        ImpedanceTolerance given = side == 0 ? null : Attachments.find(transformer, ImpedanceTolerance.class);
        double percent = given == null ? 0 : DataReader.orZero(given.getUkTolerancePercent());
        return percent == 0 ? 1 : trace.step(side < 0 ? LOWEST : HIGHEST, 1 + side * percent / 100, percent);
    }

    /**
     * A pair's impedance at a tap, over that at the main position. It runs in a straight line to each end of the range.
     *
     * @param position null for the main position
     */
    double tapFactor(WindingPair pair, @Nullable Double position, DataReader data) {
        PowerTransformer transformer = pair.transformer();
        double neutral = DataReader.orNaN(transformer.getTapNeutral());
        double lowest = DataReader.orNaN(transformer.getTapMin());
        double highest = DataReader.orNaN(transformer.getTapMax());
        if (!overAllTaps) {
            return position == null
                    ? 1
                    : factorAt(pair, position, neutral, position < neutral ? lowest : highest, data);
        }
        double low = factorAt(pair, lowest, neutral, lowest, data);
        double high = factorAt(pair, highest, neutral, highest, data);
        double factor = side < 0 ? Math.min(1, Math.min(low, high)) : Math.max(1, Math.max(low, high));
        return low == 1 && high == 1
                ? 1
                : data.trace()
                        .given(
                                "k_tap" + pair.letters(),
                                factor,
                                "",
                                SOURCE + "; the " + (side < 0 ? "lowest" : "highest") + " across the tap range");
    }

    private double factorAt(WindingPair pair, double position, double neutral, double end, DataReader data) {
        if (!(Math.abs(position - neutral) > 0)) {
            return 1;
        }
        PowerTransformer transformer = pair.transformer();
        TapImpedanceFields fields = TapImpedanceFields.of(transformer).get(pair.upper() + pair.lower() - 1);
        Field atEnd = position < neutral ? fields.atLowest() : fields.atHighest();
        if (!(atEnd.get(transformer) instanceof Double endPercent
                && fields.main().get(transformer) instanceof Double mainPercent)) {
            if (side != 0) {
                data.notGiven(
                        transformer,
                        atEnd.name(),
                        "the impedance of the main position is taken at other taps too; the true one may be "
                                + (side < 0 ? "lower" : "higher"));
            }
            return 1;
        }
        double within = Math.abs(position - neutral) < Math.abs(end - neutral) ? position : end;
        double percent =
                mainPercent + (endPercent - mainPercent) * (end == neutral ? 0 : (within - neutral) / (end - neutral));
        data.trace().step(AT_TAP.named("u_k" + pair.letters()), percent, mainPercent, endPercent, within, neutral, end);
        return data.trace().step(TAP.named("k_tap" + pair.letters()), percent / mainPercent, percent, mainPercent);
    }
}
