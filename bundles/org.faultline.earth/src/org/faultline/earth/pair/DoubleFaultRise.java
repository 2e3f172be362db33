package org.faultline.earth.pair;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.circuit.Lazy;
import org.faultline.earth.layout.Corridor;
import org.faultline.earth.layout.CouplingDoubts;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.SiteDoubts;
import org.faultline.earth.layout.Station;
import org.faultline.earth.layout.StationInlet;
import org.faultline.earth.layout.TowerChain;
import org.faultline.earth.potential.ClosedForms;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.EarthRise;
import org.faultline.earth.potential.ExplicitSolution;
import org.faultline.earth.potential.LinePoint;
import org.faultline.earth.potential.SolutionChoice;
import org.faultline.earth.potential.UnitFlow;
import org.faultline.engine.fault.FaultType;
import org.faultline.iec60909.IecCurrents;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Formula;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** Where the current of a double earth fault enters the soil (IEC 60909-3, 5.3). A place without earthing data gets no values. */
final class DoubleFaultRise {

    private static final Formula OHM = new Formula("Z_E", "Ω", "5.3, (13), and 6.2, (17)", "1/{ΣY S}");
    private static final Formula KV = new Formula("U_E", "kV", "5.3", "{Z_E Ω}·{I_E kA}");
    private static final Formula FOOTING = new Formula("I_T", "kA", "5.3, (13)", "{U_E kV}/{R_T Ω}");

    /** Places on one corridor that are nearer than this share of its length are one. */
    private static final double SAME_PLACE = 1e-9;

    /** The default keeps a closed form that is this near to the explicit solution. */
    private static final double AGREEMENT = 0.01;

    private final EarthingLayout layout;
    private final SolutionChoice choice;
    private final CouplingDoubts couplings;
    private final SiteDoubts sites;
    private final Lazy<ExplicitSolution> explicit;
    private final Findings findings;

    /** @param places all that will be asked for */
    DoubleFaultRise(
            Network network,
            EarthingLayout layout,
            SolutionChoice choice,
            IecCurrents currents,
            Collection<Location> places,
            Findings findings) {
        this.layout = layout;
        this.choice = choice;
        this.findings = findings;
        sites = new SiteDoubts(network, layout);
        couplings = new CouplingDoubts(currents.topology(), layout);
        explicit = new Lazy<>(() -> new ExplicitSolution(
                layout,
                places.stream()
                        .flatMap(place -> stationsAt(place).stream())
                        .filter(station -> !station.findings().hasErrors())
                        .toList(),
                currents.zero()));
    }

    /** One of the two faults, whose current leaves the conductors. */
    EarthFault fault(Location location, double ka, UnitFlow flow) {
        return EarthFault.atNode(FaultType.K2E, Complex.real(ka), flow, spot(location), Notes.NONE);
    }

    /**
     * Adds what is missing or in doubt to the notes.
     *
     * @param faults that at this place, and the other
     */
    EarthRise at(Location location, List<EarthFault> faults, List<Notes> notes, Trace trace) {
        var problems = new Findings();
        List<LineEnd> ends = ends(location, problems);
        if (problems.hasErrors() || isBetweenEnds(location) && ends.isEmpty()) {
            for (Finding problem : problems.list()) {
                findings.add(new Finding(Finding.Severity.INFO, problem.id(), problem.attribute(), problem.message()));
            }
            Asset asset = location.asset();
            notes.add(
                    problems.hasErrors()
                            ? EarthDoubt.NO_DATA.about(asset)
                            : EarthDoubt.INNER_LINE.saying(asset.getId() + " lies within one station", asset));
            return EarthRise.NONE;
        }
        findings.addAll(problems.list());
        trace.section("Current through earth at " + location.id());
        EarthRise rise = rise(location, faults, notes, trace);
        for (LineEnd end : ends) {
            Line line = end.corridor().line();
            notes.add(couplings.of(end));
            if (end.corridor().isShortCable()) {
                notes.add(EarthDoubt.SHORT_CABLE.saying(
                        line.getId() + " is shorter than δ/2, and its reduction factor holds for longer cables only",
                        line));
            }
        }
        if (Double.isFinite(rise.kv().abs())) {
            trace.step(FOOTING, rise.electrodeKa(), rise.kv(), rise.electrodeOhm());
        } else {
            notes.add(EarthDoubt.NO_ELECTRODE.saying(location.id() + " has no tower or grid", location.asset()));
        }
        if (rise.kv().abs() > Objects.requireNonNull(location.bus()).getUnKv()) {
            String cause = " is above the line-to-line voltage, since IEC 60909-3 leaves the earthing impedances";
            notes.add(EarthDoubt.ABOVE_VOLTAGE.saying("UE at " + location.id() + cause, location.asset()));
        }
        return rise;
    }

    /** The ends of the lines at a place. Adds what is wrong with their data, and the station's, to the findings. */
    List<LineEnd> ends(Location location, Findings problems) {
        Station station = stationAt(location);
        LinePoint spot = spot(location);
        if (station != null) {
            problems.addAll(station.findings().list());
            return station.ends();
        }
        if (spot != null) {
            layout.sections(spot.from().line(), problems);
        }
        return spot == null ? List.of() : List.of(spot.from());
    }

    private EarthRise rise(Location location, List<EarthFault> faults, List<Notes> notes, Trace trace) {
        Station station = stationAt(location);
        LinePoint spot = faults.get(0).spot();
        Function<Trace, EarthRise> closed =
                steps -> station != null ? inStation(station, faults, steps) : onLine(faults, steps);
        notes.add(station != null ? sites.of(station) : Notes.NONE);
        Notes failures = station != null ? failures(station, faults.get(1).spot()) : failures(faults);
        if (choice == SolutionChoice.STANDARD
                || choice == SolutionChoice.AUTO && failures.isEmpty()
                || station == null && Objects.requireNonNull(spot).corridor().chain() == null) {
            notes.add(failures);
            return closed.apply(trace);
        }
        List<Station> stations = stationsAt(location);
        List<Station> lacking =
                stations.stream().filter(each -> each.findings().hasErrors()).toList();
        if (!lacking.isEmpty()) {
            notes.add(
                    failures.isEmpty()
                            ? failures
                            : failures.with(
                                    EarthDoubt.NO_NEIGHBOUR.about(lacking.get(0).head())));
            return closed.apply(trace);
        }
        stations.forEach(each -> notes.add(explicit.get().gapsNear(each)));
        Function<Trace, EarthRise> exact = steps -> station != null
                ? explicit.get().station(faults, station, steps)
                : explicit.get().tower(faults, Objects.requireNonNull(spot), steps);
        if (choice == SolutionChoice.AUTO) {
            double exactKv = exact.apply(Trace.NONE).kv().abs();
            if (Math.abs(closed.apply(Trace.NONE).kv().abs() - exactKv) <= AGREEMENT * exactKv) {
                return closed.apply(trace);
            }
            notes.add(choice.remark(failures.doubts().get(0).text()));
        }
        return exact.apply(trace);
    }

    /** Where (13) does not hold for a station. */
    private static Notes failures(Station station, @Nullable LinePoint other) {
        Notes notes = Notes.NONE;
        for (LineEnd end : station.corridorEnds()) {
            Corridor corridor = end.corridor();
            Line line = corridor.line();
            TowerChain chain = corridor.chain();
            if (corridor.isShorterThan(2)) {
                notes = notes.with(EarthDoubt.SHORT_CHAIN.saying(
                        line.getId() + " is shorter than 2·D_F, and (13) takes its chain of towers as endless", line));
            } else if (chain != null
                    && other != null
                    && other.corridor() == corridor
                    && other.distanceKm(end) < 2 * chain.farKm()) {
                notes = notes.with(EarthDoubt.SHORT_CHAIN.saying(
                        other.location().id() + " is within 2·D_F of "
                                + station.head().getId() + ", which (13) leaves out",
                        line));
            } else if (corridor.isCable()) {
                notes = notes.with(EarthDoubt.NO_TRANSFER.saying(
                        "the sheaths of " + line.getId() + " pass on potential, which (13) leaves out", line));
            }
            notes = notes.with(ofFootings(corridor));
        }
        return notes;
    }

    /** The same for a tower. */
    private static Notes failures(List<EarthFault> faults) {
        LinePoint spot = Objects.requireNonNull(faults.get(0).spot());
        Corridor corridor = spot.corridor();
        TowerChain chain = corridor.chain();
        double gap = Math.min(Math.min(spot.position(), 1 - spot.position()), apart(faults));
        String fact =
                " is within 2·D_F of an end of its line, a junction or the other fault, and (13) takes the chain of towers as endless";
        return ofFootings(corridor)
                .with(
                        chain != null && gap * corridor.lengthKm() < 2 * chain.farKm()
                                ? EarthDoubt.SHORT_CHAIN.saying(
                                        spot.location().id() + fact, spot.from().line())
                                : Notes.NONE);
    }

    private static Notes ofFootings(Corridor corridor) {
        Line line = corridor.line();
        return corridor.isUneven()
                ? EarthDoubt.UNEQUAL_FOOTINGS.saying(
                        line.getId() + " has unequal footings, and (13) takes footingOhm for all", line)
                : Notes.NONE;
    }

    /** The share of their corridor that lies between two faults; 1 if they are not in the same. */
    private static double apart(List<EarthFault> faults) {
        LinePoint spot = Objects.requireNonNull(faults.get(0).spot());
        LinePoint other = faults.get(1).spot();
        return other != null && other.corridor() == spot.corridor()
                ? Math.abs(spot.share(spot.from()) - other.share(spot.from()))
                : 1;
    }

    private EarthRise inStation(Station station, List<EarthFault> faults, Trace trace) {
        Complex ka = Complex.ZERO;
        for (StationInlet inlet : station.inlets()) {
            Complex inflowKa = faults.get(0)
                    .cleaned(faults.get(0).inflowKa(inlet).plus(faults.get(1).inflowKa(inlet)));
            // A remote source takes part only if a coupling drives current through it.
            if (inlet instanceof LineEnd || inflowKa.abs() > 0) {
                ka = ka.plus(ClosedForms.throughSoilKa(inlet, inflowKa, trace));
            }
        }
        for (EarthFault fault : faults) {
            LinePoint spot = fault.spot();
            LineEnd tower = spot == null ? null : spot.endTower();
            if (tower != null && layout.station(tower.bus()) == station) {
                ka = ka.plus(ClosedForms.throughSoilKa(tower, fault.ka(), trace));
            }
        }
        Complex siemens = station.siemens(null, trace);
        trace.given("I_E", ka, "kA", "their sum");
        return new EarthRise(ka, trace.step(OHM, siemens.inverse(), siemens), station.gridOhm()).shown(KV, trace);
    }

    /** Between two faults on one tower, of one circuit or of two, the current passes through its steel. */
    private static EarthRise onLine(List<EarthFault> faults, Trace trace) {
        LinePoint spot = Objects.requireNonNull(faults.get(0).spot());
        Complex ka = apart(faults) < SAME_PLACE ? Complex.ZERO : faults.get(0).ka();
        return spot.isTower()
                ? ClosedForms.farTower(spot, ka, trace)
                : new EarthRise(ClosedForms.throughSoilKa(spot.from(), ka, trace), Complex.NAN, Double.NaN);
    }

    /** Null in a station. A place nearest to a junction that the line passes, or on a line of one span, is moved to that end. */
    private @Nullable LinePoint spot(Location location) {
        if (!(location.asset() instanceof Line line) || !isBetweenEnds(location) || !layout.isOutside(line)) {
            return null;
        }
        LinePoint spot = LinePoint.of(layout.sections(line), location.position(), Double.POSITIVE_INFINITY);
        LineEnd nearest = spot.nearestTower().endTower();
        return nearest != null && (!nearest.isTerminal() || spot.corridor().towerCount() == 0)
                ? spot.nearestTower()
                : spot;
    }

    /** The station or junction that a place is in; null along a line. */
    private @Nullable Station stationAt(Location location) {
        LinePoint spot = spot(location);
        LineEnd tower = spot == null ? null : spot.endTower();
        return tower != null ? layout.station(tower.bus()) : isBetweenEnds(location) ? null : layout.station(location);
    }

    /** That one, or those at the ends of its section. */
    private List<Station> stationsAt(Location location) {
        Station station = stationAt(location);
        LinePoint spot = spot(location);
        return station != null
                ? List.of(station)
                : spot == null ? List.of() : List.of(layout.station(spot.from().bus()), layout.beyond(spot.from()));
    }

    private static boolean isBetweenEnds(Location location) {
        return location.isOnLine() && location.position() % 1 != 0;
    }
}
