package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.Case;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.Peak;
import org.faultline.earth.potential.Rise;
import org.faultline.earth.potential.Spot;
import org.faultline.earth.potential.Survey;
import org.faultline.study.Location;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/**
 * The results of one fault.
 *
 * @param ends at the stations at the from and to ends of a faulted line
 * @param worstKv for a bus, the highest potential of its station in this fault or in one on the station's lines
 */
record PlaceRow(Case asked, String type, Rise rise, List<Rise> ends, double worstKv, String worstAt, Notes notes) {
    private static final List<Rise> NO_ENDS = List.of(Rise.NONE, Rise.NONE);

    static PlaceRow of(Case asked, Survey survey, Trace trace) {
        EarthFault fault = asked.fault();
        Location location = asked.location();
        if (fault == null) {
            return new PlaceRow(asked, "", Rise.NONE, NO_ENDS, Double.NaN, "", asked.notes());
        }
        Spot spot = fault.spot();
        List<Rise> stations = new ArrayList<>();
        for (Station station : asked.stations()) {
            trace.section((station.isJunction() ? "Junction " : "Station ")
                    + station.head().getId());
            stations.add(survey.solution().station(fault, station, trace));
        }
        trace.section("At the fault");
        Rise rise = spot == null ? stations.get(0) : survey.solution().spot(fault, spot, trace);
        Notes notes = asked.notes().with(doubts(rise, spot, location));
        if (location.isOnLine()) {
            if (spot == null) {
                stations.add(1 - (int) location.position(), Rise.NONE);
            }
            return new PlaceRow(asked, fault.type().id(), rise, stations, Double.NaN, "", notes);
        }
        double worstKv = rise.kv().abs();
        String worstAt = Double.isFinite(worstKv) ? location.id() : "";
        Optional<Peak> worst = survey.worstOnLines(asked.stations().get(0));
        if (worst.isPresent() && worst.get().value() > worstKv * (1 + 1e-9)) {
            worstKv = worst.get().value();
            worstAt = worst.get().spot().location().id();
            notes = notes.with(Headings.aboveVoltage(worstKv, worst.get().spot().location()));
        }
        for (End end : asked.stations().get(0).ends()) {
            if (end.corridor().hasOnlyFactor()) {
                notes = notes.with(EarthDoubt.CABLE_LEFT_OUT.about(end.line()));
            }
        }
        return new PlaceRow(asked, fault.type().id(), rise, NO_ENDS, worstKv, worstAt, notes);
    }

    Location location() {
        return asked.location();
    }

    double tower() {
        Spot spot = asked.spot();
        return spot != null && spot.isTower() ? spot.tower(spot.from()) : Double.NaN;
    }

    private static Notes doubts(Rise rise, @Nullable Spot spot, Location location) {
        if (!Double.isFinite(rise.kv().abs())) {
            return EarthDoubt.NO_ELECTRODE.saying(
                    spot == null || spot.isTower() || spot.corridor().sheath() != null
                            ? "nothing earths this place"
                            : "the line has no data of towers or sheaths, so the fault itself has no potential");
        }
        return Headings.aboveVoltage(rise.kv().abs(), location);
    }
}
