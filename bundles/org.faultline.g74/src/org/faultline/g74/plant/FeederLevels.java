package org.faultline.g74.plant;

import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.model.network.Feeder;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** A feeder's impedances, with which it alone gives its declared levels at its set point. */
record FeederLevels(Complex subtransientOhm, Complex transientOhm) {
    private static final Formula OHM = new Formula(
            "Z_Q", "Ω", "gives its level at its set point", "{U_Q p.u.}·{U_n kV}²/{S MVA}·({R/X} + j)/√(1 + {R/X}²)");
    private static final Formula LEVEL = new Formula("S", "MVA", "3.6", "√3·{U_n kV}·{I kA}");
    private static final Formula DECAYED = new Formula(
            "S'_min", "MVA", "ours; it decays as the maximum does", "{S\"_min MVA}·{S'_max MVA}/{S\"_max MVA}");

    static FeederLevels of(Feeder feeder, double unKv, boolean maximum, DataReader data) {
        String suffix = maximum ? "Max" : "Min";
        double mva = initialMva(feeder, unKv, maximum, data);
        double rx = data.orDefault(
                feeder, "rx" + suffix, maximum ? feeder.getRxMax() : feeder.getRxMin(), 0.1, "IEC 60909-0, 6.2");
        Complex first = ohm("Z\"", feeder, unKv, mva, rx, data);
        if (feeder.getSktMaxMva() == null && feeder.getIktMaxKa() == null) {
            return new FeederLevels(first, first);
        }
        double laterMva =
                feeder.getSktMaxMva() != null ? feeder.getSktMaxMva() : levelMva(unKv, feeder.getIktMaxKa(), data);
        if (!maximum) {
            double highestMva = initialMva(feeder, unKv, true, data);
            laterMva = data.trace().step(DECAYED, mva * laterMva / highestMva, mva, laterMva, highestMva);
        }
        return new FeederLevels(first, ohm("Z'", feeder, unKv, laterMva, rx, data));
    }

    private static double initialMva(Feeder feeder, double unKv, boolean maximum, DataReader data) {
        String suffix = maximum ? "Max" : "Min";
        Double mva = maximum ? feeder.getSkssMaxMva() : feeder.getSkssMinMva();
        Double ka = maximum ? feeder.getIkssMaxKa() : feeder.getIkssMinKa();
        return mva != null
                ? mva
                : levelMva(
                        unKv,
                        data.required(feeder, "ikss" + suffix + "Ka", ka, "give it, or skss" + suffix + "Mva"),
                        data);
    }

    private static double levelMva(double unKv, double ka, DataReader data) {
        return data.trace().step(LEVEL, Math.sqrt(3) * unKv * ka, unKv, ka);
    }

    private static Complex ohm(String symbol, Feeder feeder, double unKv, double mva, double rx, DataReader data) {
        double vmPu = feeder.getVmPu() == null ? 1 : feeder.getVmPu();
        return data.trace().step(OHM.named(symbol), Device.ofRatio(vmPu * unKv * unKv / mva, rx), vmPu, unKv, mva, rx);
    }
}
