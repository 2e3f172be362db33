package org.faultline.circuit.device;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.model.network.EarthingTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** An earthing transformer: open to balanced currents, and a path to earth in the zero sequence. */
public record EarthingDevice(Placement placement, double unKv) implements Device {
    private static final Formula RATED =
            new Formula("Z(0)", "Ω", "from its rating", "√3·{U_n kV}/{I_E kA}·({R/X} + j)/√(1 + {R/X}²)");
    private static final Formula GIVEN = new Formula("Z(0)", "Ω", "3.18.4", "{Z(0)E Ω} + {3·Z_N Ω}");

    @Override
    public List<Complex> seriesImpedances(int port) {
        return List.of();
    }

    @Override
    public void addPositive(Frequency frequency, List<Link> links) {
        // It draws only its magnetising current, which 5.2 g) leaves out.
    }

    @Override
    public void addZero(Frequency frequency, DataReader data, List<Link> links) {
        var earthing = (EarthingTransformer) placement.element();
        Complex ohm;
        if (earthing.getEarthCurrentKa() != null) {
            double ka = earthing.getEarthCurrentKa();
            double rx = data.required(earthing, "rx", earthing.getRx(), "give 0 for a pure reactance");
            ohm = data.trace().step(RATED, Device.ofRatio(Math.sqrt(3) * unKv / ka, rx), unKv, ka, rx);
        } else {
            data.unused(earthing, "rx", earthing.getRx(), "earthCurrentKa is not given");
            var own = new Complex(
                    data.required(earthing, "r0Ohm", earthing.getR0Ohm(), "give it, or earthCurrentKa"),
                    data.required(earthing, "x0Ohm", earthing.getX0Ohm(), "give it, or earthCurrentKa"));
            Complex neutral = Device.neutral(earthing.getNeutralROhm(), earthing.getNeutralXOhm());
            ohm = data.trace().step(GIVEN, own.plus(neutral), own, neutral);
        }
        links.add(Link.shunt(placement, 0, frequency.admittance(ohm)));
    }
}
