package org.faultline.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Field;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.model.network.NetworkPackage;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Doubt;
import org.faultline.study.NetworkFile;
import org.faultline.study.Request;
import org.faultline.study.Result;
import org.faultline.study.Table;

/** Builds a network from pairs of attribute name and value, and runs methods on it. */
final class TestNetwork {
    final Network network;

    TestNetwork() {
        this(NetworkFactory.eINSTANCE.createNetwork());
        network.setFrequencyHz(50.0);
    }

    TestNetwork(Network network) {
        this.network = network;
    }

    static TestNetwork example(String name) throws DataException {
        return new TestNetwork(
                new NetworkFile(Path.of(System.getProperty("faultline.root"), "examples", name + ".faultline"))
                        .read(new Findings()));
    }

    /** Two sources and a double circuit of 40 km at 132 kV, with Z(0)m of 0.18 + j0.7 Ω/km. */
    static TestNetwork doubleCircuit() {
        var net = new TestNetwork();
        net.feeder("QA", net.bus("A", 132), new Complex(1, 10), new Complex(1.5, 12), 1.1);
        net.feeder("QB", net.bus("B", 132), new Complex(2, 25), new Complex(4, 40), 1.1);
        for (String id : List.of("P", "Q")) {
            net.line(id, "A", "B", 40, new Complex(0.07, 0.39), new Complex(0.25, 1.2));
        }
        net.add(
                "Coupling",
                "M",
                "firstLine",
                net.get("P"),
                "secondLine",
                net.get("Q"),
                "r0OhmPerKm",
                0.18,
                "x0OhmPerKm",
                0.7);
        return net;
    }

    Bus bus(String id, double unKv) {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        network.getBuses().add(bus);
        bus.setId(id);
        bus.setUnKv(unKv);
        return bus;
    }

    Element add(String kind, String id, Object... pairs) {
        var element = (Element) EcoreUtil.create((EClass) NetworkPackage.eINSTANCE.getEClassifier(kind));
        element.setId(id);
        network.getElements().add(element);
        set(id, pairs);
        return element;
    }

    Element line(String id, String from, String to, double km, Complex z1, Complex z0) {
        return add(
                "Line",
                id,
                "fromBus",
                get(from),
                "toBus",
                get(to),
                "lengthKm",
                km,
                "rOhmPerKm",
                z1.re(),
                "xOhmPerKm",
                z1.im(),
                "r0OhmPerKm",
                z0.re(),
                "x0OhmPerKm",
                z0.im());
    }

    /** @param factor c for IEC 60909-0, or the voltage in per unit for G74 */
    void feeder(String id, Bus bus, Complex z1, Complex z0, double factor) {
        add(
                "Feeder",
                id,
                "bus",
                bus,
                "skssMaxMva",
                factor * bus.getUnKv() * bus.getUnKv() / z1.abs(),
                "rxMax",
                z1.re() / z1.im(),
                "x0x1Max",
                z0.im() / z1.im(),
                "r0x0Max",
                z0.re() / z0.im());
    }

    /** Makes a feeder of the same impedance hold a voltage from line to earth. */
    void hold(String id, Complex z1, Complex kv) {
        double unKv = ((Injection) get(id)).getBus().getUnKv();
        double pu = kv.abs() * Math.sqrt(3) / unKv;
        set(id, "vmPu", pu, "vaDegree", Math.toDegrees(kv.arg()), "skssMaxMva", pu * unKv * unKv / z1.abs());
    }

    TestNetwork set(String id, Object... pairs) {
        Asset asset = get(id);
        for (int i = 0; i < pairs.length; i += 2) {
            Field.named(asset.eClass(), (String) pairs[i]).set(asset, pairs[i + 1]);
        }
        return this;
    }

    Asset get(String id) {
        return Assets.all(network)
                .filter(asset -> id.equals(asset.getId()))
                .findFirst()
                .orElseThrow();
    }

    /** @param settings each as name=value */
    Request request(String... settings) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        Stream.of(settings)
                .forEach(setting -> values.computeIfAbsent(setting.split("=", 2)[0], key -> new ArrayList<>())
                        .add(setting.split("=", 2)[1]));
        Request request = new Request(network);
        for (var entry : values.entrySet()) {
            request = request.with(entry.getKey(), entry.getValue().toArray(String[]::new));
        }
        return request;
    }

    Result run(String method, String... settings) throws DataException {
        return Calculator.named(method).run(request(settings));
    }

    Table table(String method, String... settings) throws DataException {
        return run(method, settings).table();
    }

    /** The only row with these texts, given as pairs of column and value. */
    String error(String method, String... settings) {
        return assertThrows(DataException.class, () -> run(method, settings)).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .findFirst()
                .orElseThrow()
                .text();
    }

    static double earthKa(Table branches, String id) {
        return branches.number(row(branches, "id", id, "terminal", "from"), "ikss_e_ka");
    }

    static int row(Table table, String... pairs) {
        int[] rows = IntStream.range(0, table.rowCount())
                .filter(row -> IntStream.range(0, pairs.length / 2)
                        .allMatch(i -> table.text(row, pairs[2 * i]).equals(pairs[2 * i + 1])))
                .toArray();
        assertEquals(1, rows.length, List.of(pairs).toString());
        return rows[0];
    }

    static List<String> codes(Table table, int row) {
        return table.notes(row).doubts().stream().map(Doubt::code).toList();
    }
}
