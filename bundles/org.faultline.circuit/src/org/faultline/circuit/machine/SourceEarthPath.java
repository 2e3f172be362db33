package org.faultline.circuit.machine;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.model.equipment.EarthedPlate;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Plant;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** The zero-sequence impedances of sources. Each is null if the source offers no path to earth. */
public final class SourceEarthPath {
    private static final Formula MACHINE =
            new Formula("Z(0)", "Ω", "6.6.1, (20), and 6.10", "({K}·({R(0) Ω} + j{X(0) Ω}) + {3·Z_N Ω})/{n}");
    private static final Formula FEEDER = new Formula("Z(0)Q", "Ω", "6.2", "({R(0)/X(0)} + j)·{X(0)/X(1)}·{X_Q Ω}");

    private static final String UNEARTHED = "earthed is false";

    private SourceEarthPath() {}

    /** IEC 60909-0, 6.6.1, (20), for any plant with an {@link EarthedPlate}. The ohms given are those of one machine. */
    public static @Nullable Complex ofMachine(
            Plant plant, double factor, double baseOhm, double statorOhm, DataReader data) {
        if (!(plant instanceof EarthedPlate plate)) {
            return null;
        }
        if (!plate.isEarthed()) {
            data.unused(plant, "x0Pu", plate.getX0Pu(), UNEARTHED);
            data.unused(plant, "r0Pu", plate.getR0Pu(), UNEARTHED);
            return null;
        }
        double x = baseOhm * data.required(plant, "x0Pu", plate.getX0Pu(), "earth faults need it, since it is earthed");
        double r = plate.getR0Pu() == null ? statorOhm : baseOhm * plate.getR0Pu();
        if (plate.getR0Pu() == null) {
            data.notGiven(plant, "r0Pu", "the positive-sequence resistance is taken");
        }
        Complex neutral = Device.neutral(plate.getNeutralROhm(), plate.getNeutralXOhm());
        Complex ohm = new Complex(r, x).times(factor).plus(neutral).times(1.0 / plant.getCount());
        return data.trace().step(MACHINE, ohm, factor, r, x, neutral, plant.getCount());
    }

    /** IEC 60909-0, 6.2, for a feeder or a network equivalent. */
    public static @Nullable Complex ofNetwork(Element element, boolean maximum, Complex positiveOhm, DataReader data) {
        if (element instanceof Equivalent equivalent && !equivalent.isEarthed()) {
            data.unused(element, List.of("x0Ohm", "r0Ohm"), UNEARTHED);
            return null;
        }
        if (!(element instanceof Feeder feeder)) {
            return SeriesDevice.givenZeroOhm(element, data);
        }
        if (!feeder.isEarthed()) {
            data.unused(feeder, maximum ? List.of("x0x1Max", "r0x0Max") : List.of("x0x1Min", "r0x0Min"), UNEARTHED);
            return null;
        }
        String hint = "earth faults need it, unless earthed is false";
        String suffix = maximum ? "Max" : "Min";
        double x0x1 = data.required(feeder, "x0x1" + suffix, maximum ? feeder.getX0x1Max() : feeder.getX0x1Min(), hint);
        double r0x0 = data.required(feeder, "r0x0" + suffix, maximum ? feeder.getR0x0Max() : feeder.getR0x0Min(), hint);
        double x = positiveOhm.im();
        return data.trace().step(FEEDER, new Complex(r0x0, 1).times(x0x1 * x), r0x0, x0x1, x);
    }
}
