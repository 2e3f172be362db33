package org.faultline.circuit.device;

import java.util.List;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.model.equipment.ImpedancePlate;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Element;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.SeriesImpedance;
import org.faultline.model.network.Switch;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;

/** A reactor (IEC 60909-0, 6.5), a series impedance, or a switch with an impedance. */
public record SeriesDevice(Placement placement, Complex ohm) implements Device {
    private static final Formula REACTOR =
            new Formula("Z_R", "Ω", "6.5, (16)", "{u_kR %}/100 %·{U_n kV}/(√3·{I_rR kA})·({R/X} + j)/√(1 + {R/X}²)");

    public SeriesDevice(Placement placement, double unKv, DataReader data) {
        this(placement, data.series((Branch) placement.element(), ohmOf(placement.element(), unKv, data)));
    }

    /** The positive-sequence impedance of an element with an {@link ImpedancePlate}. */
    public static Complex givenOhm(Element element, DataReader data) {
        var plate = (ImpedancePlate) element;
        var given = new Complex(
                data.required(element, "rOhm", plate.getROhm()), data.required(element, "xOhm", plate.getXOhm()));
        return data.trace().given("Z", given, "Ω", "data");
    }

    /** The zero-sequence impedance of an element with an {@link ImpedancePlate}. */
    public static Complex givenZeroOhm(Element element, DataReader data) {
        var plate = (ImpedancePlate) element;
        var given = new Complex(
                data.required(element, "r0Ohm", plate.getR0Ohm(), "earth faults need it"),
                data.required(element, "x0Ohm", plate.getX0Ohm(), "earth faults need it"));
        return data.trace().given("Z(0)", given, "Ω", "data");
    }

    @Override
    public List<Complex> seriesImpedances(int port) {
        return List.of(ohm);
    }

    @Override
    public void addPositive(Frequency frequency, List<Link> links) {
        links.add(Link.series(placement, 0, 1, frequency.seriesAdmittance(ohm)));
    }

    @Override
    public void addZero(Frequency frequency, DataReader data, List<Link> links) {
        Complex zeroOhm = placement.element() instanceof SeriesImpedance given
                ? data.series(given, givenZeroOhm(given, data))
                : data.trace().given("Z(0)", ohm, "Ω", "equal to Z(1), 6.5");
        links.add(Link.series(placement, 0, 1, frequency.seriesAdmittance(zeroOhm)));
    }

    private static Complex ohmOf(Element element, double unKv, DataReader data) {
        if (element instanceof Switch device) {
            return data.trace()
                    .given(
                            "Z",
                            new Complex(DataReader.orZero(device.getROhm()), DataReader.orZero(device.getXOhm())),
                            "Ω",
                            "data");
        }
        return element instanceof Reactor reactor ? ofReactor(reactor, unKv, data) : givenOhm(element, data);
    }

    /** IEC 60909-0, 6.5, (16). */
    private static Complex ofReactor(Reactor reactor, double unKv, DataReader data) {
        double ukPercent = data.required(reactor, "ukrPercent", reactor.getUkrPercent());
        double irKa = data.required(reactor, "irKa", reactor.getIrKa());
        double kv = data.orDefault(reactor, "urKv", reactor.getUrKv(), unKv, "the nominal voltage of its bus");
        double rx = data.orDefault(reactor, "rx", reactor.getRx(), 0, "IEC 60909-0, 6.5");
        Complex ohm = Device.ofRatio(ukPercent / 100 * kv / (Math.sqrt(3) * irKa), rx);
        return data.trace().step(REACTOR, ohm, ukPercent, kv, irKa, rx);
    }
}
