package org.faultline.iec60909.equipment;

import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Data;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A network feeder (6.2), or a network given by its impedance. */
public final class NetworkSource extends Source {
    private static final Formula FROM_POWER = new Formula("I\"kQ", "kA", "3.6", "{S\"kQ MVA}/(√3·{U_nQ kV})");
    private static final Formula IMPEDANCE =
            new Formula("Z_Q", "Ω", "6.2, (4) and (5)", "{c}·{U_nQ kV}/(√3·{I\"kQ kA})·({R/X} + j)/√(1 + {R/X}²)");
    private static final Formula ZERO = new Formula("Z(0)Q", "Ω", "6.2", "({R(0)/X(0)} + j)·{X(0)/X(1)}·{X_Q Ω}");

    private final boolean maximum;
    private final Complex ohm;

    NetworkSource(Placement placement, double unKv, Conditions conditions, Data data) {
        super(placement);
        maximum = conditions.maximum();
        ohm = element() instanceof Feeder feeder
                ? feederOhm(feeder, unKv, conditions.c(unKv, data.trace()), data)
                : SeriesDevice.givenOhm(element(), data);
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public @Nullable Complex zeroOhm(Data data) {
        if (!(element() instanceof Feeder feeder)) {
            return ((Equivalent) element()).isEarthed() ? SeriesDevice.givenZeroOhm(element(), data) : null;
        }
        if (!feeder.isEarthed()) {
            return null;
        }
        String hint = "earth faults need it, unless earthed is false";
        double x0x1 =
                data.required(feeder, "x0x1" + suffix(), maximum ? feeder.getX0x1Max() : feeder.getX0x1Min(), hint);
        double r0x0 =
                data.required(feeder, "r0x0" + suffix(), maximum ? feeder.getR0x0Max() : feeder.getR0x0Min(), hint);
        return data.trace().step(ZERO, new Complex(r0x0, 1).times(x0x1 * ohm.im()), r0x0, x0x1, ohm.im());
    }

    /** IEC 60909-0, 9.1.5, (73). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        return trace.given("I_b/I\"k", 1.0, "", "9.1.5, (73)");
    }

    /** IEC 60909-0, 11.2.5, (87). */
    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, Data data) {
        return data.trace().given("I_k/I\"k", 1.0, "", "11.2.5, (87)");
    }

    /** IEC 60909-0, 6.2, (4) and (5). */
    private Complex feederOhm(Feeder feeder, double unKv, double c, Data data) {
        Double mva = maximum ? feeder.getSkssMaxMva() : feeder.getSkssMinMva();
        double ka = mva != null
                ? data.trace().step(FROM_POWER, mva / (Math.sqrt(3) * unKv), mva, unKv)
                : data.required(
                        feeder,
                        "ikss" + suffix() + "Ka",
                        maximum ? feeder.getIkssMaxKa() : feeder.getIkssMinKa(),
                        "give it, or skss" + suffix() + "Mva");
        double rx = data.orDefault(
                feeder, "rx" + suffix(), maximum ? feeder.getRxMax() : feeder.getRxMin(), 0.1, "IEC 60909-0, 6.2");
        return data.trace().step(IMPEDANCE, Device.ofRatio(c * unKv / (Math.sqrt(3) * ka), rx), c, unKv, ka, rx);
    }

    private String suffix() {
        return maximum ? "Max" : "Min";
    }
}
