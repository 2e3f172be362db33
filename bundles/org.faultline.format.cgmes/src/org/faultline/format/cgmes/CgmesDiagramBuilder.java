package org.faultline.format.cgmes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.Bend;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.DiagramFactory;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.diagram.Lead;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;

/** Makes the shapes of one diagram from the points of a file. */
final class CgmesDiagramBuilder {
    private static final DiagramFactory SHAPES = DiagramFactory.eINSTANCE;

    private final Diagram diagram = SHAPES.createDiagram();
    private final CoordinateSnapper across;
    private final CoordinateSnapper down;
    private final Map<Bus, BusShape> shapes = new IdentityHashMap<>();
    private final Map<Bus, List<CgmesDiagramPoint>> bars = new IdentityHashMap<>();

    CgmesDiagramBuilder(CoordinateSnapper across, CoordinateSnapper down) {
        this.across = across;
        this.down = down;
    }

    static CgmesDiagramPoint middle(List<CgmesDiagramPoint> points) {
        CgmesDiagramPoint one = points.get((points.size() - 1) / 2);
        CgmesDiagramPoint other = points.get(points.size() / 2);
        return new CgmesDiagramPoint((one.x() + other.x()) / 2, (one.y() + other.y()) / 2);
    }

    Diagram diagram() {
        return diagram;
    }

    void addBus(Bus bus, List<CgmesDiagramPoint> points) {
        var xs = points.stream().mapToDouble(CgmesDiagramPoint::x).summaryStatistics();
        var ys = points.stream().mapToDouble(CgmesDiagramPoint::y).summaryStatistics();
        boolean vertical = ys.getMax() - ys.getMin() > xs.getMax() - xs.getMin();
        CgmesDiagramPoint start = vertical
                ? new CgmesDiagramPoint(xs.getAverage(), ys.getMin())
                : new CgmesDiagramPoint(xs.getMin(), ys.getAverage());
        CgmesDiagramPoint end = vertical
                ? new CgmesDiagramPoint(start.x(), ys.getMax())
                : new CgmesDiagramPoint(xs.getMax(), start.y());
        BusShape shape = place(SHAPES.createBusShape(), start);
        shape.setBus(bus);
        shape.setVertical(vertical);
        shape.setLength(along(shape, end));
        shapes.put(bus, shape);
        bars.put(bus, List.of(start, end));
        diagram.getBusbars().add(shape);
    }

    /** @param ways the points of the lead to each bus, in either order, where the file has them */
    void addElement(Element element, List<CgmesDiagramPoint> points, Map<Bus, List<CgmesDiagramPoint>> ways) {
        CgmesDiagramPoint centre = middle(points);
        ElementShape shape = place(SHAPES.createElementShape(), centre);
        shape.setElement(element);
        List<Terminal> terminals = Terminal.of(element.eClass());
        for (int i = 0; i < terminals.size(); i++) {
            Bus bus = terminals.get(i).bus(element);
            if (bus == null || !bars.containsKey(bus)) {
                continue;
            }
            List<CgmesDiagramPoint> bar = bars.get(bus);
            List<CgmesDiagramPoint> way = fromBar(ways.getOrDefault(bus, List.of()), bar);
            if (element instanceof Line && points.size() > 1) {
                List<CgmesDiagramPoint> route = fromBar(points, bar);
                way.addAll(route.subList(0, i == 0 ? route.size() - 1 : 1));
                way.add(centre);
            } else if (i == 0) {
                shape.setRotation(
                        centre.quarterTowards(way.size() > 2 ? way.get(way.size() - 2) : centre.nearestOn(bar)));
            }
            if (way.size() > 2 || element instanceof Line && !way.isEmpty()) {
                shape.getLeads().add(lead(terminals.get(i), shapes.get(bus), way));
            }
        }
        diagram.getSymbols().add(shape);
    }

    /** A lead along some points, of which the first is on the busbar and the last at the element. */
    private Lead lead(Terminal terminal, BusShape busbar, List<CgmesDiagramPoint> way) {
        Lead lead = SHAPES.createLead();
        lead.setTerminal(terminal.name());
        lead.setOffset(Math.min(busbar.getLength(), along(busbar, way.get(0))));
        for (int i = 1; i < way.size() - 1; i++) {
            Bend bend = SHAPES.createBend();
            bend.setX(across.of(way.get(i).x()));
            bend.setY(down.of(way.get(i).y()));
            lead.getBends().add(bend);
        }
        return lead;
    }

    private int along(BusShape busbar, CgmesDiagramPoint spot) {
        return Math.max(
                0, busbar.isVertical() ? down.of(spot.y()) - busbar.getY() : across.of(spot.x()) - busbar.getX());
    }

    private <T extends AssetShape> T place(T shape, CgmesDiagramPoint spot) {
        shape.setX(across.of(spot.x()));
        shape.setY(down.of(spot.y()));
        return shape;
    }

    private static List<CgmesDiagramPoint> fromBar(List<CgmesDiagramPoint> points, List<CgmesDiagramPoint> bar) {
        List<CgmesDiagramPoint> way = new ArrayList<>(points);
        if (way.size() > 1
                && way.get(0).distanceTo(bar) > way.get(way.size() - 1).distanceTo(bar)) {
            Collections.reverse(way);
        }
        return way;
    }
}
