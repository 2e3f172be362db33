package org.faultline.iec60909.equipment;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.Topology;
import org.faultline.circuit.device.WindingPair;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.study.Trace;

/**
 * A power station unit (6.7): one generator, or several equal ones, with their transformer.
 *
 * @param generatorNodes the nodes at the generator's voltage
 */
public record PowerStationUnit(Placement transformer, List<Placement> generators, Set<Integer> generatorNodes) {
    /**
     * A fault inside a unit (7.2.2 and 7.2.3).
     *
     * @param atF1 whether between generator and transformer, with no factor on the transformer; else at F2 or F3
     */
    public record Inside(PowerStationUnit unit, boolean atF1) {}

    public List<Placement> members() {
        return Stream.concat(Stream.of(transformer), generators.stream()).toList();
    }

    SynchronousMachine machine() {
        return (SynchronousMachine) generators.get(0).element();
    }

    /** U_rG, which drives a fault at the generator's voltage in place of U_n. */
    public double generatorKv() {
        return machine().getUrKv();
    }

    public String name() {
        return machine().getId();
    }

    /** K_S or K_SO. */
    double factor(Topology topology, CaseConditions conditions, DataReader data) {
        var plate = (Transformer) transformer.element();
        var generator = CorrectionFactors.Machine.of(machine(), data);
        double unKv = topology.unKv(transformer.node(0));
        double cMax = conditions.cMax(unKv);
        double ratio =
                data.required(plate, "urHvKv", plate.getUrHvKv()) / data.required(plate, "urLvKv", plate.getUrLvKv());
        if (!plate.isOnLoadTapChanger()) {
            double pt = DataReader.orZero(plate.getPtPercent()) / 100;
            return CorrectionFactors.unitWithoutTapChanger(generator, unKv, ratio, pt, cMax, data.trace());
        }
        double lowestKv = plate.getUqMinPu() == null ? unKv : unKv * plate.getUqMinPu();
        double xT = new WindingPair(plate, 0, 1)
                        .percent(new DataReader(data.findings(), Trace.NONE))
                        .im()
                / 100;
        return CorrectionFactors.unitWithTapChanger(generator, unKv, lowestKv, ratio, xT, cMax, data.trace());
    }
}
