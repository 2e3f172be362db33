package org.faultline.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Load;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Calculator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ids in networks that a program has built, which no reader has checked. */
class IdTest {
    private final Network network = NetworkFactory.eINSTANCE.createNetwork();

    @ParameterizedTest
    @ValueSource(ints = {0, 3996, 30_000})
    void findsRepeatedAndMissingIdsAtAnyDistance(int between) {
        Bus first = bus("Aa");
        // "BB" has the hash code of "Aa".
        bus("BB");
        IntStream.range(0, between).forEach(index -> bus("bus-" + index));
        bus(" ").setName("Nameless");
        Load load = NetworkFactory.eINSTANCE.createLoad();
        load.setId("Aa");
        load.setBus(first);
        network.getElements().add(load);
        network.setFrequencyHz(50.0);

        var findings = new Findings();
        Calculator.validate(network, findings);

        assertEquals(
                List.of("|a Bus named 'Nameless' has no id", "Aa|is used more than once"),
                findings.list().stream()
                        .map(finding -> finding.id() + "|" + finding.message())
                        .toList());
    }

    private Bus bus(String id) {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId(id);
        bus.setUnKv(20.0);
        network.getBuses().add(bus);
        return bus;
    }
}
