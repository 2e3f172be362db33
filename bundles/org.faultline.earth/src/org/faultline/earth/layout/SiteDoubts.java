package org.faultline.earth.layout;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.study.Notes;
import org.faultline.study.Trace;

/** Finds what lies at a station that neither solution has a model for. */
public final class SiteDoubts {

    /** Two grids overlap if their mutual resistance is above this share of the mean of their own. */
    private static final double NOTED_SHARE = 0.1;

    /** Taken for that where the data give no soil. */
    private static final double SOIL_OHM_M = 100;

    /** Two lines whose lengths differ by less than this share may be one double circuit. */
    private static final double SAME_ROUTE = 0.02;

    private final EarthingLayout layout;
    private final Map<Station, Notes> idle = new IdentityHashMap<>();

    public SiteDoubts(Network network, EarthingLayout layout) {
        this.layout = layout;
        for (Element element : network.getElements()) {
            if (element instanceof Line line && !line.isInService() && !EarthingLayout.isPresent(line)) {
                List<Bus> buses = SiteGroups.busesOf(line);
                if (buses.size() == 2
                        && buses.stream().allMatch(Bus::isInService)
                        && Corridor.of(line, new Findings(), Trace.NONE).couplesItsEnds()) {
                    layout.stationsOf(line).stream()
                            .filter(station -> station.ends().stream()
                                    .noneMatch(end -> end.corridor().line() == line))
                            .forEach(station -> idle.merge(station, EarthDoubt.IDLE_LINE.about(line), Notes::with));
                }
            }
        }
    }

    public Notes of(Station station) {
        Notes notes = idle.getOrDefault(station, Notes.NONE);
        List<LineEnd> ends = station.corridorEnds();
        for (int index = 0; index < ends.size(); index++) {
            LineEnd end = ends.get(index);
            Station far = layout.beyond(end);
            if (!station.isJunction()
                    && !far.isJunction()
                    && mutualOhm(end.corridor()) > NOTED_SHARE * Math.sqrt(station.gridOhm() * far.gridOhm())) {
                notes = notes.with(EarthDoubt.GRIDS_OVERLAP.about(station.head(), far.head()));
            }
            for (LineEnd other : ends.subList(0, index)) {
                if (areAlike(other.corridor(), end.corridor()) && layout.beyond(other) == far) {
                    notes = notes.with(EarthDoubt.TOWERS_TWICE.about(
                            other.corridor().line(), end.corridor().line()));
                }
            }
        }
        return notes;
    }

    /** The doubt about the currents in earth wires or sheaths, if a maker's factor has no angle. */
    public static Notes ofAngle(Corridor corridor) {
        LineEarthing data = Corridor.dataOf(corridor.line());
        return data.getReductionFactor() != null && data.getReductionDegree() == null
                ? EarthDoubt.NO_ANGLE.about(corridor.line())
                : Notes.NONE;
    }

    /** ρ/(2π·d) of two electrodes that lie as far apart as the line is long. */
    private static double mutualOhm(Corridor corridor) {
        Double ohmM = EarthingInputs.soilOhmM(corridor.line());
        return (ohmM == null ? SOIL_OHM_M : ohmM) / (2000 * Math.PI * corridor.lengthKm());
    }

    private static boolean areAlike(Corridor first, Corridor second) {
        return first.chain() != null
                && second.chain() != null
                && Math.abs(first.lengthKm() / second.lengthKm() - 1) < SAME_ROUTE;
    }
}
