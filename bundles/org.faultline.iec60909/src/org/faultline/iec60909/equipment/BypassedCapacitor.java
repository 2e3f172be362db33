package org.faultline.iec60909.equipment;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Device;
import org.faultline.circuit.Frequency;
import org.faultline.circuit.Link;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.SeriesDevice;
import org.faultline.model.base.Attachments;
import org.faultline.model.network.CapacitorBypass;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;

/** A series capacitor whose spark gap or varistor takes its reactance out of a short circuit (6.12). */
public final class BypassedCapacitor implements Device {
    /** The bypass keeps so much reactance, which changes no current by more than about a millionth and leaves its own exact. */
    private static final double OHM_PER_KV = 2e-8;

    private final Placement placement;
    private final Complex capacitorOhm;
    private final Complex ohm;

    public BypassedCapacitor(Placement placement, double unKv, DataReader data) {
        this.placement = placement;
        capacitorOhm = SeriesDevice.givenOhm(placement.element(), data);
        ohm = data.trace()
                .given("Z", new Complex(capacitorOhm.re(), OHM_PER_KV * unKv), "Ω", "6.12: the capacitor is bypassed");
    }

    /** The current above which it is bypassed. */
    public double bypassKa() {
        return DataReader.orZero(bypassKa(placement.element()));
    }

    /** Null if the element has no bypass. */
    static @Nullable Double bypassKa(Element element) {
        CapacitorBypass bypass = Attachments.find(element, CapacitorBypass.class);
        return bypass == null ? null : bypass.getBypassKa();
    }

    /** Its impedance while the bypass does not act. */
    public Complex capacitorOhm() {
        return capacitorOhm;
    }

    @Override
    public Placement placement() {
        return placement;
    }

    @Override
    public List<Complex> seriesImpedances(int port) {
        return List.of(ohm);
    }

    @Override
    public void addPositive(Frequency frequency, List<Link> links) {
        new SeriesDevice(placement, ohm).addPositive(frequency, links);
    }

    @Override
    public void addZero(Frequency frequency, DataReader data, List<Link> links) {
        data.trace().given("Z(0)", ohm, "Ω", "equal to Z(1), since the capacitor is bypassed");
        addPositive(frequency, links);
    }
}
