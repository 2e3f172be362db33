package org.faultline.circuit.machine;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.model.base.UnitTransformers;
import org.faultline.model.equipment.SynchronousPlate;
import org.faultline.model.equipment.UnitPlate;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ControlledUnit;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Trace;

/**
 * The part of its unit transformer that a maker's impedance includes, since IEC 60909-0, 6.8.1, states it at the HV side.
 *
 * @param ohm for all the element's units, at their voltage, while all plant on the transformer feeds
 */
public record UnitTransformerShare(double hvKv, double ratio, Complex ohm) {
    private static final Formula REST = new Formula(
            "Z", "Ω", "6.8.1: what its transformer leaves of the unit's impedance", "{Z_unit Ω} − {Z_TLV Ω}");

    /** Null if it has no unit transformer. */
    static @Nullable UnitTransformerShare of(ControlledUnit unit, Topology topology, DataReader data) {
        PowerTransformer transformer = UnitTransformers.of(unit);
        if (transformer == null) {
            return null;
        }
        var device = TransformerDevice.ofPlate(transformer, new DataReader(data.findings(), Trace.NONE));
        int port = portOf(unit, transformer);
        double allMva = 0;
        double windingMva = 0;
        for (Plant plant : topology.plantOf(transformer)) {
            allMva += ratingMva(plant);
            windingMva += portOf(plant, transformer) == port ? ratingMva(plant) : 0;
        }
        return new UnitTransformerShare(
                DataReader.orNaN(transformer.getUrHvKv()),
                device.ratio(port),
                device.ohmToHv(port, allMva / windingMva).times(windingMva / ratingMva(unit)));
    }

    /** What a transformer is shared out by. A unit with no rating counts as 1 MVA. */
    public static double ratingMva(Plant plant) {
        Double mva = plant instanceof SynchronousPlate plate ? plate.getSrMva() : ((UnitPlate) plant).getSrMva();
        return plant.getCount() * (mva == null ? 1 : mva);
    }

    /** The impedance behind the transformer, from that of the whole unit at the same voltage. */
    Complex restOf(Complex unitOhm, ControlledUnit unit, String attribute, DataReader data) {
        if (unitOhm.im() > 0 && unitOhm.im() <= ohm.im()) {
            data.findings()
                    .error(
                            unit,
                            attribute,
                            "gives the unit less reactance than its unitTransformer alone has; it must hold at that transformer's HV side");
        }
        Complex rest = unitOhm.minus(ohm);
        return data.trace().step(REST, new Complex(Math.max(0, rest.re()), rest.im()), unitOhm, ohm);
    }

    /** The winding on whose bus it is, or else at whose nominal voltage. */
    private static int portOf(Plant plant, PowerTransformer transformer) {
        if (!(transformer instanceof ThreeWindingTransformer three)) {
            return 1;
        }
        Bus bus = plant.getBus();
        return bus != null
                        && bus != three.getLvBus()
                        && three.getMvBus() != null
                        && Objects.equals(bus.getUnKv(), three.getMvBus().getUnKv())
                ? 1
                : 2;
    }
}
