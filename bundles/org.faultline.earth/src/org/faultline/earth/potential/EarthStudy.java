package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.DataReader;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.NoCurrent;
import org.faultline.earth.layout.AssumptionChecks;
import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.layout.CouplingDoubts;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.SiteDoubts;
import org.faultline.earth.layout.Station;
import org.faultline.engine.fault.FaultType;
import org.faultline.model.Assets;
import org.faultline.model.Finding;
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
    private final SiteDoubts sites;
    private final Map<Element, Notes> uncoupled;
    private final SolutionChoice choice;
    private final Surroundings surroundings;
    private final Lazy<ExplicitSolution> explicit;
    private final Lazy<EarthReaction> reaction;
    private final Findings findings;
    private final Map<Station, Notes> stationNotes = new IdentityHashMap<>();
    private final Map<Station, WorstRiseSearch.Worst> worst = new IdentityHashMap<>();

    public EarthStudy(Request request, Reach reach, Findings findings) {
        this.request = request;
        this.findings = findings;
        choice = SolutionChoice.of(request);
        layout = new EarthingLayout(request.network());
        surroundings = new Surroundings(request.network(), layout);
        places = AskedPlace.of(request, layout, findings);
        List<Station> needed = new ArrayList<>(reach.everyStation() ? layout.withGrids() : List.of());
        List<Station> searched = new ArrayList<>();
        Set<Location> locations = new LinkedHashSet<>();
        for (AskedPlace place : places) {
            if (place.location().asset() instanceof Bus bus && EarthingLayout.isCovered(bus)) {
                locations.add(place.location());
                searched.add(layout.station(bus));
            }
            for (LineEnd from : linesAt(place)) {
                endsOf(from.line()).forEach(locations::add);
                if (place.location().isOnLine()
                        || (from.corridor().isCable() ? reach.farEndsOfCables() : reach.farEndsOfTowers())) {
                    needed.addAll(layout.stationsAlong(from.line()));
                }
            }
        }
        needed.addAll(searched);
        List<Station> starts = surroundings.reached(
                needed,
                end -> choice == SolutionChoice.EXPLICIT
                        && end.corridor().couplesItsEnds()
                        && !end.corridor().hasOnlyFactor());
        starts.forEach(station -> findings.addAll(station.findings().list()));
        faults = solver(locations, searched);
        assumptions = new AssumptionChecks(layout, findings);
        explicit = new Lazy<>(
                () -> new ExplicitSolution(layout, starts, faults.currents().zero()));
        reaction = new Lazy<>(() -> new EarthReaction(
                layout,
                surroundings.reached(
                        starts, end -> !layout.beyond(end).findings().hasErrors()),
                faults));
        var closed = new ClosedForms(layout);
        solution = switch (choice) {
            case AUTO -> new MixedSolution(closed, explicit, assumptions);
            case STANDARD -> closed;
            case EXPLICIT -> explicit.get();
        };
        couplings = new CouplingDoubts(faults.currents().topology(), layout);
        sites = new SiteDoubts(request.network(), layout);
        uncoupled = faults.currents().zero().uncoupledLines();
    }

    /** With the surroundings of some stations; or if those lack data, with their part at the voltages that are asked for, or without. */
    private EarthFaultSolver solver(Set<Location> asked, List<Station> searched) {
        String fault = request.get(FAULT);
        List<FaultType> types = Stream.of(FaultType.K1, FaultType.K2E)
                .filter(type -> fault.equals("auto") || fault.equals(type.id()))
                .toList();
        List<Location> around = Stream.concat(
                        surroundings.linesAround(searched).stream().flatMap(EarthStudy::endsOf),
                        surroundings.reached(searched, surroundings::leadsOn).stream()
                                .flatMap(WorstRiseSearch::placesIn)
                                .filter(place -> !place.isOnLine()))
                .filter(place -> !asked.contains(place))
                .distinct()
                .toList();
        Set<Double> voltages = asked.stream().map(EarthStudy::unKv).collect(Collectors.toSet());
        List<Location> alike =
                around.stream().filter(place -> voltages.contains(unKv(place))).toList();
        for (List<Location> more : Stream.of(around, alike)
                .filter(each -> !each.isEmpty())
                .distinct()
                .toList()) {
            var found = new Findings();
            var wider = new EarthFaultSolver(
                    request, types, Stream.concat(asked.stream(), more.stream()).toList(), found);
            if (!found.hasErrors()) {
                findings.addAll(found.list());
                return wider;
            }
        }
        return new EarthFaultSolver(request, types, List.copyOf(asked), findings);
    }

    static Stream<Location> endsOf(Line line) {
        return Stream.of(new Location(line, 0), new Location(line, 1));
    }

    private static double unKv(Location place) {
        Bus bus = place.bus();
        return bus == null ? 0 : DataReader.orZero(bus.getUnKv());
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
        return choice.title(what);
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
        List<LineEnd> sections = layout.sections((Line) location.asset());
        if (place.isWholeLine()) {
            return alongLine(
                    sections,
                    ohm -> sections.stream().flatMap(from -> {
                        int steps = from.corridor().hasTowers()
                                ? from.corridor().towerCount() + 1
                                : (int) Math.round(request.get(STEPS));
                        return IntStream.rangeClosed(from.isTerminal() ? 0 : 1, steps)
                                .mapToObj(step -> new LinePoint(from, (double) step / steps, ohm));
                    }),
                    Notes.NONE);
        }
        LinePoint asked = LinePoint.of(sections, location.position(), Double.POSITIVE_INFINITY);
        LinePoint spot = asked.nearestTower();
        boolean isMoved =
                Math.abs(spot.position() - asked.position()) * (spot.corridor().towerCount() + 1) > 0.01;
        return alongLine(
                sections,
                ohm -> Stream.of(new LinePoint(spot.from(), spot.position(), ohm)),
                Notes.of(isMoved ? "the nearest tower or end to " + location.id() : ""));
    }

    /** Writes down how a case's fault current comes about. */
    public void explainCurrent(EarthCase explained, Trace trace) {
        LinePoint spot = explained.spot();
        if (spot == null) {
            faults.at(explained.location(), trace);
        } else {
            along(spot.from()).at(spot, trace);
        }
    }

    /** What a reader should know about faults on a line, in one case of its jacket. */
    public Notes notes(LineEnd from, double earthOhm) {
        return faults.notes(new Location(from.line(), 0))
                .with(EarthDoubt.among(faults.notes(new Location(from.line(), 1))))
                .with(doubts(
                        from,
                        solution.isClosedAt(layout.station(from.bus())) && solution.isClosedAt(layout.beyond(from))))
                .with(from.line().getParallel() > 1 ? EarthDoubt.oneCircuit(from.line()) : "")
                .with(choice == SolutionChoice.STANDARD ? ofSheathCurrents(from, earthOhm) : Notes.NONE);
    }

    /** What holds for the currents in sheaths and soil, in a fault along a cable. */
    public Notes ofSheathCurrents(LineEnd from, double earthOhm) {
        CableSheath sheath = from.corridor().sheath();
        return sheath != null
                        && sheath.isSingleCore()
                        && Double.isFinite(earthOhm)
                        && solution.isClosedAt(layout.station(from.bus()))
                ? EarthDoubt.ONE_SHEATH.about(from.line())
                : Notes.NONE;
    }

    /** What holds for the potentials, in a fault along a cable that has the closed forms. */
    public Notes ofSheathPotentials(@Nullable LinePoint spot, boolean withSheath) {
        if (spot == null
                || spot.corridor().sheath() == null
                || !solution.isClosedAt(layout.station(spot.from().bus()))) {
            return Notes.NONE;
        }
        return choice == SolutionChoice.AUTO
                ? Notes.of("in a fault on " + spot.from().line().getId() + ", "
                        + (withSheath ? "the sheath has the explicit solution, and " : "")
                        + "a station has the higher of the closed forms and the explicit solution")
                : withSheath ? EarthDoubt.SHEATH_ENDS.about(spot.from().line()) : Notes.NONE;
    }

    /** Which solution a station has, if the default leaves the closed forms. */
    public Notes remark(Station station) {
        return choice == SolutionChoice.AUTO ? choice.remark(assumptions.whyNotClosed(station)) : Notes.NONE;
    }

    public Notes notes(Station station) {
        return stationNotes.computeIfAbsent(station, key -> {
            boolean isClosed = solution.isClosedAt(station);
            Notes gaps = isClosed ? Notes.NONE : explicit.get().gapsNear(station);
            gaps.doubts().stream()
                    .filter(EarthDoubt.NO_NEIGHBOUR::is)
                    .forEach(doubt -> findings.add(Finding.Severity.WARNING, doubt.text()));
            return station.ends().stream()
                    .map(end -> doubts(end, isClosed))
                    .reduce(remark(station), Notes::with)
                    .with(gaps)
                    .with(sites.of(station));
        });
    }

    /** What a reader should know about faults on a line and the potentials of its stations. */
    public Notes notesAlong(Line line, double earthOhm) {
        return Stream.concat(
                        layout.sections(line).stream().map(from -> notes(from, earthOhm)),
                        layout.stationsAlong(line).stream().map(this::notes))
                .reduce(Notes.NONE, Notes::with);
    }

    /** The fault that raises a station most, with the doubts about its current and about the search. */
    public WorstRiseSearch.Worst worst(Station station) {
        return worst.computeIfAbsent(station, key -> {
            WorstRiseSearch.Worst found = WorstRiseSearch.of(station, this, faults, surroundings);
            LinePoint spot = found.spot();
            if (found.kv() == 0) {
                return found;
            }
            Notes own = spot == null ? faults.notes(found.location()) : notes(spot.from(), spot.earthOhm());
            return new WorstRiseSearch.Worst(
                    found.kv(),
                    spot == null ? faults.busOrEnd(found.location()) : found.location(),
                    spot,
                    found.notes().with(EarthDoubt.among(own)),
                    found.tried());
        });
    }

    /** The doubt if the earthing system's reaction takes a station above a value, in a fault at one of some buses or ends of lines. */
    public Notes ofReaction(double kv, Station station, List<Location> places) {
        return reaction.get().above(kv, station, places);
    }

    /** The faults on a section that raise a station most: one, or for a cable one for each state of its jacket. */
    public Stream<WorstFault> peaks(LineEnd from, Station station) {
        LineFaults line = along(from);
        EarthSolution taken =
                from.corridor().sheath() == null && solution.isClosedAt(station) ? new ClosedForms(layout) : solution;
        ToDoubleFunction<LinePoint> kv = spot -> taken.station(line.at(spot, Trace.NONE), station, Trace.NONE)
                .kv()
                .abs();
        if (from.corridor().hasTowers()) {
            return WorstFault.ofTowers(from, kv).stream();
        }
        return from.corridor().hasOnlyFactor()
                ? Stream.empty()
                : earthOhms(from).stream().map(ohm -> WorstFault.ofRoute(from, ohm, kv));
    }

    private Notes doubts(LineEnd end, boolean isClosed) {
        return assumptions
                .of(end, isClosed)
                .with(couplings.of(end))
                .with(uncoupled.getOrDefault(end.line(), Notes.NONE));
    }

    private List<EarthCase> alongLine(List<LineEnd> sections, DoubleFunction<Stream<LinePoint>> spots, Notes moved) {
        LineEnd from = sections.get(0);
        LineFaults line = along(from);
        List<Station> stations = layout.stationsOf(from.line());
        List<EarthCase> cases = new ArrayList<>();
        for (double earthOhm : earthOhms(from)) {
            Notes notes = moved.with(notesAlong(from.line(), earthOhm));
            for (LinePoint spot : spots.apply(earthOhm).toList()) {
                if (spot.location().position() % 1 == 0 && from.corridor().sheath() == null) {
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
        return new EarthCase(location, faults.at(location, Trace.NONE), List.of(station), notes);
    }

    /** The from ends of a place's line, or of the lines of its station. */
    public List<LineEnd> linesAt(AskedPlace place) {
        if (place.location().asset() instanceof Line line) {
            return layout.isOutside(line) ? layout.sections(line).subList(0, 1) : List.of();
        }
        Bus bus = (Bus) place.location().asset();
        return EarthingLayout.isCovered(bus)
                ? layout.station(bus).ends().stream()
                        .map(end -> layout.sections(end.line()).get(0))
                        .distinct()
                        .toList()
                : List.of();
    }
}
