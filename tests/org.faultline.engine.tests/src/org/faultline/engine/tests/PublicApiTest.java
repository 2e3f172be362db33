package org.faultline.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
import org.faultline.model.network.Demand;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Switch;
import org.faultline.model.network.ThreeWindingTransformer;
import org.faultline.model.network.Transformer;
import org.faultline.numerics.Complex;
import org.faultline.study.Doubt;
import org.faultline.study.Impedance;
import org.faultline.study.Location;
import org.faultline.study.SettingException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What another bundle can do with the engine. Changed rules are held against a network with the same change in its data. */
class PublicApiTest {
    private static final NetworkRules DOUBLED = (element, sequence, usual) ->
            usual == Impedance.OPEN ? usual : Impedance.ofOhm(2 * usual.rOhm(), 2 * usual.xOhm());

    private static final NetworkRules OUT = new NetworkRules() {
        @Override
        public Impedance impedance(Element element, Sequence sequence, Impedance usual) {
            return Impedance.OPEN;
        }

        @Override
        public double sourceCurrentKa(Element source, double usualKa) {
            return 0;
        }
    };
    private static final NetworkRules NOMINAL = new NetworkRules() {
        @Override
        public Impedance impedance(Element element, Sequence sequence, Impedance usual) {
            return usual;
        }

        @Override
        public double preFaultKv(Location place, double usualKv) {
            return place.bus().getUnKv() / Math.sqrt(3);
        }
    };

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
        FaultNetwork usual = network(net, rules, Option.UNBALANCED);
        List<FaultNetwork> changed = List.of(
                usual.changing(List.of((Element) net.get("R")), DOUBLED)
                        .changing(List.of((Element) net.get("T")), DOUBLED)
                        .changing(List.of((Element) net.get("Q")), OUT),
                usual.with((element, sequence, own) -> (element.getId().equals("Q")
                                ? OUT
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

    /** Units, three-winding transformers with unequal ratios, converters, bay switches, and parts that are cut off. */
    @ParameterizedTest
    @ValueSource(strings = {"iec-test-network", "iec-power-station", "iec-wind-plant", "gb-132-33-11kv"})
    void eachOutageEqualsThatOfTheData(String example) throws DataException {
        TestNetwork net = TestNetwork.example(example);
        boolean isBalanced = example.equals("iec-wind-plant");
        Option[] options = isBalanced ? new Option[] {Option.UNCORRECTED} : Option.values();
        FaultNetwork usual = network(net, "iec60909", options).with(NOMINAL);
        int compared = 0;
        for (Element element : net.network.getElements()) {
            if (element instanceof Switch || !element.isInService()) {
                continue;
            }
            TestNetwork twin = TestNetwork.example(example).set(element.getId(), "inService", false);
            FaultNetwork expected = network(twin, "iec60909", options).with(NOMINAL);
            FaultNetwork changed = usual.changing(List.of(element), OUT);
            for (Bus bus : net.network.getBuses()) {
                for (String kind : isBalanced ? List.of("k3") : List.of("k3", "k1")) {
                    Location place = Location.of((Bus) twin.get(bus.getId()));
                    FaultSolution wanted = expected.solve(Contact.of(place, kind));
                    FaultSolution found = changed.solve(Contact.of(Location.of(bus), kind));
                    String what = kind + " at " + bus.getId() + " without " + element.getId();
                    // IEC 60909-0 lets motors alone feed nothing, but rules may want just their share.
                    if (!Double.isNaN(wanted.faultKa(place).largest())) {
                        assertEquals(
                                wanted.faultKa(place).largest(),
                                found.faultKa(Location.of(bus)).largest(),
                                1e-7,
                                what);
                        for (Bus other : net.network.getBuses()) {
                            assertEquals(
                                    wanted.voltageKv((Bus) twin.get(other.getId()))
                                            .largest(),
                                    found.voltageKv(other).largest(),
                                    1e-6,
                                    what + ", " + other.getId());
                        }
                        compared++;
                    }
                }
            }
        }
        assertTrue(compared > 10);
    }

    @Test
    void rulesHoldInsideUnitsAndAskOnceForAllOfThem() throws DataException {
        TestNetwork net = TestNetwork.example("iec-test-network");
        TestNetwork twin = TestNetwork.example("iec-test-network");
        twin.network.getElements().stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .forEach(line -> line.setLengthKm(2 * line.getLengthKm()));
        var three = (ThreeWindingTransformer) twin.get("T3");
        twin.set(
                "T3",
                "srHvMvMva",
                three.getSrHvMvMva() / 2,
                "srHvLvMva",
                three.getSrHvLvMva() / 2,
                "srMvLvMva",
                three.getSrMvLvMva() / 2);
        List<Element> asked = new ArrayList<>();
        FaultNetwork changed = network(net, "iec60909").with((element, sequence, usual) -> {
            asked.add(element);
            return element instanceof Line || element == net.get("T3")
                    ? DOUBLED.impedance(element, sequence, usual)
                    : usual;
        });
        for (Bus bus : net.network.getBuses()) {
            List<Table> tables = twin.run("iec60909", "at=" + bus.getId(), "table=buses", "table=voltages")
                    .tables();
            FaultSolution solution = changed.solve(Contact.of(Location.of(bus), "k3"));
            assertEquals(
                    tables.get(0).number(0, "ikss_ka"),
                    solution.faultKa(Location.of(bus)).largest(),
                    1e-7,
                    bus.getId());
            assertEquals(
                    tables.get(1).number(0, "u_l1_kv"),
                    solution.voltageKv((Bus) net.get(tables.get(1).text(0, "id")))
                            .line(1)
                            .abs(),
                    1e-6,
                    bus.getId());
        }
        assertEquals(1, Collections.frequency(asked, net.get("L1")));
    }

    /** Each update on top of another once took several times as long as the last. */
    @Test
    void aLongChainOfChangesIsQuickAndSoAreManyFaultsWithConverters() throws DataException {
        var net = new TestNetwork();
        net.add("Equivalent", "Grid", "bus", net.bus("0", 11), "rOhm", 0.0, "xOhm", 1.0);
        for (int i = 1; i <= 40; i++) {
            net.bus("" + i, 11);
            net.line("L" + i, "" + (i - 1), "" + i, 1, new Complex(0, 0.1), new Complex(0, 0.3));
        }
        net.add("ConverterUnit", "PV", "bus", net.get("0"), "urKv", 11.0, "srMva", 11 * Math.sqrt(3), "iskPu", 1.5);
        FaultNetwork usual = network(net, "iec60909");
        assertTimeoutPreemptively(Duration.ofSeconds(60), () -> {
            FaultNetwork chain = usual;
            for (int doubled = 1; doubled <= 20; doubled++) {
                chain = chain.changing(List.of((Element) net.get("L" + doubled)), DOUBLED);
                for (int i = 1; i <= 40; i++) {
                    Location place = Location.of((Bus) net.get("" + i));
                    FaultSolution solution = chain.solve(Contact.of(place, "k3"));
                    double ka = (12.1 / Math.sqrt(3) + 1.5) / (1 + 0.1 * (i + Math.min(i, doubled)));
                    assertEquals(ka, solution.faultKa(place).largest(), 1e-9);
                    assertEquals(
                            ka, solution.currentKa((Element) net.get("L1"), 0).largest(), 1e-9);
                }
            }
        });
    }

    @Test
    void aTieOfAlmostNoImpedanceIsOpenedWithNoLossOfDigits() throws DataException {
        TestNetwork net = twoBuses();
        Element tie = net.add(
                "SeriesImpedance", "Tie", "fromBus", net.get("A"), "toBus", net.get("B"), "rOhm", 0.0, "xOhm", 1e-8);
        Location place = Location.of((Bus) net.get("B"));
        assertEquals(
                3,
                network(net, "iec60909")
                        .changing(List.of(tie), OUT)
                        .impedance(place, Sequence.POSITIVE)
                        .xOhm(),
                1e-9);
    }

    @Test
    void rulesAddAndRemoveEarthPaths() throws DataException {
        TestNetwork net = twoBuses();
        Location place = Location.of((Bus) net.get("B"));
        List<Element> grid = List.of((Element) net.get("Grid"));
        FaultNetwork unearthed = network(net, "iec60909", Option.UNBALANCED)
                .changing(grid, (element, sequence, usual) -> sequence == Sequence.ZERO ? Impedance.OPEN : usual);
        assertSame(Impedance.OPEN, unearthed.impedance(place, Sequence.ZERO));
        assertEquals(0, unearthed.solve(Contact.of(place, "k1")).faultKa(place).largest(), 1e-9);
        FaultNetwork earthed = unearthed.changing(
                grid, (element, sequence, usual) -> sequence == Sequence.ZERO ? Impedance.ofOhm(30, 0) : usual);
        assertEquals(
                Math.sqrt(3) * 12.1 / Math.hypot(30, 3 + 3 + 6),
                earthed.solve(Contact.of(place, "k1")).faultKa(place).largest(),
                1e-9);
        // Arithmetic on what is open leaves it open.
        assertSame(
                Impedance.OPEN,
                unearthed
                        .with((element, sequence, usual) -> Impedance.ofOhm(0, usual.xOhm()))
                        .impedance(place, Sequence.ZERO));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iec60909", "g74"})
    void rulesPassOverWhatIsDeadOrOutOfReach(String rules) throws DataException {
        TestNetwork net = twoBuses();
        List<Location> places = Stream.of((Bus) net.get("B"), net.bus("Dead", 11), net.bus("Off", 11))
                .map(Location::of)
                .toList();
        net.set("Off", "inService", false).bus("Far", 11);
        net.bus("Farther", 11);
        Element far = net.line("Unreached", "Far", "Farther", 1, new Complex(0, 1), new Complex(0, 3));
        FaultNetwork usual = FaultNetwork.of(rules, net.request(), places, new Findings(), Option.UNBALANCED);
        assertTrue(Double.isNaN(usual.impedance(far, Sequence.ZERO).xOhm()));
        FaultNetwork own =
                usual.with((element, sequence, given) -> element instanceof Line ? Impedance.ofOhm(0, 5) : given);
        assertEquals(
                5 + usual.impedance((Element) net.get("Grid"), Sequence.ZERO).xOhm(),
                own.impedance(places.get(0), Sequence.ZERO).xOhm(),
                1e-9);
        assertEquals(5, own.impedance((Element) net.get("L"), Sequence.POSITIVE).xOhm(), 1e-9);
        assertEquals(List.of("not-supplied"), codes(own, places.get(1)));
        assertEquals(List.of("out-of-service"), codes(own, places.get(2)));
        assertEquals(List.of("not-supplied"), codes(own.changing(List.of((Element) net.get("L")), OUT), places.get(0)));
    }

    /** A short circuit bypasses the load, so the feeder's inner voltage drives it through whatever is left in series. */
    @Test
    void onALoadFlowAnElementGoesWithItsCurrent() throws DataException {
        var net = new TestNetwork();
        net.feeder("Grid", net.bus("A", 33), new Complex(0, 2), new Complex(0, 2), 1);
        Location place = Location.of(net.bus("B", 11));
        List<Element> both = Stream.of("T1", "T2")
                .map(id -> net.add(
                        "Transformer",
                        id,
                        "hvBus",
                        net.get("A"),
                        "lvBus",
                        net.get("B"),
                        "urHvKv",
                        33.0,
                        "urLvKv",
                        11.0,
                        "srMva",
                        10.89,
                        "ukrPercent",
                        10.0,
                        "urrPercent",
                        0.0,
                        "vectorGroup",
                        "Dyn11"))
                .toList();
        net.add("Load", "Town", "bus", net.get("B"), "pMw", 12.0, "qMvar", 6.0, "demand", Demand.STATIC);
        FaultNetwork usual = network(net, "g74");
        double ka = net.table("g74", "at=B").number(0, "ikss_ka");
        FaultSolution one = usual.changing(both.subList(0, 1), OUT).solve(Contact.of(place, "k3"));
        assertEquals(ka * 7 / 12, one.faultKa(place).largest(), 1e-7);
        assertEquals(0, one.currentKa(both.get(0), 0).largest(), 1e-7);
        assertEquals(ka * 7 / 12 / 3, one.currentKa(both.get(1), 0).largest(), 1e-7);
        assertEquals(
                -30,
                Math.IEEEremainder(
                        one.currentKa(both.get(1), 0).line(1).degrees()
                                - one.faultKa(place).line(1).degrees(),
                        360),
                1e-6);
        assertEquals(
                ka * 7 / 22,
                usual.changing(both, DOUBLED)
                        .changing(both.subList(1, 2), OUT)
                        .solve(Contact.of(place, "k3"))
                        .faultKa(place)
                        .largest(),
                1e-7);
        assertEquals(List.of("not-supplied"), codes(usual.changing(both, OUT), place));
        assertEquals(List.of("not-supplied"), codes(usual.changing(List.of((Element) net.get("Grid")), OUT), place));
    }

    @Test
    void aSwitchHasNoImpedanceAndTwoOpposedCurrents() throws DataException {
        TestNetwork net = twoBuses();
        Location place = Location.of(net.bus("C", 11));
        Element breaker = net.add("Switch", "CB", "fromBus", net.get("B"), "toBus", net.get("C"), "closed", true);
        FaultNetwork network = network(net, "iec60909");
        FaultSolution solution = network.solve(Contact.of(place, "k3"));
        assertEquals(0, network.impedance(breaker, Sequence.POSITIVE).xOhm());
        assertEquals(
                -12.1 / Math.sqrt(3) / 3, solution.currentKa(breaker, 0).line(1).im(), 1e-9);
        assertEquals(
                12.1 / Math.sqrt(3) / 3, solution.currentKa(breaker, 1).line(1).im(), 1e-9);
        assertRefused("CB", () -> network.changing(List.of(breaker), OUT));
        assertRefused(
                "CB",
                () -> FaultNetwork.of("iec60909", net.request(), List.of(new Location(breaker, 0)), new Findings()));
    }

    @Test
    void wrongUseIsRefusedByName() throws DataException {
        TestNetwork net = TestNetwork.doubleCircuit();
        TestNetwork copy = TestNetwork.doubleCircuit();
        FaultNetwork network = network(net, "iec60909", Option.UNBALANCED);
        Location place = Location.of((Bus) net.get("B"));
        FaultSolution solution = network.solve(Contact.of(place, "k3"));
        var foreign = (Element) copy.get("P");
        assertRefused("P belongs", () -> network.changing(List.of(foreign), OUT));
        assertRefused("P belongs", () -> network.impedance(foreign, Sequence.POSITIVE));
        assertRefused("P belongs", () -> solution.currentKa(foreign, 0));
        assertRefused("A belongs", () -> solution.voltageKv((Bus) copy.get("A")));
        assertRefused("B belongs", () -> FaultNetwork.of("iec60909", copy.request(), List.of(place), new Findings()));
        assertRefused(
                "P has no place",
                () -> FaultNetwork.of("iec60909", copy.request(), List.of(new Location(foreign, 1.5)), new Findings()));
        assertRefused("P has no terminal", () -> solution.currentKa((Element) net.get("P"), 2));
        assertRefused("lies at A", () -> solution.faultKa(Location.of((Bus) net.get("A"))));
        assertRefused(
                "finite",
                () -> new Contact(
                        List.of(new Conductor(place, 1)), Impedance.ofOhm(0, 0), Impedance.ofOhm(Double.NaN, 0)));
        assertRefused("QA NaN", () -> network.with((element, sequence, usual) -> Impedance.ofOhm(Double.NaN, 1))
                .solve(Contact.of(place, "k3")));
        assertRefused("lines of M", () -> network.with(
                        (element, sequence, usual) -> element instanceof Line ? Impedance.ofOhm(1, 16) : usual)
                .solve(Contact.of(place, "k1")));
    }

    /** A source of j1 Ω at A, and a line of j2 Ω to B, with j6 Ω in the zero sequence. */
    private static TestNetwork twoBuses() {
        var net = new TestNetwork();
        net.feeder("Grid", net.bus("A", 11), new Complex(0, 1), new Complex(0, 1), 1.1);
        net.bus("B", 11);
        net.line("L", "A", "B", 1, new Complex(0, 2), new Complex(0, 6));
        return net;
    }

    private static List<String> codes(FaultNetwork network, Location place) {
        FaultSolution solution = network.solve(Contact.of(place, "k3"));
        assertTrue(Double.isNaN(solution.faultKa(place).largest()));
        return solution.notes().doubts().stream().map(Doubt::code).toList();
    }

    private static void assertRefused(String words, Executable use) {
        String message = assertThrows(IllegalArgumentException.class, use).getMessage();
        assertTrue(message.contains(words), message);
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
