package org.faultline.earth.potential;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.model.Assets;
import org.faultline.model.Findings;
import org.faultline.model.network.Injection;
import org.faultline.model.network.Line;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * Seeks the fault that raises one station most, outwards from it. Faults beyond a place drive no more through the station's lines than one
 * at that place, and pass it no more potential than all their current would from there. The search goes on while that could be a new worst.
 */
public final class WorstRiseSearch {

    /** Past a junction the search goes on even where the bound is this many times below the worst. */
    private static final double JUNCTION_MARGIN = 2;

    /** Further lines without towers are searched closely if a fault at one of a few places comes within this factor of the worst. */
    private static final double SAMPLE_MARGIN = 2;

    private static final double[] SAMPLES = {0.001, 0.1, 0.5, 0.9, 0.999};
    private static final double NOISE_KV = 1e-9;

    /**
     * @param kv 0 if no fault raises the station, and the location is then its bus
     * @param spot null for a fault in a station
     * @param notes about the faults that are left out
     * @param tried the buses and ends of lines among the places
     */
    public record Worst(double kv, Location location, @Nullable LinePoint spot, Notes notes, List<Location> tried) {}

    private final EarthStudy study;
    private final EarthFaultSolver faults;
    private final Surroundings surroundings;
    private final Station station;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<LineEnd> waiting = new ArrayDeque<>();
    private final List<Location> tried = new ArrayList<>();
    private Worst worst;
    private Notes notes = Notes.NONE;

    private WorstRiseSearch(EarthStudy study, EarthFaultSolver faults, Surroundings surroundings, Station station) {
        this.study = study;
        this.faults = faults;
        this.surroundings = surroundings;
        this.station = station;
        worst = new Worst(0, Location.of(station.head()), null, Notes.NONE, tried);
    }

    static Worst of(Station station, EarthStudy study, EarthFaultSolver faults, Surroundings surroundings) {
        var search = new WorstRiseSearch(study, faults, surroundings, station);
        search.enter(station);
        while (!search.waiting.isEmpty()) {
            search.follow(search.waiting.remove());
        }
        return new Worst(search.worst.kv, search.worst.location, search.worst.spot, search.notes, search.tried);
    }

    /** The places in a station at which a fault may send current through the soil. */
    static Stream<Location> placesIn(Station station) {
        return station.inlets().stream()
                .map(inlet -> inlet instanceof LineEnd end
                        ? end.location()
                        : Location.of(((Injection) inlet.element()).getBus()))
                .filter(place -> !(place.position() % 1 > 0) && EarthingLayout.isCovered(place.bus()));
    }

    private void enter(Station place) {
        seen.add(place);
        placesIn(place).filter(this::hasFault).forEach(this::inStation);
        for (LineEnd end : place.ends()) {
            if (scan(end.fromEnd(), place == station)) {
                waiting.add(end);
            }
            for (Line other : surroundings.coupledTo(end.line())) {
                var problems = new Findings();
                List<LineEnd> sections = study.layout().sections(other, problems);
                if (problems.hasErrors()) {
                    notes = notes.with(EarthDoubt.FAULTS_LEFT_OUT.about(other));
                } else {
                    sections.stream()
                            .filter(from -> scan(from, false))
                            .flatMap(from -> Stream.of(from, from.opposite()))
                            .forEach(waiting::add);
                }
            }
        }
    }

    private void follow(LineEnd end) {
        Station far = study.layout().beyond(end);
        double boundKv = atEnd(end.opposite());
        if (seen.contains(far) || !surroundings.leadsOn(end)) {
            return;
        }
        double ohm = study.solution().transferOhm(station, far).abs();
        if (ohm > 0) {
            boundKv += ohm
                    * Stream.concat(
                                    placesIn(far),
                                    far.ends().stream()
                                            .filter(each -> !each.isTerminal())
                                            .flatMap(each -> EarthStudy.endsOf(each.line())))
                            .filter(this::hasFault)
                            .mapToDouble(place -> faults.at(place).ka().abs())
                            .max()
                            .orElse(0);
        }
        if (boundKv * (far.isJunction() ? JUNCTION_MARGIN : 1) > Math.max(NOISE_KV, worst.kv * (1 + 1e-9))) {
            if (far.findings().hasErrors()) {
                notes = notes.with(EarthDoubt.FAULTS_LEFT_OUT.about(far.head()));
            } else {
                enter(far);
            }
        }
    }

    /** Tries the faults along a section, and says whether it is new. */
    private boolean scan(LineEnd from, boolean isClosely) {
        if (!seen.add(from.section())) {
            return false;
        }
        if (hasFault(new Location(from.line(), 0))) {
            if (from.corridor().hasOnlyFactor()) {
                notes = notes.with(EarthDoubt.CABLE_LEFT_OUT.about(from.line()));
            } else if (isClosely
                    || from.corridor().hasTowers()
                    || sampledKv(from) * SAMPLE_MARGIN > Math.max(NOISE_KV, worst.kv)) {
                study.peaks(from, station)
                        .forEach(peak -> offer(peak.value(), peak.spot().location(), peak.spot()));
            }
        }
        return true;
    }

    private double sampledKv(LineEnd from) {
        LineFaults line = study.along(from);
        return study.earthOhms(from).stream()
                .flatMapToDouble(ohm ->
                        DoubleStream.of(SAMPLES).map(share -> kv(line.at(new LinePoint(from, share, ohm), Trace.NONE))))
                .max()
                .orElse(0);
    }

    private double atEnd(LineEnd end) {
        if (end.isTerminal()) {
            return hasFault(end.location()) ? inStation(end.location()) : 0;
        }
        var spot = new LinePoint(end.fromEnd(), end.port(), Double.POSITIVE_INFINITY);
        return hasFault(new Location(end.line(), 0))
                ? offer(kv(study.along(end).at(spot, Trace.NONE)), spot.location(), spot)
                : 0;
    }

    private double inStation(Location place) {
        tried.add(place);
        return offer(kv(faults.at(place)), place, null);
    }

    private boolean hasFault(Location place) {
        if (!faults.covers(place)) {
            notes = notes.with(
                    EarthingLayout.isCovered(place.bus())
                            ? EarthDoubt.FAULTS_LEFT_OUT.about(place.asset())
                            : Notes.NONE);
            return false;
        }
        return !(place.asset() instanceof Line line && Assets.isEarthed(line)) && faults.hasFault(place);
    }

    private double kv(EarthFault fault) {
        return study.solution().station(fault, station, Trace.NONE).kv().abs();
    }

    private double offer(double kv, Location location, @Nullable LinePoint spot) {
        if (kv > worst.kv * (1 + 1e-9)) {
            worst = new Worst(kv, location, spot, Notes.NONE, tried);
        }
        return kv;
    }
}
