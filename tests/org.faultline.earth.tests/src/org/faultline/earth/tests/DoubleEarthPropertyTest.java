package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.DOUBLE;
import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Equivalent;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.model.network.SynchronousMachine;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Formula (4) against a three-phase nodal solution of random meshed networks with an isolated neutral. */
class DoubleEarthPropertyTest {
    private static final double UN_KV = 20;
    private static final int BUSES = 6;

    /** @param soilKa Σ r·3I(0) of the lines into each bus */
    private record Outcome(double ka, Map<String, Phasor> soilKa) {}

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyTwoPlaces(int seed) throws DataException {
        var random = new Random(seed);
        compare(network(random), random);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyTwoPlacesWithCouplings(int seed) throws DataException {
        var random = new Random(seed);
        compare(coupled(network(random), random), random);
    }

    /** With no place named, the earthed network is among those that are asked for, and must keep its star points. */
    @ParameterizedTest
    @MethodSource("seeds")
    void worstSecondBusWithCouplings(int seed) throws DataException {
        var random = new Random(seed);
        Sample sample = coupled(network(random), random);
        List<Row> rows = Row.all(sample.run(DOUBLE, "").table());
        Row.with(rows, "id", "E0").doubts("no-double-earth-fault");
        double highestKa = IntStream.range(1, BUSES)
                .mapToDouble(i -> solve(sample, "B0", "B" + i).ka())
                .max()
                .orElseThrow();
        Row.with(rows, "id", "B0").matches("ikee_ka", highestKa);
    }

    private static void compare(Sample sample, Random random) throws DataException {
        String line = "L" + (1 + random.nextInt(BUSES + 2));
        Stream.of(line, "L1", "L7").forEach(id -> set(sample.get(id), "parallel", 1));
        for (String[] places : new String[][] {
            {"B0", "B4"}, {"B2", line + "@0.3"}, {line + "@0.85", line + "@0.25"}, {"L1@0.5", "L7@0.125"}
        }) {
            Outcome expected = solve(sample, places[0], places[1]);
            Row row = sample.pair(places[0], places[1] + " solution=standard").matches("ikee_ka", expected.ka());
            for (int i = 0; i < 2; i++) {
                String id = places[i].split("@")[0];
                double ka = sample.get(id) instanceof Line faulted
                        ? reduction(faulted).abs() * expected.ka()
                        : expected.soilKa().get(id).abs();
                row.matches(i == 0 ? "ie_ka" : "ie_second_ka", ka);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void worstSecondBus(int seed) throws DataException {
        Sample sample = network(new Random(seed));
        set(sample.get("L3"), "parallel", 1);
        List<Row> rows = new ArrayList<>(Row.all(sample.run(DOUBLE, "").table()));
        rows.addAll(Row.all(sample.run(DOUBLE, "at=L3@0.4").table()));
        assertEquals(BUSES + 1, rows.size());
        for (Row row : rows) {
            String first = row.text("id");
            double highestKa = sample.all(Bus.class).stream()
                    .map(Bus::getId)
                    .filter(id -> !id.equals(first))
                    .mapToDouble(id -> solve(sample, first, id).ka())
                    .max()
                    .orElseThrow();
            row.matches("ikee_ka", highestKa)
                    .matches("ikee_ka", solve(sample, first, row.text("second")).ka());
        }
    }

    private static Sample network(Random random) {
        Sample sample = Sample.empty();
        List<Bus> buses = IntStream.range(0, BUSES)
                .mapToObj(i -> earth(sample.bus("B" + i, UN_KV), "gridOhm", 1))
                .toList();
        for (int i = 1; i < BUSES + 3; i++) {
            int own = i < BUSES ? i : 1 + random.nextInt(BUSES - 1);
            List<Bus> ends = Arrays.asList(buses.get(own), buses.get(random.nextInt(own)));
            Collections.shuffle(ends, random);
            Line line = sample.line(
                    "L" + i,
                    ends.get(0),
                    ends.get(1),
                    random.nextDouble(2, 15),
                    new Phasor(random.nextDouble(0.1, 0.5), 0.38),
                    new Phasor(0.6, random.nextDouble(1, 1.6)));
            set(line, "parallel", 1 + random.nextInt(2));
            earth(
                    line,
                    "returnPath",
                    "earthWire",
                    "reductionFactor",
                    random.nextDouble(0.5, 1),
                    "reductionDegree",
                    random.nextDouble(-12, 0),
                    "rqOhmPerKm",
                    1,
                    "xqOhmPerKm",
                    1,
                    "spanM",
                    200,
                    "footingOhm",
                    15);
        }
        sample.add(
                "Equivalent",
                "Q",
                "bus",
                buses.get(random.nextInt(BUSES)),
                "rOhm",
                0.2,
                "xOhm",
                random.nextDouble(1, 4),
                "earthed",
                false);
        sample.add(
                "SynchronousMachine",
                "G",
                "bus",
                buses.get(random.nextInt(BUSES)),
                "srMva",
                20,
                "urKv",
                UN_KV,
                "cosPhi",
                0.8,
                "xdssPu",
                0.15,
                "rgOhm",
                0.1,
                "r2Pu",
                0.005,
                "x2Pu",
                random.nextDouble(0.17, 0.3));
        return sample;
    }

    /** Line L2 at the first place is joined to L3 at the second, and c·U_n lies between them before that. */
    private static Outcome solve(Sample sample, String first, String second) {
        var nodal = new Nodal();
        var feeder = (Equivalent) sample.get("Q");
        var machine = (SynchronousMachine) sample.get("G");
        Phasor feederOhm = new Phasor(feeder.getROhm(), feeder.getXOhm());
        double correction = 1.1 / (1 + 0.15 * 0.6);
        addSource(nodal, feeder, feederOhm, feederOhm);
        addSource(
                nodal,
                machine,
                new Phasor(0.1, 0.15 * 20).times(correction),
                new Phasor(0.1, machine.getX2Pu() * 20).times(correction));
        Phasor foreignOhm = new Phasor(1, 8);
        List<Equivalent> foreign = sample.all(Equivalent.class).stream()
                .filter(source -> source != feeder)
                .toList();
        for (Equivalent source : foreign) {
            Phasor siemens = foreignOhm.inverse();
            nodal.coupled(
                    phases(source.getBus().getId()),
                    Collections.nCopies(3, Nodal.EARTH),
                    Nodal.phases(siemens, siemens, siemens));
        }
        var lines = new DenseLines(nodal, 3);
        for (Line line : sample.all(Line.class)) {
            var along = new TreeMap<>(
                    Map.of(0.0, line.getFromBus().getId(), 1.0, line.getToBus().getId()));
            Stream.of(first, second)
                    .filter(place -> place.startsWith(line.getId() + "@"))
                    .forEach(place -> along.put(Double.valueOf(place.split("@")[1]), place));
            double km = line.getLengthKm() / line.getParallel();
            Phasor positive = new Phasor(line.getROhmPerKm(), line.getXOhmPerKm()).times(km);
            lines.add(
                    line,
                    List.copyOf(along.keySet()),
                    Nodal.phases(zero(line).times(km), positive, positive),
                    (at, conductor) -> Assets.isEarthed(line)
                            ? Nodal.EARTH
                            : phases(along.get(at)).get(conductor));
        }
        sample.all(Coupling.class).forEach(lines::couple);
        nodal.branch(first + "/2", Nodal.EARTH, Phasor.ONE);
        Function<Object, Phasor> kv = nodal.solve(Map.of(first + "/2", Phasor.real(-1), second + "/3", Phasor.ONE));
        double ka = 1.1
                * UN_KV
                / kv.apply(second + "/3").minus(kv.apply(first + "/2")).abs();
        Function<String, Phasor> sum = node -> phases(node).stream().map(kv).reduce(Phasor.ZERO, Phasor::plus);
        Map<String, Phasor> soilKa = new HashMap<>();
        for (Line line : sample.all(Line.class)) {
            soilKa.merge(
                    station(line.getFromBus()),
                    lines.current(line, 0, kv).times(reduction(line)).times(-ka),
                    Phasor::plus);
            soilKa.merge(
                    station(line.getToBus()),
                    lines.current(line, 1, kv).times(reduction(line)).times(ka),
                    Phasor::plus);
        }
        for (Equivalent source : foreign) {
            Phasor inflow = sum.apply(source.getBus().getId()).over(foreignOhm).times(-ka);
            soilKa.merge(station(source.getBus()), inflow.times(0.6), Phasor::plus);
        }
        return new Outcome(ka, soilKa);
    }

    /** An earthed 110 kV line from the station of B0, a circuit that is out and earthed, and couplings to both and within. */
    private static Sample coupled(Sample sample, Random random) {
        earth(sample.get("B0"), "station", "B0");
        List<Bus> buses =
                List.of(earth(sample.bus("E0", 110), "station", "B0"), earth(sample.bus("E1", 110), "gridOhm", 1));
        for (Bus bus : buses) {
            Element source = sample.add(
                    "Equivalent", "Q" + bus.getId(), "bus", bus, "rOhm", 1, "xOhm", 8, "r0Ohm", 1, "x0Ohm", 8);
            earth(source, "starPoint", "remote", "reductionFactor", 0.6);
        }
        var positive = new Phasor(0.1, 0.4);
        var zero = new Phasor(0.3, 1.2);
        Line foreign = sample.line("F", buses.get(0), buses.get(1), 20, positive, zero);
        Line earthed = set(sample.line("X", sample.get("B2"), sample.get("B4"), 9, positive, zero), "earthed", true);
        Stream.of(foreign, earthed).forEach(line -> earth(line, "returnPath", "none"));
        for (String pair : List.of("L1 L7", "L1 F", "L2 F", "L4 X", "X L7", "L3 L4")) {
            sample.couple(pair.split(" ")[0], pair.split(" ")[1], random);
        }
        return sample;
    }

    private static String station(Bus bus) {
        return bus.getId().equals("E0") ? "B0" : bus.getId();
    }

    private static void addSource(Nodal nodal, Injection source, Phasor positiveOhm, Phasor negativeOhm) {
        nodal.coupled(
                phases(source.getBus().getId()),
                Collections.nCopies(3, Nodal.EARTH),
                Nodal.phases(Phasor.ZERO, positiveOhm.inverse(), negativeOhm.inverse()));
    }

    private static List<String> phases(String node) {
        return List.of(node + "/1", node + "/2", node + "/3");
    }

    private static Phasor zero(Line line) {
        return new Phasor(line.getR0OhmPerKm(), line.getX0OhmPerKm());
    }

    private static Phasor reduction(Line line) {
        LineEarthing data = Sample.attached(line, LineEarthing.class);
        return data.getReductionFactor() == null
                ? Phasor.ONE
                : Phasor.polar(data.getReductionFactor(), data.getReductionDegree());
    }
}
