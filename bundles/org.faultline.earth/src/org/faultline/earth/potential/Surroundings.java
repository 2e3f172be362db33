package org.faultline.earth.potential;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.faultline.earth.layout.EarthingLayout;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;

/** The lines whose faults may raise a station: its own, those beyond junctions, cables and short lines, and those coupled to these. */
public final class Surroundings {

    private final EarthingLayout layout;
    private final Map<Line, List<Line>> coupled = new IdentityHashMap<>();

    public Surroundings(Network network, EarthingLayout layout) {
        this.layout = layout;
        for (Element element : network.getElements()) {
            if (element instanceof Coupling coupling
                    && coupling.isInService()
                    && CoupledStretch.of(coupling).isPresent()) {
                coupled.computeIfAbsent(coupling.getFirstLine(), key -> new ArrayList<>())
                        .add(coupling.getSecondLine());
                coupled.computeIfAbsent(coupling.getSecondLine(), key -> new ArrayList<>())
                        .add(coupling.getFirstLine());
            }
        }
    }

    /** Those of some stations, as far as the earthing data reach. */
    public Set<Line> linesAround(Collection<Station> stations) {
        Set<Line> lines = new LinkedHashSet<>();
        for (Station station : reached(
                stations, end -> leadsOn(end) && !layout.beyond(end).findings().hasErrors())) {
            for (LineEnd end : station.ends()) {
                lines.add(end.line());
                lines.addAll(coupledTo(end.line()));
            }
        }
        return lines;
    }

    /** These stations, and those to which a run of such sections leads. */
    List<Station> reached(Collection<Station> stations, Predicate<LineEnd> isFollowed) {
        Set<Station> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Station> found =
                new ArrayList<>(stations.stream().filter(seen::add).toList());
        for (int next = 0; next < found.size(); next++) {
            found.get(next).ends().stream()
                    .filter(isFollowed)
                    .map(layout::beyond)
                    .filter(seen::add)
                    .forEach(found::add);
        }
        return found;
    }

    /** Whether faults beyond the far end of a section count. */
    boolean leadsOn(LineEnd end) {
        return end.corridor().couplesItsEnds() || layout.beyond(end).isJunction();
    }

    List<Line> coupledTo(Line line) {
        return coupled.isEmpty()
                ? List.of()
                : coupled.getOrDefault(line, List.of()).stream()
                        .filter(layout::isOutside)
                        .toList();
    }
}
