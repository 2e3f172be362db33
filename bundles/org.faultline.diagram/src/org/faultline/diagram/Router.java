package org.faultline.diagram;

import java.util.ArrayList;
import java.util.List;

/** Finds orthogonal routes between busbars and symbols, through given bends. */
final class Router {
    /**
     * Where a route starts or ends.
     *
     * @param exits the directions in which it may leave
     * @param clearance how far it runs straight, if it can
     */
    record End(Xy at, List<Xy> exits, double clearance) {}

    static final List<Xy> ANY = List.of(new Xy(0, 1), new Xy(0, -1), new Xy(1, 0), new Xy(-1, 0));

    private static final double CORNER = 25;
    private static final double CRAMPED = 60;
    private static final double BLOCKED = 400;
    private static final double DOUBLED_BACK = 2000;
    private static final double DETOUR = 20;

    private Router() {}

    /** The route's ends and corners. It passes every bend, and goes round the obstacles where it has the choice. */
    static List<Xy> route(End start, List<Xy> bends, End end, List<Box> obstacles) {
        List<Xy> points = new ArrayList<>(List.of(start.at()));
        End from = start;
        for (Xy bend : bends) {
            if (!bend.equals(from.at()) && !bend.equals(end.at())) {
                leg(from, new End(bend, ANY, 0), obstacles).forEach(point -> append(points, point));
                Xy back = bend.towards(points.get(points.size() - 2));
                from = new End(
                        bend, ANY.stream().filter(exit -> !exit.equals(back)).toList(), 0);
            }
        }
        leg(from, end, obstacles).forEach(point -> append(points, point));
        if (points.size() == 1) {
            points.add(end.at());
        }
        return List.copyOf(points);
    }

    private static List<Xy> leg(End from, End to, List<Box> obstacles) {
        Xy a = from.at();
        Xy b = to.at();
        if (a.equals(b) || from.exits().contains(a.towards(b)) && to.exits().contains(b.towards(a))) {
            return List.of(a, b);
        }
        Box around = obstacles.stream().reduce(Box.of(a, b), Box::union).grown(DETOUR);
        List<Xy> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (Xy out : from.exits()) {
            for (Xy in : to.exits()) {
                Xy p = a.step(out, from.clearance());
                Xy q = b.step(in, to.clearance());
                Xy middle = Box.of(p, q).centre();
                List<List<Xy>> ways = new ArrayList<>();
                for (double y : new double[] {
                    Diagrams.snap(middle.y()), p.y(), q.y(), Diagrams.snap(around.top()), Diagrams.snap(around.bottom())
                }) {
                    ways.add(List.of(a, p, new Xy(p.x(), y), new Xy(q.x(), y), q, b));
                }
                for (double x : new double[] {
                    Diagrams.snap(middle.x()), p.x(), q.x(), Diagrams.snap(around.left()), Diagrams.snap(around.right())
                }) {
                    ways.add(List.of(a, p, new Xy(x, p.y()), new Xy(x, q.y()), q, b));
                }
                ways.add(List.of(a, new Xy(a.x(), b.y()), b));
                ways.add(List.of(a, new Xy(b.x(), a.y()), b));
                ways.add(List.of(a, new Xy(a.x(), q.y()), q, b));
                ways.add(List.of(a, new Xy(q.x(), a.y()), q, b));
                for (List<Xy> way : ways) {
                    List<Xy> points = new ArrayList<>();
                    way.forEach(point -> append(points, point));
                    double cost = cost(points, obstacles)
                            + cost(from, points.get(1))
                            + cost(to, points.get(points.size() - 2));
                    if (cost < least) {
                        least = cost;
                        best = points;
                    }
                }
            }
        }
        return best;
    }

    private static double cost(End end, Xy next) {
        return (end.exits().contains(end.at().towards(next)) ? 0 : DOUBLED_BACK)
                + (end.at().distance(next) < end.clearance() ? CRAMPED : 0);
    }

    private static double cost(List<Xy> points, List<Box> obstacles) {
        double cost = 0;
        for (int i = 1; i < points.size(); i++) {
            Xy a = points.get(i - 1);
            Xy b = points.get(i);
            cost += a.distance(b) + CORNER;
            if (i > 1 && a.towards(b).equals(a.towards(points.get(i - 2)))) {
                cost += DOUBLED_BACK;
            }
            for (Box obstacle : obstacles) {
                // The ends of a route lie on its obstacles, so only what is beyond them counts.
                Xy first = i == 1 ? a.step(a.towards(b), 4) : a;
                Xy last = i == points.size() - 1 ? b.step(b.towards(a), 4) : b;
                cost += obstacle.overlaps(Box.of(first, last)) ? BLOCKED : 0;
            }
        }
        return cost;
    }

    /** Adds a point, unless it repeats the last; a point that carries straight on replaces the last. */
    private static void append(List<Xy> points, Xy point) {
        int last = points.size() - 1;
        if (last >= 0 && points.get(last).equals(point)) {
            return;
        }
        if (last >= 1
                && points.get(last - 1)
                        .towards(points.get(last))
                        .equals(points.get(last).towards(point))) {
            points.set(last, point);
        } else {
            points.add(point);
        }
    }
}
