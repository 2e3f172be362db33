package org.faultline.diagram.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.faultline.diagram.Decorations;
import org.faultline.model.Assets;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;
import org.faultline.numerics.Complex;
import org.faultline.study.Calculator;
import org.faultline.study.Parameter;
import org.faultline.study.Table;

/** The short circuits and open conductors of a method that solves several at once, from its table {@code faults}. */
public final class FaultEvents {
    /** The id of the table. */
    public static final String TABLE = "faults";

    private static final String EARTH = "E";
    private static final int MOST_LINES = 8;

    /**
     * One conductor of an event.
     *
     * @param place what follows the asset's id and an @: a share of a line, a terminal, or nothing
     */
    record Row(Asset asset, String place, String event, String conductor, Complex ka, double kv) {
        boolean isOpen() {
            return event.equals("open");
        }

        /** Whether it is the line conductor 1, 2 or 3 of a short circuit. */
        boolean shorts(int line) {
            return !isOpen() && conductor.startsWith("L" + line);
        }
    }

    private final List<Row> rows = new ArrayList<>();

    private FaultEvents() {}

    /** Whether a method declares such a table. It takes no location, since its settings say where the events lie. */
    public static boolean areGivenBy(Calculator calculator) {
        return !calculator.parameters().contains(Parameter.AT)
                && calculator.tables().stream().anyMatch(table -> table.id().equals(TABLE));
    }

    /** Those in the first of the tables that lists any. */
    public static Optional<FaultEvents> in(List<Table> tables, Network network) {
        return tables.stream().filter(FaultEvents::areListedBy).findFirst().map(table -> read(table, network));
    }

    private static boolean areListedBy(Table table) {
        return table.id().equals(TABLE)
                && table.rowCount() > 0
                && Stream.of("id", "conductor", "event")
                        .noneMatch(id -> new ResultRow(table, 0).text(id).isEmpty());
    }

    private static FaultEvents read(Table table, Network network) {
        Map<String, Asset> assets = new HashMap<>();
        Assets.all(network).forEach(asset -> assets.put(asset.getId(), asset));
        var events = new FaultEvents();
        ResultRow.all(table).forEach(row -> {
            String id = row.text("id");
            int at = assets.containsKey(id) ? -1 : id.lastIndexOf('@');
            Asset asset = assets.get(at < 0 ? id : id.substring(0, at));
            if (asset != null) {
                events.rows.add(new Row(
                        asset,
                        at < 0 ? "" : id.substring(at + 1),
                        row.text("event"),
                        row.text("conductor"),
                        row.phasor("ikss_ka", "angle_degree"),
                        row.number("u_kv")));
            }
        });
        return events;
    }

    /** Puts a lightning mark at each short circuit and a gap at each break. */
    public void mark(Decorations decorations) {
        for (Row row : rows) {
            String id = row.asset().getId();
            if (row.asset() instanceof Line && row.place().matches("\\d+(\\.\\d+)?([eE]-?\\d+)?")) {
                double share = Math.min(1, Double.parseDouble(row.place()));
                if (row.isOpen()) {
                    decorations.gap(id, share);
                } else if (!row.conductor().equals(EARTH)) {
                    decorations.fault(id, share, row.conductor().endsWith("to end"));
                }
            } else if (row.isOpen()) {
                decorations.gap(id, row.place());
            } else {
                decorations.fault(id);
            }
        }
    }

    /** By asset id: the current of each conductor that is shorted, and the voltage across each that is open. */
    Map<String, List<String>> boxes() {
        Map<String, List<String>> boxes = new HashMap<>();
        for (Row row : rows) {
            // The earth current of a single conductor is that conductor's.
            if (!row.conductor().equals(EARTH)
                    || rows.stream()
                                    .filter(other -> other.event().equals(row.event()))
                                    .count()
                            > 2) {
                boxes.computeIfAbsent(row.asset().getId(), id -> new ArrayList<>())
                        .add((row.place().isEmpty() ? "" : "@" + row.place() + " ")
                                + row.conductor()
                                + (row.isOpen()
                                        ? " open: " + ResultBoxes.text(row.kv(), "kV") + " across"
                                        : ": I\"k " + ResultBoxes.text(row.ka().abs(), "kA")));
            }
        }
        boxes.values().stream().filter(lines -> lines.size() > MOST_LINES).forEach(lines -> {
            int more = lines.size() - MOST_LINES + 1;
            lines.subList(MOST_LINES - 1, lines.size()).clear();
            lines.add("and " + more + " more");
        });
        return boxes;
    }

    List<Row> rows() {
        return rows;
    }

    /** Whether any conductor is shorted. */
    boolean hasShortCircuit() {
        return !rows.stream().allMatch(Row::isOpen);
    }

    /** Whether they are one short circuit at one place, as the faults of other methods are. */
    boolean areOneFault() {
        return hasShortCircuit()
                && rows.stream()
                                .map(row -> List.of(row.asset(), row.place(), row.event()))
                                .distinct()
                                .count()
                        == 1;
    }

    boolean lieOn(String id) {
        return rows.stream().anyMatch(row -> row.asset().getId().equals(id));
    }
}
