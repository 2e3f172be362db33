package org.faultline.iec60909.property;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.model.DataException;
import org.faultline.model.equipment.Excitation;
import org.faultline.model.network.Asset;
import org.faultline.model.network.AsynchronousGenerator;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Feeder;
import org.faultline.model.network.Line;
import org.faultline.model.network.Reactor;
import org.faultline.model.network.Switch;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A source or branch keeps its own peak factor and its own decay, whatever else feeds the fault. */
class OwnShareTest {
    private final Parts parts = new Parts(3);

    @Test
    void eachIndependentBranchHasItsOwnPeak() {
        Bus faulted = parts.bus(20);
        Bus section = parts.bus(20);
        Bus stiff = parts.bus(20);
        Bus weak = parts.bus(20);
        Feeder behindReactor = parts.feeder(stiff);
        Feeder behindLine = parts.feeder(weak);
        Feeder direct = parts.feeder(section);
        Reactor reactor = parts.reactor(stiff, section);
        Line line = parts.line(faulted, weak);
        line.setROhmPerKm(0.6);
        Switch coupler = parts.coupler(faulted, section, true);
        Switch feederBay = parts.bay(section, direct, true);
        Switch reactorBay = parts.bay(section, reactor, true);
        var plates = new Plates(parts.network, true, faulted);
        double ofReactor = peak(plates, plates.feeder(behindReactor, false).plus(plates.series(reactor, false)));
        double ofLine = peak(plates, plates.feeder(behindLine, false).plus(plates.series(line, false)));
        double ofFeeder = peak(plates, plates.feeder(direct, false));
        Map<Asset, Double> expected = Map.of(
                reactor,
                ofReactor,
                reactorBay,
                ofReactor,
                line,
                ofLine,
                feederBay,
                ofFeeder,
                coupler,
                ofReactor + ofFeeder);
        for (Row row : Row.run(parts.network, "at " + faulted.getId(), "table branches")) {
            row.expect("ip_own_ka", expected.get(Row.asset(parts.network, row.text("id"))));
        }
        for (Row row : Row.run(parts.network, "at " + line.getId() + "@0", "table branches")) {
            Asset element = Row.asset(parts.network, row.text("id"));
            boolean beforeFault = element == line && row.text("bus").equals(faulted.getId());
            row.expect("ip_own_ka", beforeFault ? ofReactor + ofFeeder : expected.get(element));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 20})
    void aFaultAtAWindGeneratorHasNoUnitTransformerBeforeIt(int idleBuses) {
        Bus low = parts.bus(0.69);
        Bus high = parts.bus(20);
        IntStream.range(0, idleBuses).forEach(i -> parts.bus(20));
        Feeder one = parts.feeder(high);
        Feeder other = parts.feeder(high);
        Transformer transformer = parts.transformer(high, low, "Dyn5");
        transformer.setCorrection(Correction.NONE);
        AsynchronousGenerator generator = parts.windGenerator(transformer);
        generator.setSrMva(1.5);

        generator.setLockedRotorRatio(5.0);

        var plates = new Plates(parts.network, true, low);
        Complex grid = plates.feeder(one, false)
                .inverse()
                .plus(plates.feeder(other, false).inverse())
                .inverse();
        Complex outside = grid.times(1.0 / (20 * 20))
                .plus(plates.pair(transformer, 0, 1, false))
                .times(0.69 * 0.69);
        Complex own = Plates.split(0.69 * 0.69 / (5 * 1.5), 0.1);
        Complex siemens = outside.inverse().plus(own.inverse().times(NodalSumsTest.mu(1.1 * 5)));
        Row.run(parts.network).get(0).expect("ib_ka", plates.sourceKv() * siemens.abs());
    }

    @Test
    void aStaticExciterOfUnknownCeilingIsAnnounced() throws DataException {
        SynchronousMachine machine = parts.generator(parts.bus(20));
        machine.setExcitation(Excitation.STATIC);
        machine.setExcitationSeries(null);
        assertTrue(
                Calculator.named(Calculator.DEFAULT_ID)
                        .run(Row.request(parts.network, "quantities ib"))
                        .findings()
                        .stream()
                        .anyMatch(finding -> finding.attribute().equals("excitationSeries")));
    }

    private static double peak(Plates plates, Complex ohm) {
        return FeedingTest.kappa(ohm.re() / ohm.im()) * Math.sqrt(2) * plates.sourceKv() / ohm.abs();
    }
}
