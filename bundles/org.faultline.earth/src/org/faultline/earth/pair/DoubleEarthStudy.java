package org.faultline.earth.pair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.circuit.Lazy;
import org.faultline.circuit.NoCurrent;
import org.faultline.circuit.Topology;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.EarthRise;
import org.faultline.earth.potential.SolutionChoice;
import org.faultline.earth.potential.Surroundings;
import org.faultline.earth.potential.UnitFlow;
import org.faultline.engine.fault.FaultType;
import org.faultline.engine.table.FaultSettings;
import org.faultline.iec60909.IecCurrents;
import org.faultline.iec60909.result.IecShortCircuit;
import org.faultline.model.Assets;
import org.faultline.model.DataException;
import org.faultline.model.Findings;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.study.Doubt;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Parameter;
import org.faultline.study.Request;
import org.faultline.study.Trace;

/** The double earth faults of one request (IEC 60909-3, clause 5). Making it finds what is missing, and solves nothing. */
public final class DoubleEarthStudy {
    public static final Parameter<List<String>> SECOND = Parameter.locations(
            "second",
            "Second location",
            "The place of the other fault, named as the first is. If not given, the bus that gives the highest current.");

    private static final Formula KAPPA = new Formula("κ", "", "5.2: of the three-phase faults", "max({κ_A}, {κ_B})");
    private static final Formula PEAK = new Formula("i_pEE", "kA", "5.2, (11)", "{κ}·√2·{I\"kEE kA}");

    /** The share of a line that parts a fault on it from one in the station. */
    private static final double OUTSIDE = 0.001;

    private final IecCurrents currents;
    private final List<Location> firsts;
    private final List<Location> seconds;
    private final Set<Location> covered = new LinkedHashSet<>();

    private final Map<Location, IecShortCircuit> lineToLine = new HashMap<>();
    private final Lazy<Map<Integer, List<IecShortCircuit>>> atBusesByIsland;
    private final Map<Integer, NeutralEarthing> neutrals = new HashMap<>();
    private final LoopNetwork loops;
    private final DoubleFaultRise electrodes;

    private final EarthingLayout layout;
    private final Surroundings surroundings;
    private final int steps;
    private final Request request;

    private DoubleEarthStudy(Request request, boolean withTowers, Findings findings) {
        this.request = request;
        Network network = request.network();
        layout = new EarthingLayout(network);
        surroundings = new Surroundings(network, layout);
        steps = (int) Math.round(request.get(FaultSettings.STEPS));

        firsts = FaultSettings.locations(request, findings);
        List<String> named = request.get(SECOND);
        seconds = named.isEmpty() ? List.of() : Location.resolve(network, named, steps, findings);
        covered.addAll(firsts);
        covered.addAll(seconds);
        covered.addAll(request.get(Parameter.AT).isEmpty() ? List.of() : busesAround(network, firsts));
        if (withTowers) {
            placesAround(firsts).forEach(covered::add);
        }
        covered.removeIf(location -> !EarthingLayout.isCovered(location.bus()));
        var types = List.of(FaultType.K3, FaultType.K2, FaultType.K1);
        currents = IecCurrents.at(List.copyOf(covered), types, true, request, findings);
        loops = new LoopNetwork(
                currents, firsts.stream().filter(covered::contains).mapToInt(this::node), findings);
        atBusesByIsland = new Lazy<>(() -> covered.stream()
                .filter(place -> !place.isOnLine() && node(place) != Topology.NONE)
                .collect(Collectors.groupingBy(this::island, Collectors.mapping(this::fault, Collectors.toList()))));
        electrodes = new DoubleFaultRise(network, layout, SolutionChoice.of(request), currents, covered, findings);
    }

    public static DoubleEarthStudy of(Request request, Findings findings) {
        return new DoubleEarthStudy(request, false, findings);
    }

    /** Each first place with the second, at any bus or along the circuits around it, that raises its potential most. */
    public static List<DoubleFault> withHighestRises(Request request, Findings findings) throws DataException {
        var study = new DoubleEarthStudy(request, true, findings);
        findings.throwIfErrors();
        FaultSettings.limitRows(
                study.firsts.size(), request.network().getBuses().size());
        return study.firsts.stream()
                .map(first -> study.calculate(study.highestRise(first), Trace.NONE))
                .toList();
    }

    /** Each first place with each second one that is named, or else with the bus that gives the highest current. */
    public List<FaultPair> asked() throws DataException {
        FaultSettings.limitRows(firsts.size(), seconds.size());
        return firsts.stream()
                .flatMap(first -> seconds.isEmpty()
                        ? Stream.of(worst(first))
                        : seconds.stream().map(second -> new FaultPair(first, second)))
                .toList();
    }

    /** Each first place with every bus that it may have a double earth fault with. */
    public List<FaultPair> withEveryBus() throws DataException {
        FaultSettings.limitRows(firsts.size(), covered.size());
        return firsts.stream()
                .flatMap(first -> partners(first).isEmpty()
                        ? Stream.of(new FaultPair(first, null))
                        : partners(first).stream()
                                .map(second ->
                                        new FaultPair(first, second.place().location())))
                .toList();
    }

    /** The corridors whose data the results of a pair use. */
    public Stream<Corridor> corridors(FaultPair pair) {
        return Stream.of(pair.moving(false), pair.moving(true))
                .flatMap(location -> {
                    var problems = new Findings();
                    List<LineEnd> ends = electrodes.ends(location, problems);
                    return problems.hasErrors() ? Stream.empty() : ends.stream();
                })
                .map(LineEnd::corridor);
    }

    public DoubleFault calculate(FaultPair pair, Trace trace) {
        Location second = pair.second();
        Notes why = whyNot(pair);
        if (second == null || !why.isEmpty()) {
            return new DoubleFault(
                    pair, Double.NaN, Double.NaN, Double.NaN, List.of(EarthRise.NONE, EarthRise.NONE), why);
        }
        Location first = pair.first();
        UnitFlow flow = loops.flow(node(first), node(second));
        if (trace.isOn()) {
            loops.explain(flow, first, second, trace);
        }
        trace.section("Initial symmetrical short-circuit current");
        trace.remark("A is " + first.id() + " and B is " + second.id()
                + ". M is the element A, B of the nodal impedance matrix (5.1.1).");
        double ka = DoubleFaultCurrent.from(fault(first), loops.network(node(first)), false)
                .ka(fault(second), trace);
        List<IecCurrents.Quantities> balanced =
                List.of(currents.quantities(first, Trace.NONE), currents.quantities(second, Trace.NONE));
        trace.section("Peak, breaking and steady-state current");
        double kappaA = balanced.get(0).kappa();
        double kappaB = balanced.get(1).kappa();
        double kappa = trace.step(KAPPA, Math.max(kappaA, kappaB), kappaA, kappaB);
        double peakKa = trace.step(PEAK, kappa * Math.sqrt(2) * ka, kappa, ka);
        trace.given("I_bEE = I_kEE", ka, "kA", "5.2, (12)");
        List<Notes> notes = new ArrayList<>(List.of(neutral(first).notes(ka), loops.doubts(flow, first, second)));
        balanced.forEach(each -> notes.add(each.fault().notes()));
        if (balanced.stream().anyMatch(IecCurrents.Quantities::isNear)) {
            notes.add(EarthDoubt.NO_DECAY.about());
        }
        if (fault(first).convertersKa() > 0) {
            notes.add(Notes.of("full converters are added as in IEC 60909-0, (47)"));
        }
        Stream.of(first, second)
                .filter(place -> place.position() % 1 > 0)
                .map(place -> (Line) place.asset())
                .filter(line -> line.getParallel() > 1)
                .forEach(line -> notes.add(Notes.of(EarthDoubt.oneCircuit(line))));
        List<EarthRise> rises = List.of(rise(first, second, ka, notes, trace), rise(second, first, ka, notes, trace));
        return new DoubleFault(pair, ka, kappa, peakKa, rises, notes.stream().reduce(Notes.NONE, Notes::with));
    }

    private EarthRise rise(Location place, Location other, double ka, List<Notes> notes, Trace trace) {
        return electrodes.at(
                place,
                List.of(
                        electrodes.fault(place, ka, loops.flow(node(place))),
                        electrodes.fault(other, -ka, loops.flow(node(other)))),
                notes,
                trace);
    }

    /** The pair with the highest current, if the first place has no potential. */
    private FaultPair highestRise(Location first) {
        request.checkCancelled();
        var current = new Lazy<>(() -> DoubleFaultCurrent.from(fault(first), loops.network(node(first)), true));
        FaultPair highest = worst(first);
        double highestKv = 0;
        for (Location second : Stream.concat(
                        partners(first).stream().map(fault -> fault.place().location()), placesAround(List.of(first)))
                .toList()) {
            var pair = new FaultPair(first, second);
            double kv = whyNot(pair).isEmpty()
                    ? rise(first, second, current.get().ka(fault(second), Trace.NONE), new ArrayList<>(), Trace.NONE)
                            .kv()
                            .abs()
                    : 0;
            if (kv > highestKv * (1 + 1e-9)) {
                highestKv = kv;
                highest = pair;
            }
        }
        return highest;
    }

    /** The towers, and points along the other lines, around some places. */
    private Stream<Location> placesAround(List<Location> places) {
        List<Station> stations = places.stream()
                .filter(place -> EarthingLayout.isCovered(place.bus()))
                .flatMap(place -> place.asset() instanceof Line line
                        ? layout.stationsOf(line).stream()
                        : Stream.of(layout.station(place)))
                .toList();
        return surroundings.linesAround(stations).stream()
                .filter(line -> !Assets.isEarthed(line))
                .flatMap(line -> layout.sections(line).stream())
                .flatMap(from -> {
                    Corridor corridor = from.corridor();
                    DoubleStream shares = corridor.hasTowers()
                            ? IntStream.rangeClosed(1, corridor.towerCount() + 1)
                                    .mapToDouble(span -> span / (corridor.towerCount() + 1.0))
                            : IntStream.rangeClosed(0, steps)
                                    .mapToDouble(
                                            step -> Math.max(OUTSIDE, Math.min(1 - OUTSIDE, (double) step / steps)));
                    return shares.mapToObj(
                            share -> new Location(from.line(), from.section().onLine(share)));
                });
    }

    private FaultPair worst(Location first) {
        var current = new Lazy<>(() -> DoubleFaultCurrent.from(fault(first), loops.network(node(first)), true));
        Location worst = null;
        double highestKa = -1;
        for (IecShortCircuit second : partners(first)) {
            double ka = current.get().ka(second, Trace.NONE);
            if (ka > highestKa * (1 + 1e-12)) {
                highestKa = ka;
                worst = second.place().location();
            }
        }
        return new FaultPair(first, worst);
    }

    private List<IecShortCircuit> partners(Location first) {
        if (!whyNot(first).isEmpty()) {
            return List.of();
        }
        int node = node(first);
        return atBusesByIsland.get().getOrDefault(island(first), List.of()).stream()
                .filter(fault -> fault.place().node() != node)
                .toList();
    }

    private Notes whyNot(FaultPair pair) {
        Location second = pair.second();
        Notes why = whyNot(pair.first());
        if (!why.isEmpty() || second == null) {
            return why.isEmpty()
                    ? EarthDoubt.NO_DOUBLE_FAULT.saying("no other bus is joined to it without a transformer")
                    : why;
        }
        if (covered.contains(second) && node(second) == Topology.NONE) {
            List<String> ids = List.of(second.asset().getId());
            return Notes.of(new Doubt(NoCurrent.OUT_OF_SERVICE.kind(), ids, second.id() + " is out of service"));
        }
        return covered.contains(second) && island(second) == island(pair.first())
                ? Notes.NONE
                : EarthDoubt.NO_DOUBLE_FAULT.saying(
                        "a transformer or an open switch parts the two places, so no current runs from one fault to the other");
    }

    private Notes whyNot(Location first) {
        if (!covered.contains(first)) {
            return EarthDoubt.LOW_VOLTAGE.about();
        }
        IecShortCircuit fault = fault(first);
        return fault.exists() ? neutral(first).whyNot() : fault.notes();
    }

    private NeutralEarthing neutral(Location place) {
        return neutrals.computeIfAbsent(island(place), island -> NeutralEarthing.around(fault(place), loops));
    }

    private IecShortCircuit fault(Location place) {
        return lineToLine.computeIfAbsent(place, key -> currents.fault(place, FaultType.K2, Trace.NONE));
    }

    private int node(Location place) {
        return currents.topology().node(place);
    }

    private int island(Location place) {
        return loops.islandOf(node(place));
    }

    /** The buses that no transformer parts from these places. */
    private static List<Location> busesAround(Network network, List<Location> places) {
        var topology = new Topology(network, places);
        int[] islands = LoopNetwork.islands(topology);
        Set<Integer> wanted = places.stream()
                .map(topology::node)
                .filter(node -> node != Topology.NONE)
                .map(node -> islands[node])
                .collect(Collectors.toSet());
        return network.getBuses().stream()
                .filter(bus -> topology.node(bus) != Topology.NONE && wanted.contains(islands[topology.node(bus)]))
                .map(Location::of)
                .toList();
    }
}
