package org.faultline.iec60909.property;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Motor;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sums over sources in (34), (47), (51) to (55) and (77), against the impedances of a dense solution. */
class NodalSumsTest {
    static IntStream seeds() {
        return RandomNetwork.seeds(12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void sumsAgreeWithADenseSolution(int seed) throws DataException {
        Network network = seed % 8 == 0
                ? RandomNetwork.of(10000 + seed, RandomNetwork.Feature.CONVERTERS, RandomNetwork.Feature.LARGE)
                : RandomNetwork.of(
                        10000 + seed,
                        RandomNetwork.Feature.OFF_NOMINAL,
                        RandomNetwork.Feature.CONVERTERS,
                        RandomNetwork.Feature.MULTIPLES);
        List<Row> rows = Row.run(network, "fault all", "tmin 0.1");
        List<Derivation> derivations = Calculator.named(Calculator.DEFAULT_ID)
                .explain(Row.request(network, "quantities ib"))
                .derivations();
        for (int i = 0; i < network.getBuses().size(); i++) {
            Bus bus = network.getBuses().get(i);
            var model = new PhaseModel(network, true, bus);
            if (model.nodes.isLive(bus)) {
                Function<Bus, Complex> ohm = model.impedances(1);
                List<Row> own = rows.subList(4 * i, 4 * i + 4);
                own.forEach(row -> checkConverters(model, ohm, row));
                // Converters and weak couplings leave a fault to (74), which the tests of continuity cover.
                if (derivations.get(i).sections().stream()
                        .flatMap(section -> section.steps().stream())
                        .noneMatch(step -> step.source().contains("(74)"))) {
                    checkBreaking(model, ohm, own.get(0));
                }
            }
        }
    }

    /** IEC 60909-0, (67), at 0.1 s. */
    static double mu(double ratio) {
        return ratio <= 2 ? 1 : 0.62 + 0.72 * Math.exp(-0.32 * ratio);
    }

    private static void checkConverters(PhaseModel model, Function<Bus, Complex> ohm, Row row) {
        double driven = model.fault(row.text("fault"), Complex.ZERO).faultKa().largest();
        if (driven > 1e-8) {
            double added = driven * converterKv(model, ohm, row.text("fault")) / model.plates.sourceKv();
            row.expect("ikss_converters_ka", added);
            row.expect("ikss_ka", driven + added);
            row.expect("ip_ka", Math.sqrt(2) * (row.number("kappa") * driven + added));
        }
    }

    private static double converterKv(PhaseModel model, Function<Bus, Complex> ohm, String kind) {
        String attribute = kind.equals("k3") ? "iskPu" : kind.equals("k1") ? "isk1Pu" : "isk2Pu";
        return plants(model)
                .filter(ConverterUnit.class::isInstance)
                .mapToDouble(
                        unit -> ohm.apply(unit.getBus()).abs() * Plates.number(unit, attribute) * Plates.ratedKa(unit))
                .sum();
    }

    private static void checkBreaking(PhaseModel model, Function<Bus, Complex> ohm, Row row) {
        Plates plates = model.plates;
        Complex faultOhm = ohm.apply(plates.faulted());
        Complex initial = faultOhm.inverse().times(plates.sourceKv());
        Complex breaking = initial;
        for (Plant plant :
                plants(model).filter(any -> !(any instanceof ConverterUnit)).toList()) {
            Complex own = plates.machine(plant, 1).times(1.0 / plant.getCount());
            Complex ka = ohm.apply(plant.getBus()).times(initial).over(own);
            double share = mu(ka.abs() / Plates.ratedKa(plant));
            if (plant instanceof Motor motor && share < 1) {
                share *= Math.max(0, Math.min(1, 0.57 + 0.12 * Math.log(motor.getPrMw() / motor.getPolePairs())));
            }
            if (plant instanceof SynchronousMachine machine
                    && machine.getUnitTransformer() != null
                    && machine.getBus() != plates.faulted()) {
                Transformer transformer = machine.getUnitTransformer();
                own = own.plus(plates.pair(transformer, 0, 1, false).times(Math.pow(transformer.getUrLvKv(), 2)));
            }
            // Referring a current to the fault's side takes the vector groups' shift out of it.
            int lag = model.nodes.island(plates.faulted()).getOrDefault(model.nodes.point(plant.getBus()), 0);
            Complex referred = ka.times(Complex.polar(1, lag * Math.PI / 6));
            breaking = breaking.minus(own.times(referred).times(referred).times((1 - share) / plates.sourceKv()));
        }
        row.expect("ib_ka", Math.min(breaking.abs(), initial.abs()) + converterKv(model, ohm, "k3") / faultOhm.abs());
    }

    private static Stream<Plant> plants(PhaseModel model) {
        return model.nodes.elements().stream()
                .filter(element ->
                        element instanceof Plant && model.nodes.points(element).get(0) instanceof Bus)
                .map(Plant.class::cast);
    }
}
