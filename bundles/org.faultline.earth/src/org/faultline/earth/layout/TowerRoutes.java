package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.DataReader;
import org.faultline.earth.earthing.ReturnPath;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;

/**
 * Finds where on the towers of other lines each line with {@code towersOf} hangs. A line starts from an end that is known to lie
 * on those towers, and its length places the other. Where no end is known, or it has towers of its own too, its coupling does.
 */
final class TowerRoutes {

    /** Two lengths of one route may differ by this share. */
    private static final double SLACK = 0.1;

    /** Over how many lines in a row the towers are followed. */
    private static final int MOST_CARRIERS = 6;

    /**
     * A part of a line on the towers of another.
     *
     * @param start the share of the line's length from its from bus, and likewise the end
     * @param startKm where the start lies on the carrier, and likewise the end
     */
    record Hanging(double start, double end, Line carrier, double startKm, double endKm) {}

    /** A place on a carrier, and the way on from there: 1 towards its to bus, or −1. */
    private record Foothold(Line carrier, double km, int direction) {}

    private record Leg(Foothold from, double endKm) {

        double lengthKm() {
            return Math.abs(endKm - from.km);
        }
    }

    /** @param arrives whether it ends where the line's far end is already known to lie */
    private record Way(List<Leg> legs, boolean arrives) {}

    private final ToIntFunction<Bus> site;
    private final Map<Line, List<Hanging>> hangings = new LinkedHashMap<>();
    private final Map<Line, String> faults = new LinkedHashMap<>();
    private final Map<Integer, Foothold> taps = new HashMap<>();
    private final Map<Integer, List<Line>> carriersAt = new HashMap<>();
    private final Map<List<Line>, List<CoupledStretch>> stretches = new HashMap<>();

    /** @param site tells the stations apart */
    TowerRoutes(Network network, List<Line> lines, ToIntFunction<Bus> site) {
        this.site = site;
        List<Line> waiting = new ArrayList<>();
        for (Line line : lines) {
            Line carrier = Corridor.dataOf(line).getTowersOf();
            if (carrier != null && isWhole(line)) {
                String fault = carrier == line || Corridor.dataOf(carrier).getTowersOf() != null
                        ? "has no towers of its own"
                        : Corridor.isCable(carrier)
                                ? "is a cable"
                                : isWhole(carrier) ? "" : "lacks a length or two stations";
                if (fault.isEmpty()) {
                    waiting.add(line);
                } else {
                    faults.put(line, "names " + carrier.getId() + ", which " + fault);
                }
            }
        }
        if (!waiting.isEmpty()) {
            index(network, lines);
        }
        for (int count = 0; count != waiting.size(); ) {
            count = waiting.size();
            waiting.removeIf(this::place);
        }
        waiting.forEach(line -> faults.put(
                line,
                "names " + Corridor.dataOf(line).getTowersOf().getId()
                        + ", but their ends and lengths do not show where on its towers this line hangs; give a Coupling with the shared stretch,"
                        + " and this line's own earthing data if it leaves the towers"));
    }

    Map<Line, List<Hanging>> hangings() {
        return hangings;
    }

    /** What is wrong with {@code towersOf}, by line. */
    Map<Line, String> faults() {
        return faults;
    }

    private boolean isWhole(Line line) {
        Double km = line.getLengthKm();
        return km != null
                && km > 0
                && Double.isFinite(km)
                && siteAt(line, 0) >= 0
                && siteAt(line, 1) >= 0
                && siteAt(line, 0) != siteAt(line, 1);
    }

    private void index(Network network, List<Line> lines) {
        for (Line line : lines) {
            if (isWhole(line) && Corridor.dataOf(line).getTowersOf() == null && hasOwnTowers(line)) {
                IntStream.of(0, 1).forEach(port -> carriersAt
                        .computeIfAbsent(siteAt(line, port), key -> new ArrayList<>())
                        .add(line));
            }
        }
        for (Element element : network.getElements()) {
            if (element instanceof Coupling coupling) {
                CoupledStretch.of(coupling)
                        .ifPresent(given -> Stream.of(given, new CoupledStretch(given.second(), given.first()))
                                .forEach(each -> stretches
                                        .computeIfAbsent(
                                                List.of(
                                                        each.first().line(),
                                                        each.second().line()),
                                                key -> new ArrayList<>())
                                        .add(each)));
            }
        }
    }

    private boolean place(Line line) {
        Line carrier = Corridor.dataOf(line).getTowersOf();
        List<CoupledStretch> coupled = stretches.getOrDefault(List.of(line, carrier), List.of()).stream()
                .filter(TowerRoutes::isSound)
                .sorted(Comparator.comparingDouble(stretch -> stretch.first().low()))
                .toList();
        double share =
                coupled.stream().mapToDouble(stretch -> stretch.first().share()).sum();
        if (hasOwnTowers(line) && share > 0 && share < 0.98) {
            hangings.put(line, coupled.stream().map(TowerRoutes::hanging).toList());
            return true;
        }
        double fromKm = kmOf(siteAt(line, 0), carrier);
        double toKm = kmOf(siteAt(line, 1), carrier);
        boolean isBeside = Math.abs(toKm - fromKm) == carrier.getLengthKm();
        if (isBeside || isSameLength(Math.abs(toKm - fromKm), line.getLengthKm(), line)) {
            hangings.put(line, List.of(new Hanging(0, 1, carrier, fromKm, toKm)));
            return true;
        }
        if (Double.isNaN(fromKm) && Double.isNaN(toKm)) {
            return !coupled.isEmpty() && placeByCoupling(line, hanging(coupled.get(0)));
        }
        int port = Double.isNaN(fromKm) ? 1 : 0;
        double km = port == 0 ? fromKm : toKm;
        int direction = km == 0
                ? 1
                : km == carrier.getLengthKm()
                        ? -1
                        : coupled.isEmpty()
                                ? Objects.requireNonNull(taps.get(siteAt(line, port))).direction
                                : (coupled.get(0).isOpposed() ? -1 : 1) * (1 - 2 * port);
        return walk(line, port, new Foothold(carrier, km, direction));
    }

    private boolean placeByCoupling(Line line, Hanging part) {
        int direction = part.endKm > part.startKm ? 1 : -1;
        double km = part.startKm - direction * part.start * line.getLengthKm();
        boolean isPlaced =
                km >= 0 && km <= part.carrier.getLengthKm() && walk(line, 0, new Foothold(part.carrier, km, direction));
        if (isPlaced) {
            taps.putIfAbsent(siteAt(line, 0), new Foothold(part.carrier, km, -direction));
        }
        return isPlaced;
    }

    /** Lays a line out from one of its ends, if there is just one way to. */
    private boolean walk(Line line, int port, Foothold start) {
        int far = siteAt(line, 1 - port);
        List<Way> ways = new ArrayList<>();
        follow(line, far, start, List.of(), ways);
        double roomKm = Math.abs(endKm(start) - start.km);
        List<Leg> legs =
                ways.stream().filter(Way::arrives).findFirst().map(Way::legs).orElse(List.of());
        double lengthKm = legs.stream().mapToDouble(Leg::lengthKm).sum();
        if (legs.isEmpty()) {
            lengthKm = line.getLengthKm();
            if (hasOwnTowers(line) && roomKm > 0 && roomKm < lengthKm) {
                legs = List.of(new Leg(start, endKm(start)));
            } else if (ways.size() == 1 || ways.size() > 1 && isSameLength(roomKm, lengthKm, line)) {
                // A line that only just passes a fork of the towers ends there.
                legs = ways.size() == 1 ? ways.get(0).legs : List.of(new Leg(start, endKm(start)));
                lengthKm = legs.stream().mapToDouble(Leg::lengthKm).sum();
                Leg last = legs.get(legs.size() - 1);
                taps.put(far, new Foothold(last.from.carrier, last.endKm, last.from.direction));
            } else {
                return false;
            }
        }
        List<Hanging> parts = new ArrayList<>();
        double done = 0;
        for (Leg leg : legs) {
            double next = done + leg.lengthKm() / lengthKm;
            next = next > 1 - CoupledStretch.SAME_PLACE ? 1 : next;
            parts.add(
                    port == 0 ? parts.size() : 0,
                    port == 0
                            ? new Hanging(done, next, leg.from.carrier, leg.from.km, leg.endKm)
                            : new Hanging(1 - next, 1 - done, leg.from.carrier, leg.endKm, leg.from.km));
            done = next;
        }
        hangings.put(line, parts);
        return true;
    }

    /** Adds each way on which the rest of a line can end, along this carrier and those beyond it. */
    private void follow(Line line, int far, Foothold at, List<Leg> before, List<Way> ways) {
        double restKm =
                line.getLengthKm() - before.stream().mapToDouble(Leg::lengthKm).sum();
        double farKm = kmOf(far, at.carrier);
        double endKm = !Double.isNaN(farKm) || taps.containsKey(far) ? farKm : kmAfter(at, restKm);
        List<Leg> legs = new ArrayList<>(before);
        legs.add(new Leg(at, Double.isNaN(endKm) ? endKm(at) : endKm));
        if (!Double.isNaN(endKm)) {
            if (Double.isNaN(farKm) || isSameLength((farKm - at.km) * at.direction, restKm, line)) {
                ways.add(new Way(legs, !Double.isNaN(farKm)));
            }
        } else if (legs.size() < MOST_CARRIERS) {
            int junction = siteAt(at.carrier, at.direction > 0 ? 1 : 0);
            for (Line next : carriersAt.getOrDefault(junction, List.of())) {
                if (legs.stream().noneMatch(leg -> leg.from.carrier == next)) {
                    boolean isForward = siteAt(next, 0) == junction;
                    follow(
                            line,
                            far,
                            new Foothold(next, isForward ? 0 : next.getLengthKm(), isForward ? 1 : -1),
                            legs,
                            ways);
                }
            }
        }
    }

    /** Where a length ends on a carrier, or NaN beyond it. Within half a span of the carrier's end, it ends there. */
    private static double kmAfter(Foothold at, double km) {
        double leftKm = Math.abs(endKm(at) - at.km) - km;
        double halfSpanKm = DataReader.orZero(Corridor.dataOf(at.carrier).getSpanM()) / 2000;
        return Math.abs(leftKm) <= Math.min(Math.max(halfSpanKm, CoupledStretch.SAME_PLACE), SLACK * km)
                ? endKm(at)
                : leftKm >= 0 ? at.km + at.direction * km : Double.NaN;
    }

    /** Where a station or junction lies on a carrier, or NaN. One at a carrier's end lies on all that meet there. */
    private double kmOf(int place, Line carrier) {
        Foothold tap = taps.getOrDefault(place, new Foothold(carrier, Double.NaN, 0));
        int beside =
                tap.km == 0 || tap.km == tap.carrier.getLengthKm() ? siteAt(tap.carrier, tap.km == 0 ? 0 : 1) : place;
        for (int known : new int[] {place, beside}) {
            if (known == siteAt(carrier, 0) || known == siteAt(carrier, 1)) {
                return known == siteAt(carrier, 0) ? 0 : carrier.getLengthKm();
            }
        }
        return tap.carrier == carrier ? tap.km : Double.NaN;
    }

    private int siteAt(Line line, int port) {
        Bus bus = port == 0 ? line.getFromBus() : line.getToBus();
        return bus == null ? -1 : site.applyAsInt(bus);
    }

    private static double endKm(Foothold at) {
        return at.direction > 0 ? at.carrier.getLengthKm() : 0;
    }

    private static boolean isSameLength(double km, double wantedKm, Line line) {
        return km > 0 && Math.abs(km - wantedKm) <= SLACK * line.getLengthKm();
    }

    private static boolean hasOwnTowers(Line line) {
        return Corridor.dataOf(line).getReturnPath() != ReturnPath.UNKNOWN && !Corridor.isCable(line);
    }

    private static boolean isSound(CoupledStretch stretch) {
        return Stream.of(stretch.first(), stretch.second())
                .allMatch(side -> side.low() >= 0 && side.high() <= 1 && side.share() > 0);
    }

    private static Hanging hanging(CoupledStretch stretch) {
        CoupledStretch.Side other = stretch.second();
        double km = other.line().getLengthKm();
        boolean isOpposed = stretch.isOpposed();
        return new Hanging(
                stretch.first().low(),
                stretch.first().high(),
                other.line(),
                km * (isOpposed ? other.high() : other.low()),
                km * (isOpposed ? other.low() : other.high()));
    }
}
