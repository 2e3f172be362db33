package org.faultline.g74.plant;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Element;
import org.faultline.model.network.Load;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/** The equivalent of the motors within general demand (policy, 11.6). It draws no load of its own. */
public final class GeneralLoad {
    private static final String SOURCE = "policy, 11.6";
    private static final Formula IMPEDANCE =
            new Formula("Z\"", "Ω", SOURCE, "{U_n kV}²/({S\"/S}·{S MVA})·(1 + j{X/R})/√(1 + {X/R}²)");
    /** From here a bus is the EHV side of a primary substation. */
    private static final double EHV_KV = 22;

    private GeneralLoad() {}

    /** The subtransient impedance, or null if the load feeds nothing. */
    static @Nullable Complex ohm(Load load, double unKv, G74Conventions conventions, DataReader data) {
        Demand demand = load.getDemand();
        double mw = DataReader.orZero(load.getPMw());
        if (demand == Demand.STATIC || demand == Demand.BATTERY_IMPORT) {
            if (DataReader.orZero(load.getInfeedRatio()) > 0) {
                data.findings().warning(load, "infeedRatio", "has no effect, since this kind of demand feeds nothing");
            }
            data.unused(load, List.of("peakMva", "infeedXr"), "this kind of demand feeds nothing");
            return null;
        }
        if (isGeneration(load)) {
            data.findings()
                    .warning(
                            load,
                            "pMw",
                            "is negative, so this is generation whose fault current is left out; model it as plant, or mark its demand as static");
            return null;
        }
        if (!conventions.generalLoad()) {
            return null;
        }
        double mva = load.getPeakMva() != null ? load.getPeakMva() : Math.hypot(mw, DataReader.orZero(load.getQMvar()));
        Trace trace = data.trace();
        double ratio = load.getInfeedRatio() != null ? load.getInfeedRatio() : ratio(load, unKv, data);
        double xr = load.getInfeedXr() != null ? load.getInfeedXr() : trace.assumed("X/R", 2.76, "", SOURCE);
        return ratio * mva == 0
                ? null
                : trace.step(IMPEDANCE, Device.ofRatio(unKv * unKv / (ratio * mva), 1 / xr), unKv, ratio, mva, xr);
    }

    /** Whether an element is a load that stands for generation, of which nothing says that it feeds no fault. */
    public static boolean isGeneration(Element element) {
        return element instanceof Load load
                && DataReader.orZero(load.getPMw()) < 0
                && load.getPeakMva() == null
                && load.getDemand() != Demand.STATIC
                && load.getDemand() != Demand.BATTERY_IMPORT;
    }

    /** Whether an element is a load that takes the policy's infeed for the EHV bus, although it lies below that. */
    public static boolean isUnderrated(Element element, double unKv) {
        return element instanceof Load load
                && load.getDemand() == Demand.HV
                && load.getInfeedRatio() == null
                && unKv < EHV_KV;
    }

    /** In MVA for each MVA of demand. */
    private static double ratio(Load load, double unKv, DataReader data) {
        if (load.getDemand() != Demand.HV) {
            return data.trace()
                    .assumed("S\"/S", unKv >= EHV_KV ? 1.0 : 1.1, "", SOURCE + ", for demand connected at LV");
        }
        if (isUnderrated(load, unKv)) {
            data.notGiven(
                    load,
                    "infeedRatio",
                    "2.6 is taken, which the policy states only for the EHV bus. The infeed at HV is higher");
        }
        return data.trace().assumed("S\"/S", 2.6, "", SOURCE + ", for demand connected at HV");
    }
}
