package org.faultline.earth.tests;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Every conductor, earth wire and sheath of a route, span by span, with the grids and footings in the fault's loop. It knows
 * neither symmetrical components nor reduction factors. A point of a circuit has the name that {@code --at} takes.
 */
final class Conductors {

    static final double SPAN_KM = 0.3;
    static final Phasor OWN = Carson.coupling(0.008).plus(Phasor.real(0.15));
    static final Phasor IN_CIRCUIT = Carson.coupling(4);
    static final Phasor ACROSS = Carson.coupling(7);
    static final double WIRE_DISTANCE_M = 8;

    /** A fault's current, and the potential of each earth in it. */
    record Outcome(double ka, Function<String, Phasor> kv) {}

    private final Nodal nodal = new Nodal();
    private final Map<String, String> earths = new LinkedHashMap<>();
    private final double phaseKv;
    private BiFunction<Object, Object, Phasor> inverse;

    Conductors(double unKv) {
        phaseKv = 1.1 * unKv / Math.sqrt(3);
    }

    /** By point, the earth that a fault there strikes. */
    Map<String, String> earths() {
        return earths;
    }

    void electrode(String earth, double ohm) {
        nodal.branch(earth, Nodal.EARTH, Phasor.real(ohm));
    }

    /** Three windings from a bus to their star point, which an impedance joins to the bus's grid. */
    void source(String bus, Phasor ohm, Phasor neutralOhm) {
        phases(bus).forEach(phase -> nodal.branch(phase, bus + " star", ohm));
        nodal.branch(bus + " star", bus, neutralOhm);
    }

    /** One span of some circuits, each from one point to another, with an earth wire of this impedance per km or with none. */
    void span(List<List<String>> circuits, List<String> towers, Phasor wire) {
        List<List<String>> ends = List.of(new ArrayList<>(), new ArrayList<>());
        for (int end = 0; end < 2; end++) {
            for (List<String> circuit : circuits) {
                ends.get(end).addAll(phases(circuit.get(end)));
                earths.put(circuit.get(end), towers.get(end));
            }
            ends.get(end).addAll(wire == null ? List.of() : List.of(towers.get(end)));
        }
        int count = 3 * circuits.size();
        join(
                ends,
                SPAN_KM,
                (i, k) -> Math.max(i, k) == count
                        ? i.equals(k) ? wire : Carson.coupling(WIRE_DISTANCE_M)
                        : i.equals(k) ? OWN : i / 3 == k / 3 ? IN_CIRCUIT : ACROSS);
    }

    /** A piece of cable. Its sheaths are bonded at a bus, and the first core's is the one that a fault strikes. */
    void cable(Carson.Cable cable, List<String> points, double km) {
        List<List<String>> ends = new ArrayList<>();
        for (String point : points) {
            List<String> nodes = new ArrayList<>(phases(point));
            IntStream.range(0, cable.isSingleCore() ? 3 : 1)
                    .forEach(i -> nodes.add(point.contains("@") ? point + " sheath " + i : point));
            earths.put(point, nodes.get(3));
            ends.add(nodes);
        }
        join(ends, km, (i, k) -> {
            if (i.equals(k)) {
                return i < 3
                        ? Carson.coupling(cable.coreM() * Math.exp(-0.25)).plus(Phasor.real(cable.coreOhm()))
                        : Carson.coupling(cable.sheathM()).plus(Phasor.real(cable.sheathOhm()));
            }
            boolean isInside = Math.max(i, k) >= 3 && (!cable.isSingleCore() || i % 3 == k % 3);
            return Carson.coupling(isInside ? cable.sheathM() : cable.spacingM());
        });
    }

    /** L1 to earth. */
    Outcome fault(String point) {
        Function<String, Phasor> ohm = response(point, 0);
        Phasor ka = Phasor.real(phaseKv).over(across(ohm, point, 0));
        return new Outcome(ka.abs(), earth -> ohm.apply(earth).times(ka));
    }

    /** L1 to earth at one point and L2 at another. */
    Outcome faults(String first, String second) {
        Function<String, Phasor> one = response(first, 0);
        Function<String, Phasor> two = response(second, 1);
        Phasor loopOhm = across(one, first, 0)
                .plus(across(two, second, 1))
                .minus(across(one, second, 1).times(2));
        Phasor ka = Phasor.real(Math.sqrt(3) * phaseKv).over(loopOhm);
        return new Outcome(
                ka.abs(), earth -> one.apply(earth).minus(two.apply(earth)).times(ka));
    }

    /** The voltages for a current of 1 from a conductor into its earth. */
    private Function<String, Phasor> response(String point, int phase) {
        inverse = inverse == null ? nodal.inverse() : inverse;
        return node -> inverse.apply(node, earths.get(point))
                .minus(inverse.apply(node, phases(point).get(phase)));
    }

    private Phasor across(Function<String, Phasor> kv, String point, int phase) {
        return kv.apply(earths.get(point)).minus(kv.apply(phases(point).get(phase)));
    }

    private void join(List<List<String>> ends, double km, BiFunction<Integer, Integer, Phasor> ohmPerKm) {
        int size = ends.get(0).size();
        var matrix = new Nodal();
        Phasor[][] siemens = new Phasor[size][size];
        IntStream.range(0, size * size)
                .forEach(at -> matrix.add(
                        at / size,
                        at % size,
                        ohmPerKm.apply(at / size, at % size).times(km)));
        var inverted = matrix.inverse();
        IntStream.range(0, size * size)
                .forEach(at -> siemens[at / size][at % size] = inverted.apply(at / size, at % size));
        nodal.coupled(ends.get(0), ends.get(1), siemens);
    }

    private static List<String> phases(String point) {
        return List.of(point + "/1", point + "/2", point + "/3");
    }
}
