package org.faultline.circuit.device;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** Two windings of a transformer, with the data of their short-circuit test. */
public record WindingPair(PowerTransformer transformer, int upper, int lower) {
    private static final Formula FROM_LOSS = new Formula("u_Rr", "%", "6.3.1, (8)", "{P_krT kW}/{S_rT MVA}·100 %");
    private static final Formula REACTIVE =
            new Formula("u_Xr", "%", "6.3.1, (9), and 6.3.2, (10d)", "√({u_kr %}² − {u_Rr %}²)");
    private static final Formula RATIOS =
            new Formula("u(0)", "%", "data", "{R(0)/R(1)}·{u_Rr %} + j{X(0)/X(1)}·{u_Xr %}");
    private static final String FOR_EARTH = "earth faults need it";

    /** HV-LV alone, or HV-MV, HV-LV and MV-LV. */
    public static List<WindingPair> of(PowerTransformer transformer) {
        return transformer instanceof Transformer
                ? List.of(new WindingPair(transformer, 0, 1))
                : List.of(
                        new WindingPair(transformer, 0, 1),
                        new WindingPair(transformer, 0, 2),
                        new WindingPair(transformer, 1, 2));
    }

    /** Empty for two windings; else AB, AC or BC, as the standard names them. */
    public String letters() {
        return transformer instanceof Transformer ? "" : "" + (char) ('A' + upper) + (char) ('A' + lower);
    }

    public double ratingMva(DataReader data) {
        return transformer instanceof Transformer two
                ? data.required(two, "srMva", two.getSrMva())
                : value("sr", "Mva", "", data);
    }

    /** u_Rr + j·u_Xr in per cent. */
    public Complex percent(DataReader data) {
        if (!(transformer instanceof Transformer two)) {
            return split(
                    REACTIVE.named("u_Xr" + letters()),
                    value("ukr", "Percent", "", data),
                    value("urr", "Percent", "", data),
                    data);
        }
        double ukPercent = data.required(two, "ukrPercent", two.getUkrPercent());
        Double lossKw = two.getPkrKw();
        double srMva = lossKw == null ? Double.NaN : ratingMva(data);
        double urPercent = lossKw == null
                ? data.required(two, "urrPercent", two.getUrrPercent(), "give it, or pkrKw")
                : data.trace().step(FROM_LOSS, lossKw / (10 * srMva), lossKw, srMva);
        return split(REACTIVE, ukPercent, urPercent, data);
    }

    /** The zero-sequence short-circuit voltage in per cent, given the positive-sequence one. */
    Complex zeroPercent(Complex positive, DataReader data) {
        Formula reactive = REACTIVE.named("u_X(0)" + letters());
        if (!(transformer instanceof Transformer two)) {
            return split(
                    reactive, value("uk0", "Percent", FOR_EARTH, data), value("ur0", "Percent", FOR_EARTH, data), data);
        }
        if (two.getX0x1() == null && two.getR0r1() == null) {
            return split(
                    reactive,
                    data.required(two, "uk0Percent", two.getUk0Percent(), FOR_EARTH + ", or x0x1"),
                    data.required(two, "ur0Percent", two.getUr0Percent(), FOR_EARTH + ", or r0r1"),
                    data);
        }
        double r = data.required(two, "r0r1", two.getR0r1(), FOR_EARTH);
        double x = data.required(two, "x0x1", two.getX0x1(), FOR_EARTH);
        return data.trace()
                .step(RATIOS, new Complex(r * positive.re(), x * positive.im()), r, positive.re(), x, positive.im());
    }

    /** The zero-sequence short-circuit voltage of an earthed zigzag winding, in per cent. */
    Complex zigzagPercent(DataReader data) {
        return split(
                REACTIVE.named("u_X(0)z"),
                data.required(transformer, "uk0ZigzagPercent", transformer.getUk0ZigzagPercent(), FOR_EARTH),
                data.required(transformer, "ur0ZigzagPercent", transformer.getUr0ZigzagPercent(), FOR_EARTH),
                data);
    }

    /** The name of one of this pair's attributes in a three-winding transformer. */
    String attribute(String prefix, String unit) {
        return prefix + (upper == 0 ? "Hv" : "Mv") + (lower == 1 ? "Mv" : "Lv") + unit;
    }

    private double value(String prefix, String unit, String hint, DataReader data) {
        String attribute = attribute(prefix, unit);
        var given = (Double) transformer.eGet(transformer.eClass().getEStructuralFeature(attribute));
        return data.required(transformer, attribute, given, hint);
    }

    /** IEC 60909-0, 6.3.1, (9), and 6.3.2, (10d). */
    private static Complex split(Formula formula, double ukPercent, double urPercent, DataReader data) {
        double uxPercent = Math.sqrt(ukPercent * ukPercent - urPercent * urPercent);
        return new Complex(urPercent, data.trace().step(formula, uxPercent, ukPercent, urPercent));
    }
}
