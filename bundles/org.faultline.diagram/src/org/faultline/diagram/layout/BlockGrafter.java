package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Occupancy;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Symbols;
import org.faultline.diagram.Xy;
import org.faultline.diagram.layout.MazeRouter.Gate;
import org.faultline.model.Terminal;
import org.faultline.model.diagram.Diagram;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Bus;
import org.faultline.model.network.Element;
import org.faultline.model.network.Line;
import org.faultline.model.network.Network;

/** Adds laid-out blocks to a diagram: each in the nearest free space, with its loose leads led to the old busbars. */
final class BlockGrafter {
    private static final int STEP = 20;
    private static final int AISLE = 20;
    private static final double WRONG_SIDE = 300;

    /** A loose end of a block, the way it points, and the busbar to which it belongs. */
    private record Pull(Xy end, Xy outward, Box busbar) {
        double cost(double dx, double dy) {
            Xy at = end.plus(dx, dy);
            Xy nearest = busbar.nearest(at);
            return Math.abs(nearest.x() - at.x())
                    + Math.abs(nearest.y() - at.y())
                    + ((nearest.y() - at.y()) * outward.y() < 0 ? WRONG_SIDE : 0);
        }
    }

    private final Diagram diagram;
    private final Network network;
    private final Incidence incidence;

    BlockGrafter(Diagram diagram, Network network, Incidence incidence) {
        this.diagram = diagram;
        this.network = network;
        this.incidence = incidence;
    }

    void add(Diagram block) {
        List<ElementShape> symbols = List.copyOf(block.getSymbols());
        Scene old = StoredShapes.withResults(diagram, network);
        Scene fresh = StoredShapes.withResults(block, network);
        List<Pull> pulls = new ArrayList<>();
        Map<Element, Set<String>> loose = new HashMap<>();
        for (SceneItem item : fresh.items()) {
            for (int i = 0; i < item.wires().size(); i++) {
                SceneItem.Wire wire = item.wires().get(i);
                Optional<SceneItem> busbar = busbar(old, (Element) item.asset(), i);
                if (busbar.isPresent()) {
                    Xy end = wire.points().get(0);
                    pulls.add(new Pull(
                            end, wire.points().get(1).towards(end), busbar.get().body()));
                    loose.computeIfAbsent((Element) item.asset(), key -> new HashSet<>())
                            .add(wire.terminal());
                }
            }
        }
        Xy shift = place(old, fresh.bounds(), pulls);
        StoredShapes.transfer(block, (int) shift.x(), (int) shift.y(), diagram);
        for (ElementShape shape : symbols) {
            List<Terminal> terminals = Terminal.of(shape.getElement().eClass());
            for (int i = 0; i < terminals.size(); i++) {
                if (loose.getOrDefault(shape.getElement(), Set.of())
                        .contains(terminals.get(i).name())) {
                    connect(shape, i, loose);
                }
            }
        }
    }

    private static Optional<SceneItem> busbar(Scene scene, Element element, int terminal) {
        Bus bus = Terminal.of(element.eClass()).get(terminal).bus(element);
        return bus == null ? Optional.empty() : scene.item(bus);
    }

    /** Looks in ever wider squares around the place where the first loose end would meet its busbar. */
    private static Xy place(Scene old, Box block, List<Pull> pulls) {
        if (pulls.isEmpty()) {
            Box all = old.bounds();
            return new Xy(
                    Diagrams.snap(all.right() + 3 * AISLE - block.left()), Diagrams.snap(all.top() - block.top()));
        }
        var taken = new Occupancy();
        for (SceneItem item : old.items()) {
            taken.add(item.body().grown(item.bar().isEmpty() ? 0 : AISLE), 1);
            item.wires().forEach(wire -> wire.segments().forEach(segment -> taken.add(segment.grown(1), 1)));
            item.notes().forEach(note -> taken.add(note.box(), 1));
        }
        Pull first = pulls.get(0);
        Xy middle = first.busbar().centre();
        var ideal = new Xy(
                Diagrams.snap(middle.x() - first.end().x()),
                Diagrams.snap(middle.y() - first.end().y()));
        double slack = Math.min(1000, (first.busbar().width() + first.busbar().height()) / 2);
        Box room = block.grown(AISLE / 2.0);
        Xy best = ideal;
        double least = Double.POSITIVE_INFINITY;
        for (int radius = 0;
                radius - slack
                        < Math.min(
                                least,
                                best.distance(ideal) + (least < Double.POSITIVE_INFINITY ? 2 * WRONG_SIDE : least));
                radius += STEP) {
            for (int along = -radius; along < Math.max(1, radius); along += STEP) {
                for (int side = 0; side < 4; side++) {
                    Xy shift = ideal.step(new Xy(along, radius).turned(side), 1);
                    double cost = pulls.stream()
                            .mapToDouble(pull -> pull.cost(shift.x(), shift.y()))
                            .sum();
                    if (cost < least && taken.cost(room.moved(shift.x(), shift.y())) == 0) {
                        least = cost;
                        best = shift;
                    }
                }
            }
        }
        return best;
    }

    /** @param loose the terminals of each element that still have to be led to their busbars */
    private void connect(ElementShape shape, int terminal, Map<Element, Set<String>> loose) {
        Element element = shape.getElement();
        Set<String> own = loose.getOrDefault(element, new HashSet<>());
        Scene scene = StoredShapes.withResults(diagram, network);
        var maze = new MazeRouter(scene, (item, wire) -> {
            Set<String> waiting = loose.getOrDefault(item.asset(), Set.of());
            return item.asset() instanceof Line ? waiting.isEmpty() : !waiting.contains(wire.terminal());
        });
        SceneItem busbar = busbar(scene, element, terminal).orElseThrow();
        List<Gate> starts = MazeRouter.gates(busbar, incidence.clearance(element, (Bus) busbar.asset()));
        Optional<SceneItem> far = element instanceof Line ? busbar(scene, element, 1 - terminal) : Optional.empty();
        own.remove(Terminal.of(element.eClass()).get(terminal).name());
        if (far.isPresent()) {
            own.clear();
            SceneItem other = far.get();
            List<Xy> way = maze.way(starts, MazeRouter.gates(other, incidence.clearance(element, (Bus) other.asset())));
            if (!way.isEmpty()) {
                List<Xy> forwards = new ArrayList<>(way);
                if (terminal == 1) {
                    Collections.reverse(forwards);
                }
                store(shape, 0, terminal == 0 ? busbar : other, forwards);
                store(shape, 1, terminal == 0 ? other : busbar, List.of(forwards.get(way.size() - 1), forwards.get(0)));
            }
        } else {
            Symbols.Port port =
                    Symbols.port(element, terminal).placed(new Xy(shape.getX(), shape.getY()), shape.getRotation());
            List<Xy> way = maze.way(starts, List.of(new Gate(port.at(), port.outward(), Diagrams.GRID)));
            if (!way.isEmpty()) {
                store(shape, terminal, busbar, way);
            }
        }
    }

    private static void store(ElementShape shape, int terminal, SceneItem busbar, List<Xy> way) {
        StoredShapes.lead(
                shape, terminal, (int) busbar.bar().get(0).distance(way.get(0)), way.subList(1, way.size() - 1));
    }
}
