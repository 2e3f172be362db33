package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Networks that are valid but unusual give a number or a reason, in every table and derivation. */
class OddNetworkTest {
    private final Parts parts = new Parts(7);

    @Test
    void noBusesAreRefused() {
        assertThrows(DataException.class, () -> Calculator.named(Calculator.DEFAULT_ID)
                .run(new Request(parts.network)));
    }

    @Test
    void aBusAlone() throws DataException {
        parts.bus(20);
        exercise().get(0).expect("ikss_ka", Double.NaN);
    }

    @Test
    void aFeederAloneGivesItsOwnCurrent() throws DataException {
        Feeder feeder = parts.feeder(parts.bus(20));
        exercise().get(0).expect("ikss_ka", feeder.getIkssMaxKa());
    }

    @Test
    void convertersAloneAddUpThroughTheRatedRatio() throws DataException {
        Bus high = parts.bus(20);
        Bus low = parts.bus(0.4);
        parts.transformer(high, low, "Dyn5").setUrLvKv(0.42);
        parts.line(high, parts.bus(20));
        ConverterUnit near = parts.converter(high);
        ConverterUnit far = parts.converter(low);
        double ka = near.getIskPu() * Plates.ratedKa(near) + far.getIskPu() * Plates.ratedKa(far) * 0.42 / 20;
        Row row = exercise().get(0);
        row.expect("ikss_ka", ka);
        row.expect("ip_ka", Math.sqrt(2) * ka);
    }

    @Test
    void convertersAloneBehindUnequalRatios() throws DataException {
        Bus high = parts.bus(20);
        Bus low = parts.bus(0.4);
        parts.transformer(high, low, "Dyn5").setUrLvKv(0.42);
        parts.transformer(high, low, "Dyn5");
        ConverterUnit unit = parts.converter(high);
        Function<Bus, Complex> ohm = new PhaseModel(parts.network, true, low).impedances(1);
        double share = ohm.apply(high).over(ohm.apply(low)).abs();
        exercise().get(4).expect("ikss_ka", share * unit.getIskPu() * Plates.ratedKa(unit));
    }

    @Test
    void aLineBridgedByASwitchIsTwoHalvesInParallel() throws DataException {
        Bus one = parts.bus(20);
        Bus other = parts.bus(20);
        Feeder feeder = parts.feeder(one);
        Line line = parts.line(one, other);
        parts.coupler(one, other, true);
        parts.coupler(other, one, true);
        exercise().get(4).expect("ikss_ka", feeder.getIkssMaxKa());
        var plates = new Plates(parts.network, true, one);
        Complex ohm =
                plates.feeder(feeder, false).plus(plates.series(line, false).times(0.25));
        Row.run(parts.network, "at " + line.getId() + "@0.5").get(0).expect("ikss_ka", plates.sourceKv() / ohm.abs());
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 60})
    void withoutResistanceNothingDecays(double hz) throws DataException {
        parts.network.setFrequencyHz(hz);
        Bus one = parts.bus(20);
        Bus other = parts.bus(20);
        parts.feeder(one).setRxMax(0.0);
        parts.line(one, other).setROhmPerKm(0.0);
        parts.reactor(one, other).setRx(0.0);
        Row row = exercise().get(4);
        row.expect("kappa", 2);
        row.expect("idc_ka", Math.sqrt(2) * row.number("ikss_ka"));
        row.expect("ith_ka", Math.sqrt(3) * row.number("ikss_ka"), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void aUnitOpenAtOnePlace(int place) throws DataException {
        Bus high = parts.bus(110);
        Bus middle = parts.bus(20);
        Bus auxiliary = parts.bus(0.4);
        parts.feeder(high);
        SynchronousMachine machine = parts.generator(middle);
        machine.setUnitTransformer(parts.transformer(high, middle, "YNd5"));
        parts.transformer(middle, auxiliary, "Dyn5");
        parts.motor(auxiliary);
        exercise();
        parts.bay(place == 0 ? high : middle, place == 2 ? machine : machine.getUnitTransformer(), false);
        assertTrue(exercise().get(8).number("ikss_ka") > 0);
    }

    @Test
    void anUnearthedAutotransformerPassesTheShiftOfTheNeutralInVolts() {
        Bus high = parts.bus(220);
        Bus middle = parts.bus(110);
        parts.feeder(high).setEarthed(false);
        parts.transformer(high, middle, parts.bus(20), "Ya0d5");
        var model = new PhaseModel(parts.network, true, high);
        Complex kv =
                model.fault("k2e", Complex.ZERO).voltages(model.node(middle)).component(0);
        Row.run(parts.network, "at " + high.getId(), "fault k2e", "table voltages")
                .get(1)
                .expect("u0_pu", kv.abs() * Math.sqrt(3) / 110);
    }

    private List<Row> exercise() throws DataException {
        for (int seed = 0; seed < 6; seed++) {
            DerivationAgreementTest.check(parts.network, InvarianceTest.settings(seed));
        }
        KirchhoffTest.check(parts.network);
        for (Row row : Row.run(parts.network, "fault all", "tk 0.3", "table curve")) {
            assertTrue(Double.isFinite(row.number("i_ka")), row.key());
        }
        Row.run(parts.network, "fault all", "table voltages");
        return Row.run(parts.network, "fault all");
    }
}
