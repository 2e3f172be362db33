package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.NoCurrent;
import org.faultline.earth.layout.AssumptionChecks;
import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.CouplingDoubts;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The faults of one request, with the solution that serves them. Making it finds what is missing, and solves nothing. */
public final class EarthStudy {
    public static final Parameter<String> FAULT = Parameter.choice(
            "fault", "Fault", List.of("auto", "k1", "k2e"), "auto takes the one with the larger earth current.");
    public static final Parameter<String> SOLUTION = Parameter.choice(
            "solution",
            "Solution",
            List.of("standard", "explicit"),
            "standard takes the closed forms. explicit solves tower by tower, for short lines, unequal footings and linked grids.");
    public static final Parameter<Double> SHEATH_EARTH = Parameter.number(
            "sheath-earth",
            "Sheath to soil",
            "Ω",
            "[0.001,1000000]",
            5,
            "R_EF, at a fault that has destroyed a cable's jacket.");
    public static final Parameter<Double> STEPS = Parameter.number(
            "steps",
            "Steps along a cable",
            "",
            "[1,10000]",
            40,
            "Into how many parts the curves divide a line that has no towers.");

    /** Which stations, beyond those of the places, the tables need. */
    public record Reach(boolean farEndsOfTowers, boolean farEndsOfCables, boolean everyStation) {}

    private final Request request;
    private final EarthingLayout layout;
    private final List<AskedPlace> places;
    private final EarthFaultSolver faults;
    private final EarthSolution solution;
    private final AssumptionChecks assumptions;
    private final CouplingDoubts couplings;
    private final Map<Element, Notes> uncoupled;
    private final boolean isExplicit;
    private final Map<Station, Optional<WorstFault>> worst = new IdentityHashMap<>();

    public EarthStudy(Request request, Reach reach, Findings findings) {
        this.request = request;
        isExplicit = request.get(SOLUTION).equals("explicit");
        layout = new EarthingLayout(request.network());
        places = AskedPlace.of(request, layout, findings);
        Set<Station> needed = new LinkedHashSet<>(reach.everyStation() ? layout.withGrids() : List.of());
        Set<Location> locations = new LinkedHashSet<>();
        for (AskedPlace place : places) {
            if (place.location().asset() instanceof Bus bus && EarthingLayout.isCovered(bus)) {
                locations.add(place.location());
                needed.add(layout.station(bus));
            }
            for (LineEnd from : linesAt(place)) {
                locations.addAll(List.of(new Location(from.line(), 0), new Location(from.line(), 1)));
                if (place.location().isOnLine()
                        || (from.corridor().isCable() ? reach.farEndsOfCables() : reach.farEndsOfTowers())) {
                    needed.addAll(stationsOf(from));
                }
            }
        }
        needed.forEach(station -> findings.addAll(station.findings().list()));
        solution =
                isExplicit ? new ExplicitSolution(new EarthNetwork(layout, needed, findings)) : new ClosedForms(layout);
        String fault = request.get(FAULT);
        List<FaultType> types = Stream.of(FaultType.K1, FaultType.K2E)
                .filter(type -> fault.equals("auto") || fault.equals(type.id()))
                .toList();
        faults = new EarthFaultSolver(request, types, List.copyOf(locations), findings);

        assumptions = new AssumptionChecks(layout, findings, !isExplicit);
        couplings = new CouplingDoubts(faults.currents().topology());
        uncoupled = faults.currents().zero().uncoupledLines();
    }

    public List<AskedPlace> places() {
        return places;
    }

    public EarthingLayout layout() {
        return layout;
    }

    public EarthSolution solution() {
        return solution;
    }

    /** The method and its settings, for a title. */
    public String title(String what) {
        return "IEC 60909-3: " + what + (isExplicit ? ", explicit solution" : ", closed forms");
    }

    /** The from ends of the lines that are named, or that leave the stations that are. */
    public List<LineEnd> lines() {
        return places.stream()
                .flatMap(place -> linesAt(place).stream())
                .distinct()
                .toList();
    }

    /** R_EF of the two cases of IEC 60909-3, 8.2: the jacket intact, and destroyed. */
    public List<Double> earthOhms(LineEnd end) {
        return end.corridor().sheath() == null
                ? List.of(Double.POSITIVE_INFINITY)
                : List.of(Double.POSITIVE_INFINITY, request.get(SHEATH_EARTH));
    }

    /** Why a line has no earth faults; or nothing if it has. */
    public Notes whyNone(Line line) {
        if (layout.isOutside(line)) {
            return faults.whyNone(new Location(line, 0));
        }
        return !EarthingLayout.isPresent(line) || Assets.isEarthed(line)
                ? Notes.of(NoCurrent.OUT_OF_SERVICE)
                : EarthingLayout.isCovered(line.getFromBus())
                        ? EarthDoubt.INNER_LINE.saying("the line lies within one station; calculate at its buses", line)
                        : EarthDoubt.LOW_VOLTAGE.about();
    }

    public LineFaults along(LineEnd from) {
        request.checkCancelled();
        return faults.along(from.line());
    }

    /** The faults at some places. A point on a line with towers is moved to the nearest one. */
    public Stream<EarthCase> cases(List<AskedPlace> asked) {
        return asked.stream().flatMap(place -> cases(place).stream());
    }

    private List<EarthCase> cases(AskedPlace place) {
        Location location = place.location();
        Notes why = location.asset() instanceof Line line ? whyNone(line) : faults.whyNone(location);
        if (!why.isEmpty()) {
            return List.of(EarthCase.without(location, why));
        }
        if (!location.isOnLine()) {
            return List.of(inStation(location, Notes.NONE));
        }
        LineEnd from = linesAt(place).get(0);
        Corridor corridor = from.corridor();
        boolean hasTowers = corridor.towerCount() > 0 || corridor.chain() != null;
        int steps = hasTowers ? corridor.towerCount() + 1 : (int) Math.round(request.get(STEPS));
        double asked = location.position();
        if (place.isWholeLine()) {
            return alongLine(
                    from,
                    IntStream.rangeClosed(0, steps)
                            .mapToDouble(step -> (double) step / steps)
                            .toArray(),
                    Notes.NONE);
        }
        double[] positions = {hasTowers ? (double) Math.round(asked * steps) / steps : asked};
        boolean isMoved = Math.abs(positions[0] - asked) * steps > 0.01;
        return alongLine(from, positions, Notes.of(isMoved ? "the nearest tower or end to " + location.id() : ""));
    }

    /** Writes down how a case's fault current comes about. */
    public void explainCurrent(EarthCase explained, Trace trace) {
        LinePoint spot = explained.spot();
        if (spot == null) {
            faults.at(explained.location(), explained.stations().get(0), trace);
        } else {
            along(spot.from()).at(spot, trace);
        }
    }

    /** What a reader should know about faults on a line, in one case of its jacket. */
    public Notes notes(LineEnd from, double earthOhm) {
        CableSheath sheath = from.corridor().sheath();
        boolean isRough = sheath != null && sheath.isSingleCore() && !isExplicit && Double.isFinite(earthOhm);
        return faults.notes(new Location(from.line(), 0))
                .with(EarthDoubt.among(faults.notes(new Location(from.line(), 1))))
                .with(doubts(from))
                .with(isRough ? EarthDoubt.ONE_SHEATH.about(from.line()) : Notes.NONE);
    }

    public Notes notes(Station station) {
        return station.ends().stream().map(this::doubts).reduce(Notes.NONE, Notes::with);
    }

    /** The fault on one of a station's own lines that raises its potential most, in kV. */
    public Optional<WorstFault> worstOnLines(Station station) {
        return worst.computeIfAbsent(station, key -> station.ends().stream()
                .map(LineEnd::fromEnd)
                .filter(from -> whyNone(from.line()).isEmpty())
                .flatMap(from -> peaks(from, station))
                .reduce(WorstFault::higher));
    }

    /** The stations at the from and to ends of a line. */
    public List<Station> stationsOf(LineEnd from) {
        return List.of(
                layout.station(from.bus()), layout.station(from.opposite().bus()));
    }

    /** The faults on a line that raise a station most: one, or for a cable one for each state of its jacket. */
    public Stream<WorstFault> peaks(LineEnd from, Station station) {
        LineFaults line = along(from);
        ToDoubleFunction<LinePoint> kv = spot -> solution.station(line.at(spot, Trace.NONE), station, Trace.NONE)
                .kv()
                .abs();
        if (from.corridor().towerCount() > 0) {
            return Stream.of(WorstFault.ofTowers(from, kv));
        }
        return from.corridor().chain() != null || from.corridor().hasOnlyFactor()
                ? Stream.empty()
                : earthOhms(from).stream().map(ohm -> WorstFault.ofRoute(from, ohm, kv));
    }

    private Notes doubts(LineEnd end) {
        return assumptions.of(end).with(couplings.of(end)).with(uncoupled.getOrDefault(end.line(), Notes.NONE));
    }

    private List<EarthCase> alongLine(LineEnd from, double[] positions, Notes moved) {
        LineFaults line = along(from);
        List<Station> stations = stationsOf(from);
        List<EarthCase> cases = new ArrayList<>();
        for (double earthOhm : earthOhms(from)) {
            Notes notes = stations.stream().map(this::notes).reduce(moved.with(notes(from, earthOhm)), Notes::with);
            for (double position : positions) {
                var spot = new LinePoint(from, position, earthOhm);
                if (position % 1 == 0 && from.corridor().sheath() == null) {
                    cases.add(inStation(spot.location(), moved));
                } else if (from.corridor().hasOnlyFactor()) {
                    cases.add(EarthCase.without(spot.location(), EarthDoubt.NO_GEOMETRY.about(from.line())));
                } else {
                    cases.add(new EarthCase(spot.location(), line.at(spot, Trace.NONE), stations, notes));
                }
            }
        }
        return cases;
    }

    private EarthCase inStation(Location location, Notes moved) {
        Station station = layout.station(location);
        Notes notes = moved.with(faults.notes(location)).with(notes(station));
        return new EarthCase(location, faults.at(location, station, Trace.NONE), List.of(station), notes);
    }

    /** The from ends of a place's line, or of the lines of its station. */
    public List<LineEnd> linesAt(AskedPlace place) {
        if (place.location().asset() instanceof Line line) {
            return layout.isOutside(line) ? List.of(layout.end(line, 0, new Findings())) : List.of();
        }
        Bus bus = (Bus) place.location().asset();
        return EarthingLayout.isCovered(bus)
                ? layout.station(bus).ends().stream().map(LineEnd::fromEnd).toList()
                : List.of();
    }
}
