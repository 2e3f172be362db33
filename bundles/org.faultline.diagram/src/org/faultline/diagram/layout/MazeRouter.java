package org.faultline.diagram.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Occupancy;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.network.Line;

/** Finds a way along the grid through a drawing: round symbols and busbars, across other leads but not along them. */
final class MazeRouter {
    private static final List<Xy> HEADINGS = List.of(new Xy(0, 1), new Xy(0, -1), new Xy(1, 0), new Xy(-1, 0));
    private static final double CORNER = 40;
    private static final double CROSSING = 60;
    private static final double NOTE = 30;
    private static final double ALONG = 3000;
    private static final double BODY = 20_000;
    private static final int MOST_STEPS = 150_000;

    /** A straight stretch with which a way may begin or end: from a busbar or a symbol outwards. */
    record Gate(Xy at, Xy outward, int length) {
        Xy mouth() {
            return at.step(outward, length);
        }
    }

    private record Pose(Xy at, Xy heading) {}

    private record Step(Pose pose, double cost, double bound, @Nullable Step previous, boolean arrived) {}

    private final Occupancy across = new Occupancy();
    private final Occupancy down = new Occupancy();

    /** @param routed whether a wire is there to stay */
    MazeRouter(Scene scene, BiPredicate<SceneItem, SceneItem.Wire> routed) {
        for (SceneItem item : scene.items()) {
            boolean line = item.asset() instanceof Line;
            if (!line) {
                add(item.body(), BODY, BODY);
            }
            for (SceneItem.Wire wire : line ? item.wires().subList(0, 1) : item.wires()) {
                if (routed.test(item, wire)) {
                    wire.segments()
                            .forEach(segment -> add(
                                    segment.grown(1),
                                    segment.height() == 0 ? ALONG : CROSSING,
                                    segment.height() == 0 ? CROSSING : ALONG));
                }
            }
            item.notes().forEach(note -> add(note.box(), NOTE, NOTE));
        }
    }

    /** The places where a lead may land on a busbar, on either side. */
    static List<Gate> gates(SceneItem busbar, int length) {
        Xy start = busbar.bar().get(0);
        Xy along = start.towards(busbar.bar().get(1));
        List<Gate> gates = new ArrayList<>();
        for (double offset = 0;
                offset <= Math.min(MOST_STEPS, start.distance(busbar.bar().get(1)));
                offset += Diagrams.GRID) {
            for (Xy heading : HEADINGS) {
                if (heading.x() * along.x() + heading.y() * along.y() == 0) {
                    gates.add(new Gate(start.step(along, offset), heading, length));
                }
            }
        }
        return gates;
    }

    /** The cheapest way by A*, as its ends and corners; empty if the search gives up. */
    List<Xy> way(List<Gate> starts, List<Gate> ends) {
        Map<Xy, List<Gate>> goals = ends.stream().collect(Collectors.groupingBy(Gate::mouth));
        Box target = ends.stream()
                .map(gate -> Box.of(gate.mouth(), gate.mouth()))
                .reduce(Box::union)
                .orElseThrow();
        PriorityQueue<Step> queue = new PriorityQueue<>(Comparator.comparingDouble(Step::bound));
        for (Gate gate : starts) {
            var origin = new Step(new Pose(gate.at(), gate.outward()), 0, 0, null, false);
            queue.add(step(origin, gate.mouth(), gate.outward(), cost(gate), target));
        }
        Set<Pose> seen = new HashSet<>();
        while (!queue.isEmpty() && seen.size() < MOST_STEPS) {
            Step step = queue.remove();
            if (step.arrived()) {
                return corners(step);
            }
            Xy at = step.pose().at();
            Xy heading = step.pose().heading();
            if (!seen.add(step.pose())) {
                continue;
            }
            for (Gate gate : goals.getOrDefault(at, List.of())) {
                if (!gate.outward().equals(heading)) {
                    Xy in = gate.outward().turned(2);
                    double cost = step.cost() + cost(gate) + (in.equals(heading) ? 0 : CORNER);
                    queue.add(new Step(new Pose(gate.at(), in), cost, cost, step, true));
                }
            }
            for (Xy next : List.of(heading, heading.turned(1), heading.turned(3))) {
                Xy to = at.step(next, Diagrams.GRID);
                if (!seen.contains(new Pose(to, next))) {
                    double cost = Diagrams.GRID
                            + (next.equals(heading) ? 0 : CORNER)
                            + costs(next).cost(Box.of(at.step(next, 2), to).grown(0.5));
                    queue.add(step(step, to, next, cost, target));
                }
            }
        }
        return List.of();
    }

    private static Step step(Step from, Xy to, Xy heading, double cost, Box target) {
        Xy nearest = target.nearest(to);
        double left = Math.abs(nearest.x() - to.x()) + Math.abs(nearest.y() - to.y());
        return new Step(new Pose(to, heading), from.cost() + cost, from.cost() + cost + left, from, false);
    }

    /** A gate also wants room to its sides, for a bay switch and its label. */
    private double cost(Gate gate) {
        Box stretch = Box.of(gate.at().step(gate.outward(), 6), gate.mouth());
        Occupancy costs = costs(gate.outward());
        double cost = 3 * costs.cost(stretch.grown(0.5));
        if (gate.length() > 2 * Diagrams.GRID) {
            Box sides = Box.of(gate.at().step(gate.outward(), 18), gate.at().step(gate.outward(), gate.length() - 22));
            cost += gate.length() > 3 * Diagrams.GRID
                    ? costs.cost(sides.grown(12))
                    : costs.cost(Box.of(gate.mouth(), gate.mouth()).grown(12)) / 30;
        }
        return cost;
    }

    private Occupancy costs(Xy heading) {
        return heading.y() == 0 ? across : down;
    }

    private void add(Box box, double goingAcross, double goingDown) {
        across.add(box, goingAcross);
        down.add(box, goingDown);
    }

    private static List<Xy> corners(Step last) {
        List<Xy> corners = new ArrayList<>(List.of(last.pose().at()));
        Step later = last;
        for (Step step = last.previous(); step != null; step = step.previous()) {
            if (step.previous() == null
                    || !step.pose().heading().equals(later.pose().heading())) {
                corners.add(step.pose().at());
            }
            later = step;
        }
        Collections.reverse(corners);
        return corners;
    }
}
