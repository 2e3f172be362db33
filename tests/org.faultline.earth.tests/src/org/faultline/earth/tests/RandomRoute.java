package org.faultline.earth.tests;

import static org.faultline.earth.tests.Sample.earth;
import static org.faultline.earth.tests.Sample.set;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Location;

/** Seeded 33 kV routes from a source in A to B, each written as a network and conductor by conductor. */
final class RandomRoute {

    /** How the lines lie. */
    enum Kind {
        /** Overhead lines with and without earth wire and cables in a row, and a spur. */
        MIXED,
        /** A double circuit with a tee on the one that hangs on the other's towers. */
        TEED,
        /** A double circuit with a tee on each, at different towers. */
        BOTH_TEED,
        /** A circuit that leaves the towers of another at a bus. */
        PARTING,
        /** A line that shares towers in mid-route, where only its coupling says so. */
        MEETING,
        /** One line that stands for two circuits. */
        PARALLEL
    }

    /** A line over some spans of a row of towers. */
    private record Circuit(Line line, int first, int last, int spansBefore, int spanCount) {

        String point(int tower) {
            double share = (double) (spansBefore + Math.abs(tower - first)) / spanCount;
            return share == 0
                    ? line.getFromBus().getId()
                    : share == 1 ? line.getToBus().getId() : new Location(line, share).id();
        }

        boolean covers(int span) {
            return span >= Math.min(first, last) && span < Math.max(first, last);
        }
    }

    final Sample sample = Sample.empty();
    final Conductors conductors = new Conductors(33);
    private final Random random;
    private final double earthScale;
    private final double footingOhm;
    private final Phasor wire;
    private final Set<String> earthed = new HashSet<>();

    /** @param earthScale multiplies the grids and footings of the conductors' model; below 1, that earths its joints too */
    RandomRoute(Kind kind, int seed, boolean isIsolated, double earthScale) {
        this.earthScale = earthScale;
        random = new Random(104729L * seed + kind.ordinal());
        random.nextInt();
        footingOhm = random.nextDouble(3, 25);
        wire = new Phasor(random.nextDouble(0.3, 3), random.nextDouble(0.75, 1));
        List.of("A", "B").forEach(id -> station(id, random.nextDouble(0.3, 3)));
        double neutralOhm = random.nextDouble(0.01, 8);
        earth(
                sample.add(
                        "Equivalent",
                        "Q",
                        "bus",
                        sample.get("A"),
                        "rOhm",
                        0.1,
                        "xOhm",
                        1.5,
                        "r0Ohm",
                        0.1 + 3 * neutralOhm,
                        "x0Ohm",
                        1.5,
                        "earthed",
                        !isIsolated),
                "starPoint",
                "local");
        conductors.source("A", new Phasor(0.1, 1.5), Phasor.real(isIsolated ? 1e5 : neutralOhm));
        int spans = random.nextInt(7, 11);
        int tap = random.nextInt(1, 4);
        switch (kind) {
            case MIXED -> mixed();
            case TEED -> teed(spans, tap);
            case BOTH_TEED -> bothTeed(spans, tap);
            case PARTING -> parting(spans, tap);
            case MEETING -> meeting(spans, tap);
            default -> parallel(spans);
        }
    }

    private void mixed() {
        for (String id : List.of("J", "K", "C")) {
            if (id.equals("C") || random.nextBoolean()) {
                station(id, random.nextDouble(1, 15));
            } else {
                sample.bus(id, 33);
                if (earthScale < 1) {
                    conductors.electrode(id, earthScale);
                }
            }
        }
        List.of("A J", "J K", "K B", "J C").forEach(this::anyLine);
    }

    private void teed(int spans, int tap) {
        sample.bus("T", 33);
        station("C", 4);
        Circuit carrier = own(circuit("A", 0, "B", spans), true);
        row(
                spans,
                Map.of(0, "A", tap, "T", spans, "B"),
                true,
                carrier,
                on(carrier, circuit("A", 0, "T", tap)),
                on(carrier, circuit("T", tap, "B", spans)));
        anyLine("T C");
    }

    private void bothTeed(int spans, int tap) {
        List.of("T", "U").forEach(id -> sample.bus(id, 33));
        List.of("C", "D").forEach(id -> station(id, 4));
        int other = tap + 2;
        Circuit near = own(circuit("A", 0, "U", other), true);
        Circuit far = own(circuit("U", other, "B", spans), true);
        row(
                spans,
                Map.of(0, "A", tap, "T", other, "U", spans, "B"),
                true,
                near,
                far,
                on(near, circuit("A", 0, "T", tap)),
                on(random.nextBoolean() ? near : far, circuit("T", tap, "B", spans)));
        List.of("T C", "U D").forEach(this::anyLine);
    }

    private void parting(int spans, int tap) {
        sample.bus("T", 33);
        station("C", 2);
        Circuit carrier = own(circuit("A", 0, "B", spans), true);
        row(spans, Map.of(0, "A", tap + 2, "T", spans, "B"), true, carrier, on(carrier, circuit("A", 0, "T", tap + 2)));
        anyLine("T C");
    }

    /** It comes from A over two spans of its own, shares three, and goes on to C over four. */
    private void meeting(int spans, int tap) {
        station("C", 2);
        Circuit carrier = own(circuit("A", 0, "B", spans), true);
        Line line = line("A", "C", 9);
        own(new Circuit(line, 0, 9, 0, 9), true);
        row(
                spans,
                Map.of(0, "A", tap, "joining", tap + 3, "leaving", spans, "B"),
                true,
                carrier,
                on(carrier, new Circuit(line, tap, tap + 3, 2, 9)));
        row(2, Map.of(0, "A", 2, "joining"), true, new Circuit(line, 0, 2, 0, 9));
        row(4, Map.of(0, "leaving", 4, "C"), true, new Circuit(line, 0, 4, 5, 9));
    }

    /** The product has no coupling between such circuits. */
    private void parallel(int spans) {
        Circuit first = own(circuit("A", 0, "B", spans), true);
        first.line.setParallel(2);
        Line twin = set(
                NetworkFactory.eINSTANCE.createLine(),
                "id",
                "twin",
                "fromBus",
                sample.get("A"),
                "toBus",
                sample.get("B"));
        row(spans, Map.of(0, "A", spans, "B"), true, first, new Circuit(twin, 0, spans, 0, spans));
        conductors.earths().keySet().removeIf(point -> point.startsWith("twin"));
    }

    private void anyLine(String ends) {
        String from = ends.split(" ")[0];
        String to = ends.split(" ")[1];
        int type = random.nextInt(4);
        int spans = random.nextInt(2, 7);
        if (type < 2) {
            row(spans, Map.of(0, from, spans, to), type == 1, own(circuit(from, 0, to, spans), type == 1));
            return;
        }
        Carson.Cable cable = type == 2 ? Carson.ANNEX_C : Carson.ANNEX_D;
        Line line = sample.line(
                from + to, sample.get(from), sample.get(to), spans * 0.3, cable.positive(), cable.zeroWithEarth());
        line.setSheathOhmPerKm(cable.sheathOhm());
        earth(line, "returnPath", "threeCoreCable", "sheathRadiusMm", 1000 * cable.sheathM());
        if (cable.isSingleCore()) {
            earth(line, "returnPath", "singleCoreCables", "spacing12Mm", 1000 * cable.spacingM());
        }
        conductors.cable(cable, List.of(from, line.getId() + "@0.5"), spans * 0.15);
        conductors.cable(cable, List.of(line.getId() + "@0.5", to), spans * 0.15);
    }

    private void station(String id, double gridOhm) {
        earth(sample.bus(id, 33), "gridOhm", gridOhm);
        earthed.add(id);
        conductors.electrode(id, gridOhm * earthScale);
    }

    /** Written in either direction. */
    private Circuit circuit(String from, int first, String to, int last) {
        int spans = last - first;
        return random.nextBoolean()
                ? new Circuit(line(from, to, spans), first, last, 0, spans)
                : new Circuit(line(to, from, spans), last, first, 0, spans);
    }

    private Line line(String from, String to, int spans) {
        Phasor zero = Conductors.OWN.plus(Conductors.IN_CIRCUIT.times(2)).minus(screening());
        return sample.line(
                from + to,
                sample.get(from),
                sample.get(to),
                spans * Conductors.SPAN_KM,
                Conductors.OWN.minus(Conductors.IN_CIRCUIT),
                zero);
    }

    /** What an earth wire takes off a zero-sequence impedance. */
    private Phasor screening() {
        Phasor mutual = Carson.coupling(Conductors.WIRE_DISTANCE_M);
        return mutual.times(mutual).over(wire).times(3);
    }

    private Circuit own(Circuit circuit, boolean hasWire) {
        Line line = earth(
                circuit.line,
                "returnPath",
                hasWire ? "earthWire" : "none",
                "spanM",
                1000 * Conductors.SPAN_KM,
                "footingOhm",
                footingOhm);
        if (hasWire) {
            earth(line, "rqOhmPerKm", wire.re(), "xqOhmPerKm", wire.im(), "meanDistanceM", Conductors.WIRE_DISTANCE_M);
        } else {
            set(
                    line,
                    "r0OhmPerKm",
                    line.getR0OhmPerKm() + screening().re(),
                    "x0OhmPerKm",
                    line.getX0OhmPerKm() + screening().im());
        }
        return circuit;
    }

    private static Circuit on(Circuit carrier, Circuit circuit) {
        earth(circuit.line, "towersOf", carrier.line);
        return circuit;
    }

    /** A row of towers with its circuits, and their couplings. */
    private void row(int spans, Map<Integer, String> names, boolean hasWire, Circuit... circuits) {
        IntFunction<String> tower = at -> names.getOrDefault(at, names.get(0) + "-" + names.get(spans) + " " + at);
        IntStream.rangeClosed(0, spans)
                .mapToObj(tower)
                .filter(earthed::add)
                .forEach(name -> conductors.electrode(name, footingOhm * earthScale));
        for (int span = 0; span < spans; span++) {
            int at = span;
            conductors.span(
                    Stream.of(circuits)
                            .filter(circuit -> circuit.covers(at))
                            .map(circuit -> List.of(circuit.point(at), circuit.point(at + 1)))
                            .toList(),
                    List.of(tower.apply(at), tower.apply(at + 1)),
                    hasWire ? wire : null);
        }
        for (int index = 1; index < circuits.length; index++) {
            for (int before = 0; before < index; before++) {
                couple(circuits[before], circuits[index], spans);
            }
        }
    }

    private void couple(Circuit first, Circuit second, int spans) {
        int[] shared = IntStream.range(0, spans)
                .filter(span -> first.covers(span) && second.covers(span))
                .toArray();
        if (shared.length > 0 && second.line.eContainer() != null) {
            Phasor ohm = Conductors.ACROSS.times(3).minus(screening());
            Element coupling = sample.add(
                    "Coupling",
                    first.line.getId() + "-" + second.line.getId(),
                    "r0OhmPerKm",
                    ohm.re(),
                    "x0OhmPerKm",
                    ohm.im());
            Map.of("first", first, "second", second)
                    .forEach((side, circuit) -> set(
                            coupling,
                            side + "Line",
                            circuit.line,
                            side + "StartKm",
                            km(circuit, shared[0]),
                            side + "EndKm",
                            km(circuit, shared[0] + shared.length)));
        }
    }

    private static double km(Circuit circuit, int tower) {
        return (circuit.spansBefore + Math.abs(tower - circuit.first)) * Conductors.SPAN_KM;
    }
}
