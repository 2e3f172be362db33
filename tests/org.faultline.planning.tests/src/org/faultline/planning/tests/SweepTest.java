package org.faultline.planning.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Change;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Scenario;
import org.faultline.model.network.Switch;
import org.faultline.study.Calculator;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.SettingException;
import org.faultline.study.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Sweeps against plain recalculation, which each test does for itself on a copy of the network. */
class SweepTest {
    private static final Calculator SWEEP = Calculator.named("sweep");

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyOutageAndClosureEqualsRecalculation(int seed) throws DataException {
        Network network = new RandomNetwork(seed).network;
        String level = seed % 4 == 3 ? "min" : "max";
        String rf = seed % 5 == 4 ? "2" : "0";
        UnaryOperator<Request> plain = request ->
                request.with("fault", "all").with("case", level).with("rf", rf).with("quantities", "ikss");
        Request sweep = new Request(network)
                .with("fault", "all")
                .with("case", level)
                .with("with", "rf=" + rf)
                .with("over", "all")
                .with("table", "buses", "cases");
        double[] base = suppliedKa(Calculator.named("iec60909")
                .run(plain.apply(new Request(network)))
                .table());
        Map<String, double[]> byCase = new HashMap<>(Map.of("base", base));
        for (Element element : network.getElements()) {
            if (!(element instanceof Switch device && device.isClosed())) {
                double[] expected = suppliedKa(Calculator.named("iec60909")
                        .run(plain.apply(new Request(changed(network, element))))
                        .table());
                Result one = SWEEP.run(sweep.with("only", element.getId()));
                assertEnvelope(Map.of("base", base, one.tables().get(1).text(0, "case"), expected), one.table());
                byCase.put(one.tables().get(1).text(0, "case"), expected);
            }
        }
        Result all = SWEEP.run(sweep);
        assertEquals(byCase.size() - 1, all.tables().get(1).rowCount());
        assertEnvelope(byCase, all.table());
    }

    @Test
    void outagesThatSplitTheNetworkAreUpdatesToo() throws DataException {
        int splitting = 0;
        int updates = 0;
        int cases = 0;
        for (int seed = 0; seed < 10; seed++) {
            Table table = SWEEP.run(new Request(new RandomNetwork(seed).network)
                            .with("fault", "all")
                            .with("table", "cases"))
                    .table();
            for (int row = 0; row < table.rowCount(); row++) {
                boolean isUpdate = table.text(row, "solution").equals("update");
                splitting += isUpdate && table.number(row, "lost_rows") > 0 ? 1 : 0;
                updates += isUpdate ? 1 : 0;
                cases++;
            }
        }
        assertTrue(splitting > 10 && updates > cases * 2 / 3, splitting + " and " + updates + " of " + cases);
    }

    @ParameterizedTest
    @CsvSource({"iec60909, ip_ka", "g74, peak_make_ka"})
    void anotherQuantityOrMethodEqualsRecalculation(String method, String quantity) throws DataException {
        Network network = example();
        Table table = SWEEP.run(new Request(network)
                        .with("of", method)
                        .with("quantity", quantity)
                        .with("over", "scenarios"))
                .table();
        Map<String, double[]> byCase = new HashMap<>(Map.of(
                "base",
                column(Calculator.named(method).run(new Request(network)).table(), quantity)));
        for (Scenario scenario : network.getScenarios()) {
            Network copy = EcoreUtil.copy(network);
            new Changes(copy, new Findings()).applyScenario(scenario.getName());
            byCase.put(
                    "scenario " + scenario.getName(),
                    column(Calculator.named(method).run(new Request(copy)).table(), quantity));
        }
        assertTrue(byCase.size() > 1);
        assertEnvelope(byCase, table);
    }

    @Test
    void aCaseThatCannotBeCalculatedIsNamed() throws DataException {
        Network network = example();
        Change change = network.getScenarios().get(0).getChanges().get(0);
        change.setTarget(network.getBuses().get(0));
        change.setAttribute("unKv");
        change.setValue("-1");
        Result result = SWEEP.run(new Request(network).with("over", "scenarios").with("table", "cases"));
        assertTrue(result.table().text(0, "note").startsWith("not calculated"));
        assertTrue(result.findings().stream()
                .anyMatch(finding -> finding.severity() == Finding.Severity.WARNING
                        && finding.message().contains("leaves out the case 'scenario ")));
    }

    @Test
    void reportsItsProgressAndCanBeCancelled() throws DataException {
        List<Double> shares = new ArrayList<>();
        var request = new Request(example()).reportingTo(shares::add);
        SWEEP.run(request);
        assertEquals(1.0, shares.get(shares.size() - 1));
        assertEquals(shares.stream().sorted().distinct().toList(), shares);
        shares.clear();
        assertThrows(CancellationException.class, () -> SWEEP.run(request.cancelledWhen(() -> shares.size() == 3)));
        assertEquals(3, shares.size());
    }

    @Test
    void refusesWhatItDoesNotKnow() throws DataException {
        var request = new Request(example());
        assertTrue(assertThrows(DataException.class, () -> SWEEP.run(request.with("only", "nothing")))
                .getMessage()
                .contains("not among the cases"));
        assertTrue(assertThrows(SettingException.class, () -> SWEEP.run(request.with("quantity", "crest")))
                .getMessage()
                .contains("ip_ka"));
        assertTrue(assertThrows(SettingException.class, () -> SWEEP.run(request.with("with", "tmin")))
                .getMessage()
                .contains("NAME=VALUE"));
    }

    @Test
    void explainsTheCasesThatGiveTheExtremes() throws DataException {
        var request = new Request(example()).with("at", "11A");
        String lowest = SWEEP.run(request).table().text(0, "lowest_case");
        assertTrue(SWEEP.explain(request).derivations().stream()
                .anyMatch(derivation -> derivation.title().startsWith("Lowest, in the case '" + lowest)));
    }

    static Network example() throws DataException {
        return new NetworkFile(Path.of(System.getProperty("faultline.root"), "examples", "gb-132-33-11kv.faultline"))
                .read(new Findings());
    }

    private static Network changed(Network network, Element original) {
        Network copy = EcoreUtil.copy(network);
        Element element = copy.getElements().get(network.getElements().indexOf(original));
        if (element instanceof Switch device) {
            device.setClosed(true);
        } else if (element instanceof Line line && line.getParallel() > 1) {
            line.setParallel(line.getParallel() - 1);
        } else if (element instanceof Plant plant && plant.getCount() > 1) {
            plant.setCount(plant.getCount() - 1);
        } else {
            element.setInService(false);
        }
        return copy;
    }

    /** A place that only motors feed has lost its supply. */
    private static double[] suppliedKa(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row ->
                        table.text(row, "doubts").contains("motors-alone") ? Double.NaN : table.number(row, "ikss_ka"))
                .toArray();
    }

    private static void assertEnvelope(Map<String, double[]> byCase, Table table) {
        for (int index = 0; index < table.rowCount(); index++) {
            int row = index;
            String place = table.text(row, "id") + " row " + row + " of " + byCase.keySet();
            var values = byCase.values().stream()
                    .mapToDouble(all -> all[row])
                    .filter(Double::isFinite)
                    .summaryStatistics();
            boolean hasBase = Double.isFinite(byCase.get("base")[row]);
            assertEquals(hasBase ? byCase.size() - values.getCount() : 0, table.number(row, "lost_cases"), place);
            for (String extreme : List.of("highest", "lowest")) {
                double expected = values.getCount() == 0
                        ? Double.NaN
                        : extreme.equals("highest") ? values.getMax() : values.getMin();
                double tolerance = values.getCount() == 0 ? 0 : 1e-7 * expected;
                assertEquals(expected, table.number(row, extreme + "_ka"), tolerance, place);
                if (values.getCount() > 0) {
                    assertEquals(expected, byCase.get(table.text(row, extreme + "_case"))[row], tolerance, place);
                }
            }
        }
    }

    private static double[] column(Table table, String id) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(row -> table.number(row, id))
                .toArray();
    }
}
