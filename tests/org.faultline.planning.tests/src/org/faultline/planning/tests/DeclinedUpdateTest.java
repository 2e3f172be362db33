package org.faultline.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.junit.jupiter.api.Test;

/** Cases of a sweep in which an update of the base solution would miss something. */
class DeclinedUpdateTest {
    private static final Calculator SWEEP = Calculator.named("sweep");

    /** I"k1 = √3·1.1·20 kV/|2·j1 Ω + j3 Ω|. */
    @Test
    void aClosureEarthsTheFaultThroughASectionThatHoldsNone() throws DataException {
        Network network = twoBuses("earthed=false");
        RandomNetwork.add(network, "Equivalent", "QB", "bus=B rOhm=0 xOhm=2 r0Ohm=0 x0Ohm=3");
        RandomNetwork.add(network, "Switch", "S", "fromBus=A toBus=B closed=false");
        Result result = SWEEP.run(
                new Request(network).with("over", "closures").with("at", "A").with("fault", "k1"));
        assertEquals(Math.sqrt(3) * 22 / 5, result.table().number(0, "highest_ka"), 1e-9);
    }

    /** Beyond the capacitor, j2 Ω − j3 Ω is left when the source there goes. */
    @Test
    void anOutageThatLeavesACapacitiveImpedanceGivesTheMethodsWarning() throws DataException {
        Network network = twoBuses("");
        RandomNetwork.add(network, "Equivalent", "QB", "bus=B rOhm=0 xOhm=0.5");
        RandomNetwork.add(network, "SeriesImpedance", "C", "fromBus=A toBus=B rOhm=0 xOhm=-3");
        Result result = SWEEP.run(new Request(network).with("at", "B").with("only", "QB"));
        assertTrue(
                result.findings().stream().anyMatch(finding -> finding.message().matches(".*capacitive.*'QB out'")));
    }

    static Network twoBuses(String earthing) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        for (String id : List.of("A", "B")) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId(id);
            bus.setUnKv(20.0);
            network.getBuses().add(bus);
        }
        RandomNetwork.add(network, "Equivalent", "QA", "bus=A rOhm=0 xOhm=2 " + earthing);
        return network;
    }
}
