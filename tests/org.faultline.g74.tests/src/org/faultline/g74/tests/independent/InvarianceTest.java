package org.faultline.g74.tests.independent;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.Plant;
import org.faultline.model.network.Transformer;
import org.faultline.study.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not change a result, and the sum of the currents at each bus. */
class InvarianceTest {
    private static final String TABLES = "table buses branches sources voltages";
    private static final String ALL = "fault all";

    @Test
    void orderOfTheData() {
        Network network = Sketch.meshed(11, 2).network;
        List<Entry> before = Entry.run("g74", network, ALL, TABLES, "at B2 B4 B7 B9");
        ECollections.reverse(network.getElements());
        ECollections.reverse(network.getBuses());
        expectSame(before, Entry.run("g74", network, ALL, TABLES, "at B2 B4 B7 B9"));
    }

    /** The impedances between converters are kept, solved for, or never formed, by how many faults and converters there are. */
    @ParameterizedTest
    @ValueSource(ints = {1, 12, 260})
    void otherLocations(int converters) {
        Network network = Sketch.meshed(12, converters).network;
        String tables = "table buses branches voltages";
        expectSame(
                Entry.run("g74", network, ALL, tables, "at B4"),
                Entry.run("g74", network, ALL, tables, "at B0 B4 B7 B9"));
    }

    @Test
    void manyConvertersAsOneWithACount() {
        var sketch = Sketch.meshed(13, 0);
        var unit = (Plant)
                sketch.converter("ConverterUnit", sketch.network.getBuses().get(7), 0.04);
        unit.setCount(300);
        List<Entry> counted = Entry.run("g74", sketch.network, ALL, "table buses", "at B4 B6 B7");
        unit.setCount(1);
        IntStream.range(1, 300).forEach(i -> copy(sketch.network, unit, i));
        expectSame(counted, Entry.run("g74", sketch.network, ALL, "table buses", "at B4 B6 B7"));
    }

    @Test
    void countAndParallelAsSeparateElements() {
        Network together = Sketch.meshed(14, 1).network;
        Network apart = EcoreUtil.copy(together);
        for (Element element : List.copyOf(together.getElements())) {
            if (element instanceof Plant || element instanceof Line || element instanceof Transformer) {
                copy(apart, apart.getElements().get(together.getElements().indexOf(element)), 1);
                Sketch.set(element, element instanceof Plant ? "count" : "parallel", 2);
            }
        }
        expectSame(
                Entry.run("g74", together, ALL, "table buses voltages"),
                Entry.run("g74", apart, ALL, "table buses voltages"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void faultAlongALineAsOnTheSplitLine(int index) {
        var sketch = Sketch.meshed(15, 2);
        var line = (Line) sketch.network.getElements().get(index);
        List<Entry> along = Entry.run("g74", sketch.network, ALL, "at " + line.getId() + "@0.3");
        Bus point = sketch.bus(line.getFromBus().getUnKv());
        Sketch.set(copy(sketch.network, line, 1), "fromBus", point, "lengthKm", 0.7 * line.getLengthKm());
        Sketch.set(line, "toBus", point, "lengthKm", 0.3 * line.getLengthKm());
        List<Entry> split = Entry.run("g74", sketch.network, ALL, "at " + point.getId());
        for (int i = 0; i < split.size(); i++) {
            expectSame(split.get(i), along.get(i));
        }
    }

    /** It mixes the lines without storing energy, so it changes no time constant. */
    @Test
    void phaseShiftInARadialSupply() {
        var sketch = new Sketch(16);
        sketch.feeder(sketch.bus(132));
        Transformer shifter = sketch.transformer(sketch.network.getBuses().get(0), sketch.bus(132), "YNyn0");
        List<Entry> before = Entry.run("g74", sketch.network, "table buses branches sources");
        shifter.setLvShiftDegree(-10.0);
        expectSame(before, Entry.run("g74", sketch.network, "table buses branches sources"));
    }

    @Test
    void aBaySwitchAsTheLineInSeriesWithIt() {
        var sketch = new Sketch(18);
        Bus bus = sketch.bus(33);
        sketch.feeder(bus);
        Element line = sketch.line(bus, sketch.bus(33));
        Element unit =
                sketch.converter("ConverterUnit", sketch.network.getBuses().get(1), 20);
        sketch.add("Switch", "fromBus", sketch.network.getBuses().get(1), "toElement", unit);
        Entry through = Entry.run("g74", sketch.network, "table switches").stream()
                .filter(row -> row.text("side").equals("to"))
                .findFirst()
                .orElseThrow();
        Entry expected = Entry.byKey(Entry.run("g74", sketch.network, "table branches"))
                .get("branches B1 k3 " + line.getId() + " to");
        for (String column : List.of("ikss_ka", "peak_make_ka", "dc_break_ka")) {
            through.expect(column, expected.number(column), 1e-6);
        }
    }

    @Test
    void roundingGivesNoRatioToALosslessSource() {
        var sketch = new Sketch(19);
        Bus bus = sketch.bus(33);
        Sketch.set(sketch.feeder(bus), "rxMax", 0.0);
        sketch.transformer(bus, sketch.bus(11), "Dyn11");
        for (Entry row : Entry.run("g74", sketch.network, "at B0", "table buses sources")) {
            row.expect("xr_make", Double.NaN, 0);
            row.expect("xr_break", Double.NaN, 0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shunts on", "shunts off", "general-load off"})
    void currentsAddUpAtEveryBus(String setting) {
        Map<List<String>, Phasor[]> leaving = new HashMap<>();
        List<Entry> rows = Entry.run(
                "g74", Sketch.meshed(17, 2).network, ALL, "table buses branches sources", setting, "at B1 B5 B7 B9");
        for (Entry row : rows.stream().filter(each -> !each.isIn("buses")).toList()) {
            Phasor[] ka = Phases.turned(row.phases(), new Phasor(row.isIn("sources") ? -1 : 1, 0));
            leaving.merge(
                    List.of(row.at(), row.text("fault"), row.text("bus")),
                    ka,
                    (a, b) -> Phases.of(line -> a[line].plus(b[line])));
        }
        Map<String, Entry> byKey = Entry.byKey(rows);
        leaving.forEach((key, ka) -> {
            boolean faulted = key.get(0).equals(key.get(2));
            double faultKa = faulted
                    ? byKey.get("buses " + key.get(1) + " " + key.get(0)).number("ikss_ka")
                    : 0;
            assertEquals(faultKa, Phases.largest(ka), 1e-6, key::toString);
        });
    }

    private static Element copy(Network network, Element element, int number) {
        Element copy = Sketch.set(EcoreUtil.copy(element), "id", element.getId() + "-" + number);
        network.getElements().add(copy);
        return copy;
    }

    private static void expectSame(List<Entry> expected, List<Entry> actual) {
        Map<String, Entry> byKey = Entry.byKey(actual);
        expected.forEach(row -> expectSame(row, byKey.get(row.key())));
    }

    /** Compares all numbers but angles. A ratio X/R is compared as R/X, which stays finite. */
    private static void expectSame(Entry expected, Entry actual) {
        for (Column column : expected.table().columns()) {
            String id = column.id();
            if (expected.table().isNumber(expected.table().indexOf(id)) && !id.startsWith("angle")) {
                double value = expected.number(id);
                if (id.startsWith("xr")) {
                    assertEquals(1 / value, 1 / actual.number(id), 1e-6, () -> expected.key() + " " + id);
                } else {
                    actual.expect(id, value, Double.isNaN(value) ? 0 : 1e-6 * (1 + Math.abs(value)));
                }
            }
        }
    }
}
