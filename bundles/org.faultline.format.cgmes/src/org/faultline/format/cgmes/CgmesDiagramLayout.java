package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.network.Bus;

/** Reads the DL profile: for each diagram, the points of its buses, elements and terminals. */
final class CgmesDiagramLayout {
    private static final double LARGEST_SHEET = 1e6;
    /** The share of symbols that may have less room than they need, so that a stray one does not set the scale. */
    private static final double CRAMPED = 0.1;

    private final CgmesNetworkBuilder grid;
    private final Map<Bus, List<CgmesDiagramPoint>> bars = new LinkedHashMap<>();
    private final Map<CimObject, List<CgmesDiagramPoint>> symbols = new LinkedHashMap<>();
    private final Map<CimObject, List<CgmesDiagramPoint>> leads = new IdentityHashMap<>();

    private CgmesDiagramLayout(CgmesNetworkBuilder grid) {
        this.grid = grid;
    }

    static void read(CgmesNetworkBuilder grid) {
        for (CimObject item : grid.store().all("Diagram")) {
            var layout = new CgmesDiagramLayout(grid);
            boolean upwards = item.text("orientation").equals("positive");
            item.referrers("DiagramObject", "Diagram").forEach(object -> layout.collect(object, upwards ? -1 : 1));
            if (layout.bars.isEmpty()) {
                grid.log().note(item, "places no bus and is left out");
            } else {
                Diagram diagram = layout.draw();
                diagram.setName(item.name());
                grid.network().getAttachments().add(diagram);
            }
        }
    }

    private void collect(CimObject object, int down) {
        List<CgmesDiagramPoint> points =
                CimObject.sorted(object.referrers("DiagramObjectPoint", "DiagramObject"), "sequenceNumber").stream()
                        .map(point ->
                                new CgmesDiagramPoint(point.number("xPosition"), down * point.number("yPosition")))
                        .filter(spot -> Double.isFinite(spot.x() + spot.y()))
                        .toList();
        CimObject shown = object.get("IdentifiedObject");
        if (points.isEmpty()) {
            grid.log().note(object, "has no points and is left out");
        } else if (shown.is("Terminal")) {
            leads.putIfAbsent(shown, points);
        } else if (grid.nodes().has(shown)) {
            bars.merge(grid.nodes().bus(shown), points, (one, other) -> one.size() < other.size() ? other : one);
        } else if (grid.element(shown) != null) {
            symbols.putIfAbsent(shown, points);
        } else {
            grid.log().note(object, "shows no bus or element and is left out");
        }
    }

    private Diagram draw() {
        List<CgmesDiagramPoint> all = Stream.of(bars.values(), symbols.values(), leads.values())
                .flatMap(Collection::stream)
                .flatMap(List::stream)
                .toList();
        var xs = all.stream().mapToDouble(CgmesDiagramPoint::x).summaryStatistics();
        var ys = all.stream().mapToDouble(CgmesDiagramPoint::y).summaryStatistics();
        double scale =
                Math.min(scale(), LARGEST_SHEET / Math.max(xs.getMax() - xs.getMin(), ys.getMax() - ys.getMin()));
        var sheet = new CgmesDiagramBuilder(
                new CoordinateSnapper(xs.getMin(), scale), new CoordinateSnapper(ys.getMin(), scale));
        bars.forEach(sheet::addBus);
        symbols.forEach((item, points) -> {
            Map<Bus, List<CgmesDiagramPoint>> ways = new IdentityHashMap<>();
            item.terminals().stream()
                    .filter(terminal ->
                            leads.containsKey(terminal) && grid.nodes().has(terminal))
                    .forEach(terminal -> ways.put(grid.nodes().bus(terminal), leads.get(terminal)));
            sheet.addElement(Objects.requireNonNull(grid.element(item)), points, ways);
        });
        return sheet.diagram();
    }

    /** The scale at which symbols fit between their buses. Files have no unit of length. */
    private double scale() {
        List<Double> needs = new ArrayList<>();
        symbols.forEach((item, points) -> {
            double room = item.kind() == CimClassKind.SWITCH ? 30 : item.kind() == CimClassKind.TRANSFORMER ? 80 : 70;
            for (CimObject terminal : item.terminals()) {
                List<CgmesDiagramPoint> bar =
                        grid.nodes().has(terminal) ? bars.get(grid.nodes().bus(terminal)) : null;
                if (bar != null && CgmesDiagramBuilder.middle(points).distanceTo(bar) > 0) {
                    needs.add(room / CgmesDiagramBuilder.middle(points).distanceTo(bar));
                }
            }
        });
        needs.sort(Comparator.reverseOrder());
        return needs.isEmpty() ? 1 : needs.get((int) (CRAMPED * needs.size()));
    }
}
