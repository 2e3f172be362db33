package org.faultline.engine.tests;

import static org.faultline.engine.tests.ConductorCircuit.EARTH;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Correction;
import org.faultline.model.network.Demand;
import org.faultline.model.network.Element;
import org.faultline.numerics.Complex;

/**
 * A seeded network of 132 and 33 kV with coupled lines, both as a model and as single conductors. There each line is cut into
 * pieces of 1 km, and every stretch and fault lies at a whole km.
 */
final class RandomCorridor {
    private static final double C = 1.1;

    /** A point: a bus, or a km of a line. */
    record Spot(String id, int km) {}

    /** A conductor at a point. */
    record Wire(Spot spot, int line, boolean isBeyond) {}

    /** Conductors that touch; an earth resistance of NaN is clear of earth. */
    record Touch(List<Wire> wires, double eachOhm, double earthOhm) {}

    /** A line, whose state is "live", "out", "earthed" or "open" at its to end. */
    record Route(String id, String from, String to, int km, Complex z1, Complex z0, String state) {}

    private record Beside(
            Route first, int firstStart, Route second, int secondStart, int direction, int km, Complex ohmPerKm) {}

    private record Source(String id, String bus, Complex z1, Complex z0, Complex kv) {}

    final TestNetwork net = new TestNetwork();
    final List<Route> routes = new ArrayList<>();
    final Random random;
    final String group;

    private final List<Beside> couplings = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Map<String, Complex> loadsOhm = new LinkedHashMap<>();
    private final Complex transformerOhm;

    /** @param loaded whether it has loads and unequal sources, for G74; if not, all have the equivalent voltage of IEC 60909-0 */
    RandomCorridor(long seed, boolean loaded) {
        random = new Random(new Random(seed).nextLong());
        Stream.of("A", "B", "C").forEach(id -> net.bus(id, 132));
        Stream.of("D", "F").forEach(id -> net.bus(id, 33));
        for (String bus : List.of("A", "B")) {
            var source = new Source(
                    "Grid" + bus,
                    bus,
                    impedance(8, 25),
                    impedance(10, 40),
                    loaded ? Complex.polar(between(76, 80), between(-0.1, 0.1)) : Complex.real(C * 132 / Math.sqrt(3)));
            sources.add(source);
            net.feeder(source.id, (Bus) net.get(bus), source.z1, source.z0, C);
        }
        group = oneOf(List.of("Dyn11", "Dyn1", "YNd1", "YNyn0", "YNyn6"));
        transformerOhm = new Complex(0.5, between(10, 14)).times(132.0 * 132 / 60 / 100);
        double percent = transformerOhm.abs() * 100 * 60 / 132 / 132;
        net.add(
                "Transformer",
                "T",
                "hvBus",
                net.get("C"),
                "lvBus",
                net.get("D"),
                "urHvKv",
                132.0,
                "urLvKv",
                33.0,
                "srMva",
                60.0,
                "ukrPercent",
                percent,
                "urrPercent",
                0.5,
                "uk0Percent",
                percent,
                "ur0Percent",
                0.5,
                "vectorGroup",
                group,
                "correction",
                Correction.NONE);
        route("P", "A", "B", "live");
        route("Q", "A", "B", oneOf(List.of("live", "live", "out", "earthed", "open")));
        route("R", "B", "C", "live");
        route("S", "D", "F", "live");
        route("U", "D", "F", oneOf(List.of("live", "live", "out", "earthed")));
        for (int first = 0; first < routes.size(); first++) {
            for (int second = 0; second < first; second++) {
                if (first == 1 || random.nextInt(3) == 0) {
                    couple(routes.get(first), routes.get(second));
                }
            }
        }
        if (loaded) {
            load();
        }
    }

    double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    <T> T oneOf(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }

    /** A bus, or any km of a live line. */
    Spot spot(boolean onLine) {
        Route route =
                oneOf(routes.stream().filter(each -> each.state.equals("live")).toList());
        return onLine
                ? new Spot(route.id, random.nextInt(route.km + 1))
                : new Spot(oneOf(List.of("A", "B", "C", "D", "F")), -1);
    }

    String text(Spot spot) {
        return spot.km < 0 ? spot.id : spot.id + "@" + (double) spot.km / route(spot.id).km;
    }

    boolean isWithin(Spot spot) {
        return spot.km > 0 && spot.km < route(spot.id).km;
    }

    /** The circuit with these faults. The branch of a line's terminal is named as "P from 1", and counts into the line. */
    ConductorCircuit circuit(List<Touch> touches, Set<Wire> open) {
        var circuit = new ConductorCircuit();
        for (Source source : sources) {
            for (int line = 1; line <= 3; line++) {
                circuit.branch(
                        source.id + line,
                        EARTH,
                        source.bus + line,
                        Complex.ZERO,
                        source.kv.times(Complex.polar(1, -2 * Math.PI / 3 * (line - 1))));
            }
            symmetrical(circuit, source.id, source.z1, source.z0);
        }
        loadsOhm.forEach((bus, ohm) -> IntStream.rangeClosed(1, 3)
                .forEach(line -> circuit.branch("load" + bus + line, bus + line, "star" + bus, ohm, Complex.ZERO)));
        addTransformer(circuit);
        routes.stream().filter(route -> !route.state.equals("out")).forEach(route -> addRoute(circuit, route, open));
        for (Beside beside : couplings) {
            for (int km = 0;
                    km < beside.km && !beside.first.state.equals("out") && !beside.second.state.equals("out");
                    km++) {
                String first = piece(beside.first, beside.firstStart + km);
                String second = piece(
                        beside.second, beside.direction > 0 ? beside.secondStart + km : beside.secondStart - km - 1);
                for (int pair = 0; pair < 9; pair++) {
                    circuit.mutual(
                            first + (pair / 3 + 1),
                            second + (pair % 3 + 1),
                            beside.ohmPerKm.times(beside.direction / 3.0));
                    circuit.mutual(
                            second + (pair % 3 + 1),
                            first + (pair / 3 + 1),
                            beside.ohmPerKm.times(beside.direction / 3.0));
                }
            }
        }
        for (int index = 0; index < touches.size(); index++) {
            Touch touch = touches.get(index);
            for (int wire = 0; wire < touch.wires.size(); wire++) {
                circuit.branch(
                        "touch" + index + " " + wire,
                        node(touch.wires.get(wire)),
                        "common" + index,
                        Complex.real(touch.eachOhm),
                        Complex.ZERO);
            }
            if (!Double.isNaN(touch.earthOhm)) {
                circuit.branch("earthing" + index, "common" + index, EARTH, Complex.real(touch.earthOhm), Complex.ZERO);
            }
        }
        return circuit;
    }

    private String node(Wire wire) {
        Spot spot = wire.spot;
        return spot.km < 0
                ? spot.id + wire.line
                : spot.id + " km " + spot.km + (spot.km == 0 || wire.isBeyond ? " after " : " before ") + wire.line;
    }

    private void addRoute(ConductorCircuit circuit, Route route, Set<Wire> open) {
        boolean isEarthed = route.state.equals("earthed");
        for (int line = 1; line <= 3; line++) {
            for (int km = 0; km <= route.km; km++) {
                String before = route.id + " km " + km + " before " + line;
                String after = route.id + " km " + km + " after " + line;
                boolean isClosed = !open.contains(new Wire(new Spot(route.id, km), line, false));
                if (km < route.km) {
                    circuit.branch(
                            piece(route, km) + line,
                            after,
                            route.id + " km " + (km + 1) + " before " + line,
                            Complex.ZERO,
                            Complex.ZERO);
                }
                if (isClosed && km == 0) {
                    circuit.branch(
                            route.id + " from " + line,
                            isEarthed ? EARTH : route.from + line,
                            after,
                            Complex.ZERO,
                            Complex.ZERO);
                } else if (isClosed && km < route.km) {
                    circuit.branch("joint " + after, before, after, Complex.ZERO, Complex.ZERO);
                } else if (isClosed && !route.state.equals("open")) {
                    circuit.branch(
                            route.id + " to " + line,
                            isEarthed ? EARTH : route.to + line,
                            before,
                            Complex.ZERO,
                            Complex.ZERO);
                }
            }
        }
        IntStream.range(0, route.km).forEach(km -> symmetrical(circuit, piece(route, km), route.z1, route.z0));
    }

    /** A bank of three single-phase units. */
    private void addTransformer(ConductorCircuit circuit) {
        boolean hvDelta = group.startsWith("D");
        boolean lvDelta = group.contains("d");
        double turns = 4 * (hvDelta ? Math.sqrt(3) : 1) / (lvDelta ? Math.sqrt(3) : 1) * (group.endsWith("6") ? -1 : 1);
        for (int line = 1; line <= 3; line++) {
            int next = line % 3 + 1;
            circuit.branch(
                    "T" + line,
                    "C" + line,
                    !hvDelta ? EARTH : "C" + (group.endsWith("11") ? next : next % 3 + 1),
                    transformerOhm.times(hvDelta ? 3 : 1),
                    Complex.ZERO);
            circuit.winding("T" + line, "D" + line, lvDelta ? "D" + next : EARTH, -turns);
        }
    }

    private static void symmetrical(ConductorCircuit circuit, String name, Complex z1, Complex z0) {
        for (int pair = 0; pair < 9; pair++) {
            circuit.mutual(
                    name + (pair / 3 + 1),
                    name + (pair % 3 + 1),
                    z0.minus(z1).times(1.0 / 3).plus(pair % 4 == 0 ? z1 : Complex.ZERO));
        }
    }

    private static String piece(Route route, int km) {
        return route.id + " piece " + km + " ";
    }

    private Route route(String id) {
        return routes.stream().filter(route -> route.id.equals(id)).findFirst().orElseThrow();
    }

    private void route(String id, String one, String other, String state) {
        boolean isReversed = random.nextBoolean();
        var route = new Route(
                id,
                isReversed ? other : one,
                isReversed ? one : other,
                random.nextInt(3, 6),
                impedance(1, 2),
                impedance(4, 5),
                state);
        routes.add(route);
        Element line = net.line(id, route.from, route.to, route.km, route.z1, route.z0);
        net.set(id, "inService", state.equals("live") || state.equals("open"), "earthed", state.equals("earthed"));
        if (state.equals("open")) {
            net.add("Switch", "CB" + id, "fromBus", net.get(route.to), "toElement", line, "closed", false);
        }
    }

    private void couple(Route first, Route second) {
        int km = random.nextInt(1, Math.min(first.km, second.km) + 1);
        int direction = random.nextBoolean() ? 1 : -1;
        var beside = new Beside(
                first,
                random.nextInt(first.km - km + 1),
                second,
                random.nextInt(second.km - km + 1) + (direction < 0 ? km : 0),
                direction,
                km,
                impedance(0.3, 0.95));
        couplings.add(beside);
        net.add(
                "Coupling",
                "M" + first.id + second.id,
                "firstLine",
                net.get(first.id),
                "secondLine",
                net.get(second.id),
                "r0OhmPerKm",
                beside.ohmPerKm.re(),
                "x0OhmPerKm",
                beside.ohmPerKm.im(),
                "firstStartKm",
                (double) beside.firstStart,
                "firstEndKm",
                (double) beside.firstStart + km,
                "secondStartKm",
                (double) beside.secondStart,
                "secondEndKm",
                (double) beside.secondStart + direction * km);
    }

    /** Gives the model the voltages and powers of the healthy circuit, so that its load flow is that state. */
    private void load() {
        loadsOhm.put("C", new Complex(between(300, 600), between(50, 200)));
        loadsOhm.put("F", new Complex(between(40, 90), between(5, 30)));
        ConductorCircuit healthy = circuit(List.of(), Set.of());
        sources.forEach(source -> net.hold(source.id, source.z1, healthy.kv(source.bus + 1)));
        loadsOhm.forEach((bus, ohm) -> {
            Complex mva = ohm.times(3 * Math.pow(healthy.ka("load" + bus + 1).abs(), 2));
            net.add(
                    "Load",
                    "Load" + bus,
                    "bus",
                    net.get(bus),
                    "pMw",
                    mva.re(),
                    "qMvar",
                    mva.im(),
                    "demand",
                    Demand.STATIC);
        });
    }

    private Complex impedance(double low, double high) {
        return new Complex(between(0.1, 0.25), 1).times(between(low, high));
    }
}
