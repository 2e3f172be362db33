package org.faultline.iec60909.equipment;

import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.ContributedSource;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.circuit.machine.SourceEarthPath;
import org.faultline.model.network.Feeder;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** A network feeder (6.2), a network given by its impedance, or another bundle's source that does not decay. */
public final class NetworkSource extends IecSource {
    private static final Formula FROM_POWER = new Formula("I\"kQ", "kA", "3.6", "{S\"kQ MVA}/(√3·{U_nQ kV})");
    private static final Formula IMPEDANCE =
            new Formula("Z_Q", "Ω", "6.2, (4) and (5)", "{c}·{U_nQ kV}/(√3·{I\"kQ kA})·({R/X} + j)/√(1 + {R/X}²)");

    private final Complex ohm;
    private final Function<DataReader, @Nullable Complex> negativeOhm;
    private final Function<DataReader, @Nullable Complex> zeroOhm;

    NetworkSource(Placement placement, double unKv, CaseConditions conditions, DataReader data) {
        super(placement);
        boolean maximum = conditions.maximum();
        Complex positive = element() instanceof Feeder feeder
                ? feederOhm(feeder, maximum, unKv, conditions.c(unKv, data.trace()), data)
                : SeriesDevice.givenOhm(element(), data);
        ohm = positive;
        negativeOhm = later -> positive;
        zeroOhm = later -> SourceEarthPath.ofNetwork(placement.element(), maximum, positive, later);
    }

    NetworkSource(ContributedSource source, DataReader data) {
        super(source.placement());
        ohm = source.ohm(data);
        negativeOhm = source.impedances()::negativeOhm;
        zeroOhm = source.impedances()::zeroOhm;
    }

    @Override
    public Complex ohm() {
        return ohm;
    }

    @Override
    public @Nullable Complex zeroOhm(DataReader data) {
        return zeroOhm.apply(data);
    }

    @Override
    public @Nullable Complex negativeOhm(DataReader data) {
        return negativeOhm.apply(data);
    }

    /** IEC 60909-0, 9.1.5, (73). */
    @Override
    public double breakingShare(double ka, double tminS, Trace trace) {
        return trace.given("I_b/I\"k", 1.0, "", "9.1.5, (73)");
    }

    /** IEC 60909-0, 11.2.5, (87). */
    @Override
    public double steadyShare(double ka, double tminS, boolean atTerminals, DataReader data) {
        return data.trace().given("I_k/I\"k", 1.0, "", "11.2.5, (87)");
    }

    /** IEC 60909-0, 6.2, (4) and (5). */
    private static Complex feederOhm(Feeder feeder, boolean maximum, double unKv, double c, DataReader data) {
        String suffix = maximum ? "Max" : "Min";
        Double mva = maximum ? feeder.getSkssMaxMva() : feeder.getSkssMinMva();
        double ka = mva != null
                ? data.trace().step(FROM_POWER, mva / (Math.sqrt(3) * unKv), mva, unKv)
                : data.required(
                        feeder,
                        "ikss" + suffix + "Ka",
                        maximum ? feeder.getIkssMaxKa() : feeder.getIkssMinKa(),
                        "give it, or skss" + suffix + "Mva");
        double rx = data.orDefault(
                feeder, "rx" + suffix, maximum ? feeder.getRxMax() : feeder.getRxMin(), 0.1, "IEC 60909-0, 6.2");
        return data.trace().step(IMPEDANCE, Device.ofRatio(c * unKv / (Math.sqrt(3) * ka), rx), c, unKv, ka, rx);
    }
}
