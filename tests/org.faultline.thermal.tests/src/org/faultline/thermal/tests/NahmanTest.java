package org.faultline.thermal.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Branch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.model.network.SynchronousMachine;
import org.faultline.study.Calculator;
import org.faultline.study.Derivation;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables 1 and 2 of Nahman and Stojanović, for durations of 0.1 s to 1 s. They are in kA at the generator's voltage. */
class NahmanTest {
    /** The rows I_n, by (22). */
    @ParameterizedTest
    @CsvSource({
        "1, K1, 78.333 69.495 64.416 60.681 57.718 55.287 53.256 51.54 50.07 48.81",
        "1, K2, 38.874 34.798 32.200 30.485 29.306 28.460 27.829 27.34 26.96 26.65",
        "1, K3, 20.626 18.956 18.357 18.049 17.863 17.737 17.647 17.58 17.53 17.48",
        "2, K1, 117.29 104.12 96.272 90.486 85.942 82.269 79.248 76.73 74.61 72.81",
        "2, K2, 69.518 63.636 59.314 56.102 53.679 51.821 50.369 49.21 48.28 47.51",
        "2, K3, 47.327 41.715 39.029 37.539 36.606 35.969 35.508 35.16 34.88 34.66"
    })
    void shortFormGivesThePapersValues(int sample, String bus, String row) throws DataException {
        assertRow(sample, bus, row, "ith_nahman_generator_ka", 0.001);
    }

    /** The rows I_th, from Park's equations, which (6) only approximates. */
    @ParameterizedTest
    @CsvSource({
        "1, K1, 70.803 64.462 59.514 55.722 52.406 49.471 47.083 45.00 43.18 41.59",
        "1, K2, 39.742 35.276 32.254 30.226 28.593 27.358 26.356 25.51 24.80 24.19",
        "1, K3, 21.742 19.879 18.879 18.274 17.778 17.393 17.038 16.76 16.51 16.28",
        "2, K1, 108.62 98.020 90.138 84.162 78.724 74.305 70.762 67.61 64.96 62.63",
        "2, K2, 71.061 63.959 58.925 55.243 52.046 49.572 47.603 45.95 44.54 43.29",
        "2, K3, 49.024 43.342 40.172 38.198 36.662 35.473 34.537 33.76 33.12 32.50"
    })
    void exactIntegralComesNearParksModel(int sample, String bus, String row) throws DataException {
        assertRow(sample, bus, row, "ith_integral_generator_ka", 0.07);
    }

    @Test
    void currentsAtTheFaultAreReferredByTheRatedRatio() throws DataException {
        Table table = run(new Request(sample(1)).with("at", "K2")).table();
        assertEquals(26.65 * 15.75 / 242, table.number(0, "ith_nahman_ka"), 0.001);
    }

    @Test
    void warnsWhereMAndNFallShort() throws DataException {
        Request request = new Request(sample(1)).with("at", "K1", "K3").with("tk", "0.5");
        Result result = run(request);
        assertEquals(
                List.of("K1"),
                result.findings().stream()
                        .filter(finding -> finding.attribute().equals("ith_ka"))
                        .map(Finding::id)
                        .toList());
        assertEquals(
                Calculator.named("iec60909").run(request).table().number(0, "ith_ka"),
                result.table().number(0, "ith_ka"));
    }

    /** The network beyond the line is meshed, with two feeders, and a motor hangs on the generator's bus. */
    @ParameterizedTest
    @CsvSource({"K2, 29.306", "K3, 17.863"})
    void theUnitsOwnPartIsThePapersWhateverElseFeedsTheFault(String bus, double ka) throws DataException {
        Network network = sample(1);
        String end = network.getBuses().get(3).getId();
        add(
                network,
                "Feeder Q bus=" + end + " ikssMaxKa=10",
                "Feeder R bus=" + end + " ikssMaxKa=5",
                "Motor M bus=K1 prMw=5 urKv=15.75 irKa=0.22 lockedRotorRatio=5 rx=0.1");
        Request request = new Request(network).with("at", bus).with("tk", "0.5");
        assertEquals(ka, run(request).table().number(0, "ith_nahman_generator_ka"), 0.001 * ka);
        assertEquals(
                ka * 15.75 / 242, run(request.with("table", "machines")).table().number(0, "ith_nahman_ka"), 0.001);
    }

    /** The unit has I' = 33.624 kA, I"0 = 45.396 kA and T_a = 0.546 s. The sum of the two waves is squared step by step. */
    @Test
    void theTotalIsTheHeatOfBothCurrentsTogether() throws DataException {
        Network network = sample(1);
        add(network, "Feeder Q bus=K1 ikssMaxKa=30 rxMax=0.05");
        double omega = 100 * Math.PI;
        double acKa = 33.624 * Math.sqrt(1 + 0.1375 / 0.5) + 30;
        double sum = 0;
        for (double t = 5e-6; t < 0.5; t += 1e-5) {
            sum += 2e-5
                    * Math.pow(
                            acKa * Math.cos(omega * t)
                                    - 45.396 * Math.exp(-t / 0.546)
                                    - 30 * Math.exp(-0.05 * omega * t),
                            2);
        }
        Table table =
                run(new Request(network).with("at", "K1").with("tk", "0.5")).table();
        assertEquals(Math.sqrt(sum / 0.5), table.number(0, "ith_nahman_ka"), 0.1);
        assertEquals(57.718, table.number(0, "ith_nahman_generator_ka"), 0.05);
        assertEquals(table.number(0, "ith_nahman_ka"), table.number(0, "ith_highest_ka"));
    }

    /** A search that starts at each machine and stops at the fault tells which have a path of their own. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void aMachineWithItsOwnPathGivesWhatItGivesAlone(int seed) throws DataException {
        var random = new Random(seed);
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        for (int i = 0; i < 8; i++) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId("B" + i);
            bus.setUnKv(11.0);
            network.getBuses().add(bus);
        }
        for (int i = 1; i < 8 + seed % 3; i++) {
            int to = i < 8 ? i : 1 + random.nextInt(7);
            add(
                    network,
                    "SeriesImpedance X" + i + " fromBus=B" + random.nextInt(to) + " toBus=B" + to + " rOhm=0.02 xOhm=0."
                            + (1 + random.nextInt(9)));
        }
        List<Element> branches = List.copyOf(network.getElements());
        for (int i = 0; i < 3; i++) {
            add(
                    network,
                    "SynchronousMachine G" + i + " bus=B" + random.nextInt(8) + " srMva=" + (20 + i)
                            + " urKv=11 cosPhi=0.8 xdssPu=0.15 xdtPu=0.25 taS=0.1 tdssS=0.03");
        }
        List<Injection> machines = network.getElements().stream()
                .skip(branches.size())
                .map(Injection.class::cast)
                .toList();
        Table all = run(new Request(network).with("table", "machines")).table();
        Map<String, Double> found = new HashMap<>();
        IntStream.range(0, all.rowCount())
                .forEach(row -> found.put(all.text(row, "at") + all.text(row, "id"), all.number(row, "ith_nahman_ka")));
        for (Injection machine : machines) {
            machines.forEach(other -> other.setInService(other == machine));
            Table alone = run(new Request(network)).table();
            for (int row = 0; row < 8; row++) {
                Bus fault = network.getBuses().get(row);
                Set<Bus> part = new HashSet<>(Set.of(machine.getBus()));
                for (int pass = 0; pass < 8; pass++) {
                    part.remove(fault);
                    branches.stream()
                            .map(Branch.class::cast)
                            .map(branch -> List.of(branch.getFromBus(), branch.getToBus()))
                            .filter(ends -> !ends.contains(fault) && !Collections.disjoint(ends, part))
                            .forEach(part::addAll);
                }
                boolean isShared =
                        machines.stream().anyMatch(other -> other != machine && part.contains(other.getBus()));
                String key = fault.getId() + machine.getId();
                assertEquals(
                        isShared ? Double.NaN : alone.number(row, "ith_nahman_ka"),
                        found.getOrDefault(key, Double.NaN),
                        1e-9,
                        key);
            }
        }
    }

    @Test
    void aSharedPathIsNotThePapersCase() throws DataException {
        Network network = sample(1);
        add(network, "Feeder Q bus=K2 ikssMaxKa=10");
        Table table = run(new Request(network).with("at", "K3")).table();
        assertTrue(table.number(0, "ith_ka") > 0 && Double.isNaN(table.number(0, "ith_nahman_ka")));
        assertTrue(table.text(0, "note").contains("on a path of its own"));
    }

    /** The paper's machine in two halves, written one by one. Halves that differ by next to nothing are added at their terminals. */
    @ParameterizedTest
    @CsvSource({"K1, 0, 57.718", "K3, 0, 17.863", "K1, 1e-6, 57.718"})
    void equalMachinesCountAsOne(String bus, double difference, double ka) throws DataException {
        Network network = sample(1);
        var machine = (SynchronousMachine) network.getElements().get(0);
        machine.setSrMva(machine.getSrMva() / 2);
        SynchronousMachine twin = EcoreUtil.copy(machine);
        twin.setId("H");
        twin.setXdtPu(twin.getXdtPu() + difference);
        network.getElements().add(twin);
        Table table =
                run(new Request(network).with("at", bus).with("tk", "0.5")).table();
        assertEquals(ka, table.number(0, "ith_nahman_ka") * (bus.equals("K1") ? 1 : 242 / 15.75), 0.001 * ka);
    }

    @Test
    void aMissingTimeConstantEmptiesOnlyWhatNeedsIt() throws DataException {
        Network network = sample(1);
        ((SynchronousMachine) network.getElements().get(0)).setTdssS(null);
        Table table = run(new Request(network).with("at", "K1", "K2")).table();
        assertTrue(Double.isNaN(table.number(0, "ith_nahman_ka")) && Double.isNaN(table.number(1, "ith_integral_ka")));
        assertEquals(26.65, table.number(1, "ith_nahman_generator_ka"), 0.01);
        assertTrue(table.text(0, "note").endsWith("; G lacks tdssS"));
    }

    @Test
    void theDerivationEndsWithTheResult() throws DataException {
        Request request = new Request(sample(2)).with("at", "K3");
        List<Derivation.Step> steps =
                Calculator.named("thermal").explain(request).derivations().get(0).sections().stream()
                        .flatMap(section -> section.steps().stream())
                        .filter(step -> step.kind() == Derivation.Kind.CALCULATED)
                        .toList();
        assertEquals(
                run(request).table().number(0, "ith_integral_ka"),
                steps.get(steps.size() - 1).number());
    }

    /** The machine and its transformer have 78 Ω at 242 kV, so the capacitor's 100 Ω outweigh them. */
    @Test
    void aCapacitiveLoopIsNotThePapersCase() throws DataException {
        Network network = sample(1);
        ((Line) network.getElements().get(2)).setXOhmPerKm(-1.0);
        Table table = run(new Request(network).with("at", "K3")).table();
        assertTrue(Double.isNaN(table.number(0, "ith_nahman_ka")) && Double.isNaN(table.number(0, "ith_integral_ka")));
        assertTrue(table.text(0, "note").contains("IEC 60909-0 does not cover"), table.text(0, "note"));
        assertTrue(table.text(0, "note").contains("the paper does not cover"), table.text(0, "note"));
    }

    private static void assertRow(int sample, String bus, String row, String column, double tolerance)
            throws DataException {
        String[] cells = row.split(" ");
        for (int i = 0; i < cells.length; i++) {
            double expected = Double.parseDouble(cells[i]);
            Table table = run(new Request(sample(sample)).with("at", bus).with("tk", Double.toString((i + 1) / 10.0)))
                    .table();
            assertEquals(expected, table.number(0, column), tolerance * expected, "cell " + i);
        }
    }

    /** Elements are written as {@code Feeder Q bus=A ikssMaxKa=10}. */
    private static void add(Network network, String... elements) throws DataException {
        var findings = new Findings();
        for (String text : elements) {
            String[] words = text.split("[ =]");
            var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(words[0]));
            element.setId(words[1]);
            network.getElements().add(element);
            for (int i = 2; i < words.length; i += 2) {
                new Changes(network, findings).set(element, words[i], words[i + 1]);
            }
        }
        findings.throwIfErrors();
    }

    private static Result run(Request request) throws DataException {
        return Calculator.named("thermal").run(request);
    }

    private static Network sample(int number) throws DataException {
        return new NetworkFile(Path.of(
                        System.getProperty("faultline.root"), "examples", "nahman-sample-" + number + ".faultline"))
                .read(new Findings());
    }
}
