package org.faultline.diagram.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultline.diagram.Decorations;
import org.faultline.diagram.Decorations.Arrow;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.study.Table;

/**
 * The currents in branches and sources during one fault, or one set of events, with their directions.
 *
 * @param events those of a set; empty for a fault at a location
 */
public record FaultCurrents(List<Current> currents, Optional<FaultEvents> events) {
    /** A current at a terminal. */
    public record Current(String id, String terminal, String text, Arrow arrow) {}

    public static final FaultCurrents NONE = new FaultCurrents(List.of(), Optional.empty());
    public static final String BRANCHES = "branches";
    public static final String SOURCES = "sources";
    public static final String VOLTAGES = "voltages";

    static final double LEAST_KA = 0.0005;
    private static final String CURRENT = "ikss_ka";

    /** Those of the first fault in the tables of one run, or of several runs at one location. Any table may be missing. */
    public static FaultCurrents in(List<Table> tables, Network network) {
        Optional<FaultEvents> events = FaultEvents.in(tables, network);
        List<ResultRow> all =
                Stream.of(BRANCHES, SOURCES).flatMap(id -> rows(tables, id)).toList();
        if (all.isEmpty()) {
            return new FaultCurrents(List.of(), events);
        }
        ResultRow first = all.get(0);
        Predicate<ResultRow> isOfFirst =
                row -> Stream.of("fault", "at").allMatch(id -> row.text(id).equals(first.text(id)));
        String lead = all.stream().allMatch(isOfFirst) ? "" : first.text("fault") + ": ";
        List<ResultRow> live = all.stream()
                .filter(isOfFirst)
                .filter(row -> row.number(CURRENT) >= LEAST_KA)
                .toList();
        var arrows = new CurrentArrows(
                network,
                first.text("fault"),
                events,
                live,
                rows(tables, VOLTAGES).filter(isOfFirst).toList());
        Set<String> earthed = network.getElements().stream()
                .filter(element -> element instanceof Line line && Assets.isEarthed(line))
                .map(Asset::getId)
                .collect(Collectors.toSet());
        List<Current> currents = new ArrayList<>();
        for (ResultRow row : live) {
            String id = row.text("id");
            boolean outwards = row.table().id().equals(SOURCES);
            String terminal = outwards ? "bus" : row.text("terminal");
            String size = ResultBoxes.text(row.number(CURRENT), "kA");
            // An earthed line's current goes round through the earth, and reaches neither a bus nor the fault.
            Current current = earthed.contains(id)
                    ? new Current(id, terminal, lead + size + " induced", Arrow.NONE)
                    : new Current(
                            id,
                            terminal,
                            lead + (events.isPresent() ? conductors(row) : "") + size,
                            arrows.of(row, outwards));
            boolean isFaulted =
                    events.map(set -> set.lieOn(id)).orElse(row.text("at").startsWith(id + "@"));
            if (isFaulted || currents.isEmpty() || !repeats(current, currents.get(currents.size() - 1))) {
                currents.add(current);
            }
        }
        return new FaultCurrents(List.copyOf(currents), events);
    }

    /** Adds the currents, and the marks of a set's events. */
    public void show(Decorations decorations) {
        events.ifPresent(set -> set.mark(decorations));
        currents.forEach(
                current -> decorations.current(current.id(), current.terminal(), current.text(), current.arrow()));
    }

    /** What the figures and arrows of a set of events mean; empty if there are none. */
    public String legend() {
        return events.filter(set -> !currents.isEmpty())
                .map(set -> "In red: the most loaded conductor. Arrows: "
                        + (set.hasShortCircuit() ? "towards the short circuit" : "its active power"))
                .orElse("");
    }

    /** What runs through a line unchanged is written once. */
    private static boolean repeats(Current current, Current before) {
        return current.terminal().equals("to")
                && current.id().equals(before.id())
                && current.text().equals(before.text());
    }

    /** Names the most loaded conductor, unless all three carry the same. */
    private static String conductors(ResultRow row) {
        double most = row.ka(row.mostLoaded()).abs();
        return IntStream.rangeClosed(1, 3).anyMatch(line -> row.ka(line).abs() < most * (1 - 1e-6))
                ? "L" + row.mostLoaded() + ": "
                : "";
    }

    private static Stream<ResultRow> rows(List<Table> tables, String id) {
        return tables.stream().filter(table -> table.id().equals(id)).flatMap(ResultRow::all);
    }
}
