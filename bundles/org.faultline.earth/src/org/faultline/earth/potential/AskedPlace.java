package org.faultline.earth.potential;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.model.Finding;
import org.faultline.model.Findings;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.study.Location;
import org.faultline.study.Parameter;
import org.faultline.study.Request;

/** What a user asks about: a bus, a point on a line, or a whole line. */
public record AskedPlace(Location location, boolean isWholeLine) {
    public static AskedPlace whole(Line line) {
        return new AskedPlace(new Location(line, 0), true);
    }

    /** The places that a request names or, if none, every high-voltage bus of every station that has a grid. */
    static List<AskedPlace> of(Request request, EarthingLayout layout, Findings findings) {
        List<String> texts = request.get(Parameter.AT);
        if (texts.isEmpty()) {
            return everyStation(layout, findings);
        }
        Set<AskedPlace> places = new LinkedHashSet<>();
        for (String text : texts) {
            List<Location> found = Location.resolve(request.network(), List.of(text), 1, findings);
            found.stream().limit(1).forEach(location -> places.add(new AskedPlace(location, found.size() > 1)));
        }
        return List.copyOf(places);
    }

    private static List<AskedPlace> everyStation(EarthingLayout layout, Findings findings) {
        List<Bus> buses = layout.withGrids().stream()
                .flatMap(station -> station.buses().stream())
                .filter(EarthingLayout::isCovered)
                .toList();
        List<Bus> others = layout.withoutGrids();
        if (!buses.isEmpty()) {
            others.forEach(bus -> findings.info(bus, "gridOhm", "is not given, so this station is left out"));
        } else if (others.isEmpty()) {
            findings.add(
                    Finding.Severity.ERROR,
                    "the network has no station above 1 kV, and IEC 60909-3 does not cover low voltage");
        }
        return (buses.isEmpty() ? others : buses)
                .stream().map(bus -> new AskedPlace(Location.of(bus), false)).toList();
    }
}
