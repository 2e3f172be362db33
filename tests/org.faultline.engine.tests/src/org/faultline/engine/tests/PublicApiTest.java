package org.faultline.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.faultline.engine.Conductor;
import org.faultline.engine.FaultEvent.Break;
import org.faultline.engine.FaultEvent.Contact;
import org.faultline.engine.FaultNetwork;
import org.faultline.engine.FaultNetwork.Option;
import org.faultline.engine.FaultSolution;
import org.faultline.engine.NetworkRules;
import org.faultline.engine.Sequence;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.ConverterUnit;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Transformer;
import org.faultline.study.Impedance;
import org.faultline.study.Location;
import org.faultline.study.SettingException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What another bundle can do with the engine. Changed rules are held against a network with the same change in its data. */
class PublicApiTest {
    private static final NetworkRules DOUBLED = (element, sequence, usual) ->
            usual == Impedance.OPEN ? usual : Impedance.ofOhm(2 * usual.rOhm(), 2 * usual.xOhm());

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @Test
    void anElementHasItsImpedancesWithAndWithoutCorrection() throws DataException {
        TestNetwork net = TestNetwork.doubleCircuit();
        net.bus("LV", 33);
        Element transformer = net.add(
                "Transformer",
                "T",
                "hvBus",
                net.get("B"),
                "lvBus",
                net.get("LV"),
                "urHvKv",
                132.0,
                "urLvKv",
                33.0,
                "srMva",
                60.0,
                "ukrPercent",
                12.0,
                "urrPercent",
                0.0,
                "x0x1",
                0.9,
                "r0r1",
                1.0,
                "vectorGroup",
                "Dyn11");
        FaultNetwork plain = network(net, "iec60909", Option.UNCORRECTED, Option.UNBALANCED);
        double ohm = 0.12 * 132 * 132 / 60;
        assertEquals(ohm, plain.impedance(transformer, Sequence.POSITIVE).xOhm(), 1e-9);
        assertEquals(0.9 * ohm / 16, plain.impedance(transformer, Sequence.ZERO).xOhm(), 1e-9);
        // IEC 60909-0, 6.3.3, (12a).
        assertEquals(
                ohm * 0.95 * 1.1 / (1 + 0.6 * 0.12),
                network(net, "iec60909")
                        .impedance(transformer, Sequence.POSITIVE)
                        .xOhm(),
                1e-9);
        assertEquals(48, plain.impedance((Element) net.get("P"), Sequence.ZERO).xOhm(), 1e-9);
        assertEquals(
                22.2779,
                plain.impedance(Location.of((Bus) net.get("B")), Sequence.ZERO).xOhm(),
                1e-4);
        assertSame(Impedance.OPEN, plain.impedance((Element) net.get("M"), Sequence.ZERO));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aChangeEqualsTheSameChangeOfTheData(int seed) throws DataException {
        TestNetwork net = new RandomCorridor(4000 + seed, false).net;
        TestNetwork twin = new RandomCorridor(4000 + seed, false).net;
        String rules = seed % 2 == 0 ? "iec60909" : "g74";
        var line = (Line) twin.get("R");
        twin.set(
                "R",
                "rOhmPerKm",
                2 * line.getROhmPerKm(),
                "xOhmPerKm",
                2 * line.getXOhmPerKm(),
                "r0OhmPerKm",
                2 * line.getR0OhmPerKm(),
                "x0OhmPerKm",
                2 * line.getX0OhmPerKm());
        var unit = (Transformer) twin.get("T");
        twin.set("T", "srMva", unit.getSrMva() / 2).set("Q", "inService", false, "earthed", false);
        NetworkRules out = (element, sequence, usual) -> Impedance.OPEN;
        FaultNetwork usual = network(net, rules, Option.UNBALANCED);
        List<FaultNetwork> changed = List.of(
                usual.changing(List.of((Element) net.get("R")), DOUBLED)
                        .changing(List.of((Element) net.get("T")), DOUBLED)
                        .changing(List.of((Element) net.get("Q")), out),
                usual.with((element, sequence, own) -> (element.getId().equals("Q")
                                ? out
                                : List.of("R", "T").contains(element.getId())
                                        ? DOUBLED
                                        : (NetworkRules) (a, b, same) -> same)
                        .impedance(element, sequence, own)));
        for (String kind : List.of("k3", "k2", "k2e", "k1")) {
            for (String id : List.of("C", "F")) {
                Location place = Location.of((Bus) net.get(id));
                List<Table> tables = twin.run(
                                rules, "at=" + id, "fault=" + kind, "table=buses", "table=branches", "table=voltages")
                        .tables();
                for (FaultNetwork network :
                        Double.isNaN(tables.get(0).number(0, "ikss_ka")) ? List.<FaultNetwork>of() : changed) {
                    FaultSolution solution = network.solve(Contact.of(place, kind));
                    assertEquals(
                            tables.get(0).number(0, "ikss_ka"),
                            solution.faultKa(place).largest(),
                            1e-7);
                    assertEquals(
                            tables.get(1)
                                    .number(TestNetwork.row(tables.get(1), "id", "P", "terminal", "to"), "ikss_l2_ka"),
                            solution.currentKa((Element) net.get("P"), 1)
                                    .line(2)
                                    .abs(),
                            1e-7);
                    assertEquals(
                            tables.get(2).number(0, "u_l1_kv"),
                            solution.voltageKv((Bus) net.get("A")).line(1).abs(),
                            1e-6);
                }
            }
        }
    }

    @Test
    void rulesChooseTheVoltageAndWhatAConverterIs() throws DataException {
        var net = new TestNetwork();
        Location bus = Location.of(net.bus("A", 11));
        net.add("Equivalent", "Grid", "bus", net.get("A"), "rOhm", 0.0, "xOhm", 1.0);
        net.add("ConverterUnit", "PV", "bus", net.get("A"), "urKv", 11.0, "srMva", 11 * Math.sqrt(3), "iskPu", 1.5);
        FaultNetwork usual = network(net, "iec60909");
        assertEquals(
                12.1 / Math.sqrt(3) + 1.5,
                usual.solve(Contact.of(bus, "k3")).faultKa(bus).largest(),
                1e-9);
        FaultNetwork own = usual.with(new NetworkRules() {
            @Override
            public Impedance impedance(Element element, Sequence sequence, Impedance given) {
                return element instanceof ConverterUnit ? Impedance.ofOhm(0, 4) : given;
            }

            @Override
            public double preFaultKv(Location place, double usualKv) {
                return 6;
            }

            @Override
            public double sourceCurrentKa(Element source, double usualKa) {
                return 0;
            }
        });
        assertEquals(6 / 0.8, own.solve(Contact.of(bus, "k3")).faultKa(bus).largest(), 1e-9);
        assertEquals(
                -90,
                own.solve(Contact.of(bus, "k3"))
                        .faultKa(bus)
                        .sequence(Sequence.POSITIVE)
                        .degrees(),
                1e-9);
        FaultSolution dead =
                usual.with((element, sequence, given) -> Impedance.OPEN).solve(Contact.of(bus, "k3"));
        assertTrue(Double.isNaN(dead.faultKa(bus).largest()));
        assertEquals("place-not-live", dead.notes().doubts().get(0).code());
    }

    @Test
    void whatANetworkWasNotMadeForIsRefused() throws DataException {
        TestNetwork net = TestNetwork.doubleCircuit();
        FaultNetwork network = network(net, "iec60909");
        Location bus = Location.of((Bus) net.get("B"));
        assertThrows(IllegalStateException.class, () -> network.solve(Contact.of(bus, "k1")));
        assertThrows(
                IllegalArgumentException.class, () -> network.solve(Contact.of(new Location(net.get("P"), 0.5), "k3")));
        assertThrows(
                IllegalArgumentException.class, () -> network.with((element, sequence, usual) -> Impedance.ofOhm(0, 0))
                        .solve(Contact.of(bus, "k3")));
        assertThrows(IllegalArgumentException.class, () -> new Break(new Conductor(bus, 1)));
        assertThrows(SettingException.class, () -> network(net, "loadflow"));
        assertThrows(DataException.class, () -> network(net.set("P", "x0OhmPerKm", null), "g74", Option.UNBALANCED));
    }

    private static FaultNetwork network(TestNetwork net, String rules, Option... options) throws DataException {
        return FaultNetwork.of(
                rules,
                net.request(),
                net.network.getBuses().stream().map(Location::of).toList(),
                new Findings(),
                options);
    }
}
