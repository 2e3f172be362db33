package org.faultline.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Headroom against a hand calculation, and against the duty method run on a network with the plant in it. */
class HeadroomTest {
    private static final Calculator HEADROOM = Calculator.named("headroom");
    private static final String GENERATOR =
            "cosPhi=0.8 xdssPu=0.15 xdtPu=0.25 xdPu=2 xdsatPu=1.8 tdssS=0.03 tdtS=0.8 taS=0.1 rotor=cylindrical excitation=rotating excitationSeries=1";
    private static final String CONVERTER = "iskPu=1.2 isk2Pu=1.2 isk1Pu=1.2 ikMaxPu=1.2";

    /** IEC 60909-0, (34): a converter on the faulted bus adds its source current, so 2 kA is 1.2·S_r/(√3·20 kV). */
    @Test
    void aConverterFillsTheGapToTheLimit() throws DataException {
        Table table =
                HEADROOM.run(new Request(board(12)).with("type", "converter")).table();
        double exact = 2 * Math.sqrt(3) * 20 / 1.2;
        assertEquals(exact * (1 - 0.5e-4), table.number(0, "headroom_mva"), exact * 0.5e-4 + 1e-9);
        assertEquals("A", table.text(0, "binding"));
        assertEquals(100 * 10 / 12.0, table.number(0, "loading_percent"), 1e-9);
    }

    @Test
    void aTypeFromTheNetworkKeepsItsPerUnitData() throws DataException {
        Network network = board(12);
        RandomNetwork.add(
                network,
                "ConverterUnit",
                "BESS",
                "bus=A inService=false count=3 srMva=2 urKv=20 iskPu=2 isk2Pu=1 isk1Pu=1");
        assertEquals(
                2 * Math.sqrt(3) * 20 / 2,
                HEADROOM.run(new Request(network).with("type", "BESS")).table().number(0, "headroom_mva"),
                0.004);
        assertEquals(
                2 * Math.sqrt(3) * 20 / 4,
                HEADROOM.run(new Request(network).with("type", "BESS").with("plant", "iskPu=4"))
                        .table()
                        .number(0, "headroom_mva"),
                0.002);
        assertEquals(2, network.getElements().size());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void plantOfThatSizePassesAndALittleMoreDoesNot(int seed) throws DataException {
        Network network = new RandomNetwork(seed).rated().network;
        String type = seed % 2 == 0 ? "generator" : "converter";
        assertTrue(assertAgainstDuty(network, type, "iec60909") > 5);
    }

    @Test
    void holdsOnG74CurrentsWithSwitchgear() throws DataException {
        Network network = SweepTest.example();
        new Changes(network, new Findings()).applyScenario("split-11kv");
        assertTrue(assertAgainstDuty(network, "generator", "g74") > 5);
    }

    @Test
    void thereIsNoneWhereALimitIsPassedAlready() throws DataException {
        Table table = HEADROOM.run(new Request(board(9))).table();
        assertEquals(0, table.number(0, "headroom_mva"));
        assertTrue(table.text(0, "note").contains("already"));
    }

    @Test
    void saysWhenNothingBinds() throws DataException {
        Table table = HEADROOM.run(new Request(board(12)).with("most", "1")).table();
        assertTrue(Double.isNaN(table.number(0, "headroom_mva")));
        assertEquals("nothing binds up to 1 MVA", table.text(0, "note"));
    }

    /** G74 finds no fault current beside a converter that is very much larger than the network. */
    @Test
    void aCheckThatLosesItsValueDoesNotCountAsMet() throws DataException {
        Network network = board(12);
        network.getElements().clear();
        Bus source = NetworkFactory.eINSTANCE.createBus();
        source.setId("S");
        source.setUnKv(20.0);
        network.getBuses().add(source);
        RandomNetwork.add(network, "Equivalent", "Q", "bus=S rOhm=0.1 xOhm=2 earthed=false");
        RandomNetwork.add(network, "SeriesImpedance", "Z", "fromBus=S toBus=A rOhm=2 xOhm=0.1");
        Request request = new Request(network).with("type", "converter").with("currents", "g74");
        Table table =
                HEADROOM.run(request.with("most", "1000000").with("at", "S")).table();
        assertTrue(table.text(0, "note").contains("the check limit-k3 of A has no value"), table.text(0, "note"));
    }

    /** The earth fault governs here, so a search on the other faults alone would give too much. */
    @Test
    void refusesPlantThatLacksTheDataOfAFault() {
        Network network = board(12);
        network.getElements().clear();
        network.getBuses().get(0).setPeakWithstandKa(32.0);
        RandomNetwork.add(network, "Feeder", "Q", "bus=A ikssMaxKa=10 rxMax=0.1 x0x1Max=0.5 r0x0Max=0.1");
        Request request = new Request(network).with("type", "converter").with("plant", "isk1Pu=");
        assertTrue(assertThrows(DataException.class, () -> HEADROOM.run(request))
                .getMessage()
                .contains("isk1Pu"));
    }

    /** G74 needs no source current of a converter, as IEC 60909-0 does. */
    @Test
    void needsOnlyTheDataOfTheChosenCurrents() throws DataException {
        Network network = board(12);
        RandomNetwork.add(network, "ConverterUnit", "PV", "bus=A srMva=5 urKv=20");
        assertEquals(1, assertAgainstDuty(network, "generator", "g74"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void aDeadBusHasNone(String currents) throws DataException {
        Network network = board(12);
        for (String id : List.of("dead", "out")) {
            Bus bus = EcoreUtil.copy(network.getBuses().get(0));
            bus.setId(id);
            bus.setInService(id.equals("dead"));
            network.getBuses().add(bus);
        }
        Table table =
                HEADROOM.run(new Request(network).with("currents", currents)).table();
        assertEquals(
                List.of("", "not-supplied:no-current", "out-of-service:no-current"),
                IntStream.range(0, 3).mapToObj(row -> table.text(row, "doubts")).toList());
    }

    @Test
    void anIslandWithNoLoadFlowHasNone() throws DataException {
        Network network = board(12);
        Bus bus = EcoreUtil.copy(network.getBuses().get(0));
        bus.setId("island");
        network.getBuses().add(bus);
        ConverterUnit plant = NetworkFactory.eINSTANCE.createConverterUnit();
        plant.setId("PV");
        plant.setBus(bus);
        plant.setSrMva(1.0);
        plant.setUrKv(20.0);
        network.getElements().add(plant);
        Table table = HEADROOM.run(new Request(network).with("currents", "g74")).table();
        assertEquals("no-slack:not-calculated", table.text(1, "doubts"));
    }

    @Test
    void refusesWhatGivesNoAnswer() {
        Network unrated = board(12);
        unrated.getBuses().get(0).setLimitK3Ka(null);
        assertTrue(assertThrows(DataException.class, () -> HEADROOM.run(new Request(unrated)))
                .getMessage()
                .contains("rating or a design limit"));
        assertTrue(assertThrows(DataException.class, () -> HEADROOM.run(new Request(board(12)).with("type", "Q")))
                .getMessage()
                .contains("'Q'"));
        assertTrue(
                assertThrows(DataException.class, () -> HEADROOM.run(new Request(board(12)).with("plant", "xdssPu=")))
                        .getMessage()
                        .contains("xdssPu"));
    }

    @Test
    void explainsTheDutyThatBinds() throws DataException {
        List<Derivation> derivations =
                HEADROOM.explain(new Request(board(12)).with("at", "A")).derivations();
        assertTrue(derivations.get(1).title().startsWith("With that plant")
                && derivations.get(1).title().endsWith(": A"));
    }

    /** It gives the number of buses that have a headroom. */
    private static int assertAgainstDuty(Network network, String type, String currents) throws DataException {
        Table table = HEADROOM.run(new Request(network).with("type", type).with("currents", currents))
                .table();
        int count = 0;
        for (int row = 0; row < table.rowCount(); row++) {
            double mva = table.number(row, "headroom_mva");
            if (mva > 0) {
                Bus bus = network.getBuses().get(row);
                assertFalse(duty(network, bus, type, mva, currents).hasViolation(), bus.getId());
                Table beyond = duty(network, bus, type, mva * 1.0001, currents).table();
                int binding = row;
                assertTrue(IntStream.range(0, beyond.rowCount())
                        .anyMatch(each -> beyond.text(each, "id").equals(table.text(binding, "binding"))
                                && beyond.text(each, "check").equals(table.text(binding, "check"))
                                && beyond.text(each, "verdict").equals("exceeded")));
                count++;
            }
        }
        return count;
    }

    private static Result duty(Network network, Bus bus, String type, double mva, String currents)
            throws DataException {
        Network copy = EcoreUtil.copy(network);
        boolean isGenerator = type.equals("generator");
        RandomNetwork.add(
                copy,
                isGenerator ? "SynchronousMachine" : "ConverterUnit",
                "added",
                "bus=" + bus.getId() + " srMva=" + mva + " urKv=" + bus.getUnKv() + " "
                        + (isGenerator ? GENERATOR : CONVERTER));
        return Calculator.named("duty")
                .run(new Request(copy).with("currents", currents).with("table", "checks"));
    }

    /** A 20 kV busbar with 10 kA. */
    private static Network board(double limitKa) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId("A");
        bus.setUnKv(20.0);
        bus.setLimitK3Ka(limitKa);
        network.getBuses().add(bus);
        RandomNetwork.add(network, "Feeder", "Q", "bus=A ikssMaxKa=10 rxMax=0.1 earthed=false");
        return network;
    }
}
