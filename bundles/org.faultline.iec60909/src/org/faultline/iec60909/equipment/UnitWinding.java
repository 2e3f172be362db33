package org.faultline.iec60909.equipment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Placement;
import org.faultline.circuit.device.TransformerDevice;
import org.faultline.circuit.machine.UnitTransformerShare;
import org.faultline.model.network.Plant;
import org.faultline.model.network.PowerTransformer;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Trace;

/**
 * A winding of a unit transformer with the plant on it.
 *
 * @param nodes those at the winding's voltage
 * @param hvLoading the rating of the plant on all windings, over that on this one
 */
public record UnitWinding(
        Placement transformer, int port, List<Placement> plant, Set<Integer> nodes, double hvLoading) {
    /** The synchronous machines among the plant. */
    public List<Placement> generators() {
        return plant.stream()
                .filter(member -> member.element() instanceof SynchronousMachine)
                .toList();
    }

    static double ratingMva(List<Placement> plant) {
        return plant.stream()
                .mapToDouble(member -> UnitTransformerShare.ratingMva((Plant) member.element()))
                .sum();
    }

    /** K_S or K_SO of a generator on it: IEC 60909-0, 6.7, with the ratio and the reactance from this winding to HV. */
    double factor(CorrectionFactors.Machine generator, double unKv, double cMax, DataReader data) {
        var plate = (PowerTransformer) transformer.element();
        TransformerDevice device = uncorrected(data);
        if (!plate.isOnLoadTapChanger()) {
            double pt = DataReader.orZero(CorrectionFactors.ptPercent(plate)) / 100;
            return CorrectionFactors.unitWithoutTapChanger(generator, unKv, device.ratio(port), pt, cMax, data.trace());
        }
        Double lowestPu = CorrectionFactors.uqMinPu(plate);
        double lowestKv = lowestPu == null ? unKv : unKv * lowestPu;
        return CorrectionFactors.unitWithTapChanger(
                generator, unKv, lowestKv, device.ratio(port), reactancePu(data), cMax, data.trace());
    }

    /** x_T. The plant on another winding adds to the drop in the HV leg. */
    double reactancePu(DataReader data) {
        double xPu = uncorrected(data).puToHv(port, hvLoading).im();
        return hvLoading == 1
                ? xPu
                : data.trace()
                        .given("x_T", xPu, "", "this winding's leg, and the HV leg with the current of both windings");
    }

    /** The transformer's factor: that of its generators or, if they are not alike, their mean by rating. */
    double mean(ToDoubleFunction<CorrectionFactors.Machine> factor, DataReader data) {
        Map<CorrectionFactors.Machine, List<Placement>> alike = generators().stream()
                .collect(Collectors.groupingBy(
                        generator -> CorrectionFactors.Machine.of((SynchronousMachine) generator.element(), data),
                        LinkedHashMap::new,
                        Collectors.toList()));
        double allMva = ratingMva(generators());
        double mean = alike.entrySet().stream()
                .mapToDouble(kind -> factor.applyAsDouble(kind.getKey()) * (ratingMva(kind.getValue()) / allMva))
                .sum();
        return alike.size() == 1
                ? mean
                : data.trace().given("K", mean, "", "the mean of its generators' factors, by rating");
    }

    private TransformerDevice uncorrected(DataReader data) {
        return TransformerDevice.ofPlate(
                (PowerTransformer) transformer.element(), new DataReader(data.findings(), Trace.NONE));
    }
}
