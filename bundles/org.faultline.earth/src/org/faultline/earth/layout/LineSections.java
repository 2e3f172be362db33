package org.faultline.earth.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.faultline.earth.earthing.LineEarthing;
import org.faultline.earth.layout.TowerRoutes.Hanging;
import org.faultline.model.Findings;
import org.faultline.model.Numbers;
import org.faultline.model.base.CoupledStretch;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.model.network.NetworkFactory;
import org.faultline.study.Location;
import org.faultline.study.Trace;

/** Parts each row of towers where a circuit joins or leaves it, and gives each line its sections. */
final class LineSections {

    /** Into how many steps a line with no data of towers is divided. */
    private static final int STEPS = 1000;

    /** A line's own corridor, with the buses that stand at its towers, by the number of spans from its from bus. */
    private static final class TowerRow {
        final Findings findings = new Findings();
        final Corridor whole;
        final int spans;
        final NavigableMap<Integer, Bus> buses = new TreeMap<>();
        final Map<Integer, Corridor> parts = new HashMap<>();

        TowerRow(Line line) {
            whole = Corridor.of(line, findings, Trace.NONE);
            spans = whole.hasTowers() ? whole.towerCount() + 1 : STEPS;
            buses.put(0, line.getFromBus());
            buses.put(spans, line.getToBus());
        }

        int nearest(double km) {
            return (int) Math.round(km / whole.lengthKm() * spans);
        }

        /** The corridor from one of the buses to the next. */
        Corridor part(int first) {
            return parts.computeIfAbsent(
                    first, key -> whole.part((double) first / spans, (double) buses.higherKey(first) / spans));
        }
    }

    private final Map<Line, TowerRow> rows = new IdentityHashMap<>();
    private final Map<Line, List<Hanging>> hangings;
    private final Map<Line, Findings> findings = new IdentityHashMap<>();
    private final Map<Line, List<LineSection>> sections = new IdentityHashMap<>();
    private final SiteGroups sites;

    /** Joins the sites that stand at one tower. */
    LineSections(Network network, SiteGroups sites) {
        this.sites = sites;
        List<Line> lines = network.getElements().stream()
                .filter(Line.class::isInstance)
                .map(Line.class::cast)
                .toList();
        var routes = new TowerRoutes(network, lines, sites::of);
        hangings = routes.hangings();
        routes.faults().forEach((line, fault) -> findingsOf(line).error(line, "towersOf", fault));
        hangings.entrySet().removeIf(line -> !line.getValue().stream()
                .allMatch(part -> (part.start() > 0
                                || stand(line.getKey(), line.getKey().getFromBus(), part.carrier(), part.startKm()))
                        && (part.end() < 1
                                || stand(line.getKey(), line.getKey().getToBus(), part.carrier(), part.endKm()))));
        hangings.values().stream().flatMap(List::stream).forEach(part -> {
            TowerRow row = row(part.carrier());
            DoubleStream.of(part.startKm(), part.endKm())
                    .forEach(km -> row.buses.computeIfAbsent(row.nearest(km), span -> tower(row, span)));
        });
    }

    /** The lines that may have several sections. */
    Stream<Line> shared() {
        return hangings.entrySet().stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(line.getKey()), line.getValue().stream().map(Hanging::carrier)))
                .distinct();
    }

    /** In their order from the from bus. Adds what is wrong with their data to the findings. */
    List<LineSection> of(Line line, Findings wanted) {
        List<LineSection> found = sections.computeIfAbsent(line, this::part);
        found.forEach(
                section -> wanted.addAll(row(section.corridor().line()).findings.list()));
        if (findings.containsKey(line)) {
            wanted.addAll(findingsOf(line).list());
        }
        return found;
    }

    /** Puts a line's end at the nearest tower of a carrier, unless that contradicts what is known. */
    private boolean stand(Line line, Bus bus, Line carrier, double km) {
        TowerRow row = row(carrier);
        int span = row.nearest(km);
        Bus there = row.buses.getOrDefault(span, bus);
        boolean isFree = !row.buses.containsKey(span);
        String place = Numbers.rounded(row.whole.lengthKm() * span / row.spans, 6) + " km along " + carrier.getId();
        String lead = "puts " + bus.getId() + " at " + place;
        Findings own = findingsOf(line);
        if (!isFree && sites.of(there) == sites.of(bus)) {
            return true;
        }
        if (row.buses.values().stream().anyMatch(other -> sites.of(other) == sites.of(bus))) {
            own.error(line, "towersOf", lead + ", but it stands elsewhere on that line");
            return false;
        }
        if (isFree) {
            row.buses.put(span, bus);
            if (sites.hasGrid(bus)) {
                own.warning(line, "towersOf", lead + ", so its grid is taken to be joined to that tower");
            } else {
                own.info(line, "towersOf", lead + ", on the nearest tower");
            }
        } else if (sites.hasGrid(bus) && sites.hasGrid(there)) {
            own.error(line, "towersOf", lead + ", where " + there.getId() + " has another grid");
            return false;
        } else {
            sites.join(bus, there);
            own.info(line, "towersOf", lead + ", so it shares the earth of " + there.getId());
        }
        return true;
    }

    /** Stands for a tower at which a circuit turns off with no bus. It is no part of the network. */
    private static Bus tower(TowerRow row, int span) {
        Bus bus = NetworkFactory.eINSTANCE.createBus();
        bus.setId(new Location(row.whole.line(), (double) span / row.spans).id());
        return bus;
    }

    private List<LineSection> part(Line line) {
        List<LineSection> parts = new ArrayList<>(1);
        if (!hangings.containsKey(line)) {
            addAlong(line, 0, 1, row(line), 0, row(line).spans, parts);
            return parts;
        }
        double done = 0;
        Bus last = line.getFromBus();
        for (Hanging part : hangings.getOrDefault(line, List.of())) {
            TowerRow row = row(part.carrier());
            int first = row.nearest(part.startKm());
            int end = row.nearest(part.endKm());
            addOwn(line, done, part.start(), last, Objects.requireNonNull(row.buses.get(first)), parts);
            addAlong(line, part.start(), part.end(), row, first, end, parts);
            done = part.end();
            last = Objects.requireNonNull(row.buses.get(end));
        }

        addOwn(line, done, 1, last, line.getToBus(), parts);
        if (parts.stream().noneMatch(section -> section.corridor().line() == line)) {
            LineEarthing own = Corridor.dataOf(line);
            own.eClass().getEAttributes().stream().filter(own::eIsSet).forEach(attribute -> findingsOf(line)
                    .warning(
                            line,
                            attribute.getName(),
                            "is not used, since towersOf takes the data of "
                                    + own.getTowersOf().getId()));
        }
        return parts;
    }

    /** A stretch that a line has on its own towers, between two on others. */
    private void addOwn(Line line, double start, double end, Bus from, Bus to, List<LineSection> parts) {
        if (end - start > CoupledStretch.SAME_PLACE
                && from != to
                && (sites.of(from) < 0 || sites.of(from) != sites.of(to))) {
            add(line, start, end, from, to, row(line).whole.part(start, end), false, parts);
        }
    }

    /** A stretch along a row, from one number of spans to another. */
    private static void addAlong(
            Line line, double start, double end, TowerRow row, int first, int last, List<LineSection> parts) {
        IntToDoubleFunction share =
                span -> span == last ? end : start + (end - start) * (span - first) / (last - first);
        for (int span = first; span != last; ) {
            int next = first < last ? row.buses.higherKey(span) : row.buses.lowerKey(span);
            add(
                    line,
                    share.applyAsDouble(span),
                    share.applyAsDouble(next),
                    Objects.requireNonNull(row.buses.get(span)),
                    Objects.requireNonNull(row.buses.get(next)),
                    row.part(Math.min(span, next)),
                    next < span,
                    parts);
            span = next;
        }
    }

    private static void add(
            Line line,
            double start,
            double end,
            Bus from,
            Bus to,
            Corridor corridor,
            boolean isReversed,
            List<LineSection> parts) {
        int spans = parts.stream()
                .mapToInt(section -> section.corridor().towerCount() + 1)
                .sum();
        parts.add(new LineSection(
                line,
                start,
                end,
                start == 0 ? line.getFromBus() : from,
                end == 1 ? line.getToBus() : to,
                corridor,
                isReversed,
                spans));
    }

    private TowerRow row(Line line) {
        return rows.computeIfAbsent(line, TowerRow::new);
    }

    private Findings findingsOf(Line line) {
        return findings.computeIfAbsent(line, key -> new Findings());
    }
}
