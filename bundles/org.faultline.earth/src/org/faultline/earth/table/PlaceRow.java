package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.Case;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.Peak;
import org.faultline.earth.potential.Rise;
import org.faultline.earth.potential.Solution;
import org.faultline.earth.potential.Spot;
import org.faultline.earth.potential.Survey;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/**
 * The results of one fault.
 *
 * @param ends at the stations at the from and to ends of a faulted line
 * @param worstKv for a bus, the highest potential of its station in this fault or in one on the station's lines
 */
record PlaceRow(
        Location location,
        String type,
        double faultKa,
        Rise rise,
        List<Rise> ends,
        double tower,
        String jacket,
        double worstKv,
        String worstAt,
        String note) {
    private static final List<Rise> NO_ENDS = List.of(Rise.NONE, Rise.NONE);

    static PlaceRow of(Case asked, Survey survey, Trace trace) {
        EarthFault fault = asked.fault();
        Location location = asked.location();
        if (fault == null) {
            return new PlaceRow(
                    location,
                    "",
                    Double.NaN,
                    Rise.NONE,
                    NO_ENDS,
                    Double.NaN,
                    "",
                    Double.NaN,
                    "",
                    Headings.note(asked.notes()));
        }
        Solution solution = survey.solution();
        Spot spot = fault.spot();
        List<Rise> stations = new ArrayList<>();
        for (Station station : asked.stations()) {
            trace.section((station.isJunction() ? "Junction " : "Station ")
                    + station.head().getId());
            stations.add(solution.station(fault, station, trace));
        }
        trace.section("At the fault");
        Rise rise = spot == null ? stations.get(0) : solution.spot(fault, spot, trace);
        List<String> notes = new ArrayList<>(asked.notes());
        notes.addAll(remarks(rise, spot, location));
        double worstKv = location.isOnLine() ? Double.NaN : rise.kv().abs();
        String worstAt = Double.isFinite(worstKv) ? location.id() : "";
        Optional<Peak> worst = location.isOnLine()
                ? Optional.empty()
                : survey.worstOnLines(asked.stations().get(0));
        if (worst.isPresent() && worst.get().value() > worstKv * (1 + 1e-9)) {
            worstKv = worst.get().value();
            worstAt = worst.get().spot().location().id();
            notes.addAll(Headings.aboveVoltage(worstKv, worst.get().spot().location()));
        }
        if (!location.isOnLine()) {
            asked.stations().get(0).ends().stream()
                    .filter(end -> end.corridor().hasOnlyFactor())
                    .forEach(end -> notes.add("faults along " + end.line().getId()
                            + " are left out, since it has only a maker's reduction factor"));
        }
        List<Rise> ends = spot != null
                ? stations
                : !location.isOnLine()
                        ? NO_ENDS
                        : location.position() == 0 ? List.of(rise, Rise.NONE) : List.of(Rise.NONE, rise);
        double tower = spot != null && spot.isTower() ? spot.tower(spot.from()) : Double.NaN;
        return new PlaceRow(
                location,
                fault.type().id(),
                fault.ka().abs(),
                rise,
                ends,
                tower,
                asked.jacket(),
                worstKv,
                worstAt,
                Headings.note(notes));
    }

    private static List<String> remarks(Rise rise, @Nullable Spot spot, Location location) {
        if (!Double.isFinite(rise.kv().abs())) {
            return List.of(
                    spot == null || spot.isTower() || spot.corridor().sheath() != null
                            ? "nothing earths this place"
                            : "the line has no data of towers or sheaths, so the fault itself has no potential");
        }
        return Headings.aboveVoltage(rise.kv().abs(), location);
    }
}
