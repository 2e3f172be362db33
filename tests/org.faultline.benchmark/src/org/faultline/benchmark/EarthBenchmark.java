package org.faultline.benchmark;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.faultline.earth.earthing.EarthingFactory;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.earth.earthing.SourceEarthing;
import org.faultline.earth.earthing.StarPoint;
import org.faultline.earth.earthing.StationEarthing;
import org.faultline.model.Assets;
import org.faultline.model.Changes;
import org.faultline.model.DataException;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Calculator;
import org.faultline.study.Request;
import org.faultline.study.Table;

/** Times the methods of IEC 60909-3: a scan of towers in a large network, and every station of a made-up mesh. */
final class EarthBenchmark {
    private static final double LINE_KM = 100;
    private static final int TOWERS = 249;
    private static final int MESH_SIDE = 45;
    private static final String POTENTIAL = "earth-potential";

    private EarthBenchmark() {}

    static void run(Network network) throws DataException {
        Line line = prepare(network);
        System.out.printf(
                Locale.ROOT, "%d buses; %d towers on %s%n", network.getBuses().size(), TOWERS, line.getId());
        System.out.printf(
                Locale.ROOT,
                "%-10s %14s %10s %12s %18s %18s%n",
                "Solution",
                "one fault, ms",
                "scan, ms",
                "scan / one",
                "each anew, ms",
                "each anew / scan");
        for (String solution : List.of("standard", "explicit")) {
            scan(new Request(network).with("solution", solution), line.getId(), solution);
        }
        System.out.printf(Locale.ROOT, "%nA mesh of %d stations; median, ms%n", MESH_SIDE * MESH_SIDE);
        var earthed = new Request(mesh(true));
        whole("earth-potential, standard", POTENTIAL, earthed);
        whole("earth-potential, explicit", POTENTIAL, earthed.with("solution", "explicit"));
        whole("double-earth", "double-earth", new Request(mesh(false)));
    }

    /** One fault and the scan take turns, so that a busy spell on the machine slows both. */
    private static void scan(Request request, String line, String title) throws DataException {
        double anewMs = 0;
        List<Double> oneMs = new ArrayList<>();
        List<Double> scanMs = new ArrayList<>();
        for (int tower = 0; tower < TOWERS; tower++) {
            double ms = millis(POTENTIAL, request.with("at", line + "@" + (tower + 1.0) / (TOWERS + 1)), 1);
            anewMs += ms;
            if (tower % 5 == 4) {
                oneMs.add(ms);
                scanMs.add(millis(POTENTIAL, request.with("at", line), TOWERS + 2));
            }
        }
        double one = Benchmark.median(oneMs);
        double all = Benchmark.median(scanMs);
        System.out.printf(
                Locale.ROOT,
                "%-10s %14.1f %10.1f %12.2f %18.0f %18.0f%n",
                title,
                one,
                all,
                all / one,
                anewMs,
                anewMs / all);
    }

    private static void whole(String title, String method, Request request) throws DataException {
        List<Double> ms = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            ms.add(millis(method, request, MESH_SIDE * MESH_SIDE));
        }
        System.out.printf(Locale.ROOT, "%-28s %8.0f%n", title, Benchmark.median(ms));
    }

    private static double millis(String method, Request request, int rows) throws DataException {
        Calculator calculator = Calculator.named(method);
        long start = System.nanoTime();
        Table table = calculator.run(request).table();
        double ms = (System.nanoTime() - start) / 1e6;
        if (IntStream.range(0, table.rowCount())
                        .filter(row -> table.number(row, "ue_kv") >= 0)
                        .count()
                != rows) {
            throw new IllegalStateException(method + " left out results");
        }
        return ms;
    }

    /** Makes the first line of the highest voltage 100 km long, at the same impedance, and gives what its stations lack. */
    private static Line prepare(Network network) throws DataException {
        Line line = network.getElements().stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .max(Comparator.comparingDouble(each -> each.getFromBus().getUnKv()))
                .orElseThrow();
        double scale = line.getLengthKm() / LINE_KM;
        for (var attribute : line.eClass().getEAllAttributes()) {
            if (attribute.getName().endsWith("PerKm") && line.eGet(attribute) instanceof Double value) {
                line.eSet(attribute, value * scale);
            }
        }
        line.setLengthKm(LINE_KM);
        addTowers(line);
        var findings = new Findings();
        Calculator.named(POTENTIAL).findProblems(new Request(network).with("at", line.getId()), findings);
        var assets = new Assets(network);
        var changes = new Changes(network, findings);
        Map<String, String> values = Map.of("gridOhm", "0.5", "returnPath", "none", "starPoint", "local");
        for (Finding finding : findings.list()) {
            if (values.containsKey(finding.attribute())) {
                changes.set(
                        assets.find(finding.id(), Asset.class, "asset"),
                        finding.attribute(),
                        values.get(finding.attribute()));
            }
        }
        return line;
    }

    /** Stations in a square, with 20 km of line to the next in their row and, for every other one, in their column. */
    private static Network mesh(boolean isEarthed) {
        Network network = NetworkFactory.eINSTANCE.createNetwork();
        network.setFrequencyHz(50.0);
        for (int i = 0; i < MESH_SIDE * MESH_SIDE; i++) {
            Bus bus = NetworkFactory.eINSTANCE.createBus();
            bus.setId("B" + i);
            bus.setUnKv(110.0);
            StationEarthing grid = EarthingFactory.eINSTANCE.createStationEarthing();
            grid.setGridOhm(0.5);
            bus.getAttachments().add(grid);
            network.getBuses().add(bus);
            if (i % MESH_SIDE > 0) {
                addLine(network, network.getBuses().get(i - 1), bus);
            }
            if (i >= MESH_SIDE && i % 2 == 0) {
                addLine(network, network.getBuses().get(i - MESH_SIDE), bus);
            }
            if (i % 7 == 0) {
                addSource(network, bus, isEarthed);
            }
        }
        return network;
    }

    private static void addLine(Network network, Bus from, Bus to) {
        Line line = NetworkFactory.eINSTANCE.createLine();
        line.setId(from.getId() + "-" + to.getId());
        line.setFromBus(from);
        line.setToBus(to);
        line.setLengthKm(20.0);
        line.setROhmPerKm(0.12);
        line.setXOhmPerKm(0.39);
        line.setR0OhmPerKm(0.3);
        line.setX0OhmPerKm(1.2);
        addTowers(line);
        network.getElements().add(line);
    }

    private static void addSource(Network network, Bus bus, boolean isEarthed) {
        Equivalent source = NetworkFactory.eINSTANCE.createEquivalent();
        source.setId("Q" + bus.getId());
        source.setBus(bus);
        source.setROhm(1.0);
        source.setXOhm(15.0);
        source.setR0Ohm(1.0);
        source.setX0Ohm(20.0);
        source.setEarthed(isEarthed);
        SourceEarthing earthing = EarthingFactory.eINSTANCE.createSourceEarthing();
        earthing.setStarPoint(StarPoint.LOCAL);
        source.getAttachments().add(earthing);
        network.getElements().add(source);
    }

    private static void addTowers(Line line) {
        LineEarthing towers = EarthingFactory.eINSTANCE.createLineEarthing();
        towers.setReturnPath(ReturnPath.EARTH_WIRE);
        towers.setReductionFactor(0.6);
        towers.setRqOhmPerKm(0.17);
        towers.setXqOhmPerKm(0.8);
        towers.setSpanM(1000 * LINE_KM / (TOWERS + 1));
        towers.setFootingOhm(10.0);
        line.getAttachments().add(towers);
    }
}
