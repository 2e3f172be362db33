package org.faultline.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Coupling;
import org.faultline.model.network.Element;
import org.faultline.study.Location;

/** Cuts coupled lines at matching places, so that each section lies beside few others however many places are faulted. */
final class CoupledCuts {
    /** A further cut this near to another, as a share of the line, would make a section that is mostly rounding error. */
    private static final double NEAR = 1e-6;

    private final Map<Asset, List<CoupledStretch>> byLine = new IdentityHashMap<>();

    /** Takes a coupling if it is in service and its stretch is a valid one. */
    boolean add(Coupling coupling) {
        Optional<CoupledStretch> found = CoupledStretch.of(coupling)
                .filter(stretch -> coupling.isInService()
                        && coupling.getFirstLine() != coupling.getSecondLine()
                        && Stream.of(stretch.first(), stretch.second())
                                .allMatch(side -> side.low() >= 0 && side.high() <= 1 && side.share() > 0));
        found.ifPresent(stretch -> {
            byLine.computeIfAbsent(stretch.first().line(), line -> new ArrayList<>())
                    .add(stretch);
            byLine.computeIfAbsent(stretch.second().line(), line -> new ArrayList<>())
                    .add(new CoupledStretch(stretch.second(), stretch.first()));
        });
        return found.isPresent();
    }

    boolean has(Element line) {
        return !byLine.isEmpty() && byLine.containsKey(line);
    }

    /** Adds the places that lie beside a location, and beside those, on each line once. */
    void mirror(Location location, Map<Asset, TreeSet<Double>> positions) {
        Set<Asset> reached = new HashSet<>(List.of(location.asset()));
        Deque<Location> waiting = new ArrayDeque<>(location.position() % 1 == 0 ? List.of() : List.of(location));
        while (!waiting.isEmpty()) {
            Location place = waiting.remove();
            for (CoupledStretch stretch : byLine.getOrDefault(place.asset(), List.of())) {
                double along = (place.position() - stretch.first().start())
                        / (stretch.first().end() - stretch.first().start());
                CoupledStretch.Side other = stretch.second();
                if (along >= 0 && along <= 1 && reached.add(other.line())) {
                    double position = other.start() + along * (other.end() - other.start());
                    TreeSet<Double> known = positions.computeIfAbsent(other.line(), line -> new TreeSet<>());
                    if (position > NEAR
                            && position < 1 - NEAR
                            && known.subSet(position - NEAR, position + NEAR).isEmpty()) {
                        known.add(position);
                    }
                    waiting.add(new Location(other.line(), position));
                }
            }
        }
    }
}
