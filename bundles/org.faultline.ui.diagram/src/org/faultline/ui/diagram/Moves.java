package org.faultline.ui.diagram;

import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Item;
import org.faultline.diagram.Item.Role;
import org.faultline.diagram.Xy;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;

/** The edits that move, turn, stretch and line up what is drawn. An element follows when all its busbars move alike. */
record Moves(Sheet sheet) {
    private static final Xy STILL = new Xy(0, 0);

    Edit move(List<Item> items, Xy delta) {
        return shift("Move", items, item -> delta);
    }

    Edit moveLabel(Item item, Xy delta) {
        Box label = item.note(Role.LABEL).orElseThrow().box().moved(delta.x(), delta.y());
        return Shapes.of(item)
                .map(shape -> new Edit("Move Label", List.of(item.asset()), twins -> {
                    twins.of(shape).setLabelDx((int)
                            Math.round(label.left() - item.anchor().x()));
                    twins.of(shape).setLabelDy((int)
                            Math.round(label.top() - item.anchor().y()));
                }))
                .orElse(Edit.NONE);
    }

    /** Takes one end of a busbar to a point. Its leads land where they did, as far as it still reaches. */
    Edit resize(Item busbar, Xy fixed, Xy to) {
        Xy end = Landing.along(busbar).y() > 0
                ? new Xy(fixed.x(), Diagrams.snap(to.y()))
                : new Xy(Diagrams.snap(to.x()), fixed.y());
        return new Edit("Resize", List.of(busbar.asset()), twins -> respan(twins, busbar, fixed, end, point -> point));
    }

    /** Turns the items together, a quarter clockwise about their middle. */
    Edit rotate(List<Item> items) {
        Xy centre = Shapes.snap(items.stream()
                .map(item -> item.bar().isEmpty() ? Box.of(item.anchor(), item.anchor()) : item.body())
                .reduce(Box::union)
                .map(Box::centre)
                .orElse(STILL));
        UnaryOperator<Xy> turn = point -> centre.step(point.step(centre, -1).turned(1), 1);
        Set<Item> turning = withFollowers(items, item -> STILL).keySet();
        return new Edit(
                "Rotate",
                assets(turning),
                twins -> turning.forEach(item -> {
                    AssetShape shape = twins.of(Shapes.of(item).orElseThrow());
                    shape.setLabelDx(null);
                    shape.setLabelDy(null);
                    if (shape instanceof ElementShape symbol) {
                        Shapes.map(symbol, turn);
                        symbol.setRotation((symbol.getRotation() + 1) % 4);
                    } else {
                        respan(
                                twins,
                                item,
                                turn.apply(item.bar().get(0)),
                                turn.apply(item.bar().get(1)),
                                turn);
                    }
                }));
    }

    /** @param share which part of the items lines up: 0 the left or the top, 0.5 the middle, 1 the right or the bottom */
    Edit align(List<Item> items, boolean inX, double share) {
        List<Item> placed = placed(items);
        double line = placed.stream()
                .map(Item::body)
                .reduce(Box::union)
                .map(all -> at(all, inX, share))
                .orElse(0.0);
        return shift("Align", placed, item -> offset(inX, line - at(item.body(), inX, share)));
    }

    /** Spaces the middles evenly between the outermost two. */
    Edit distribute(List<Item> items, boolean inX) {
        ToDoubleFunction<Item> middle = item -> at(item.body(), inX, 0.5);
        List<Item> row = placed(items).stream()
                .sorted(Comparator.comparingDouble(middle))
                .toList();
        if (row.size() < 3) {
            return Edit.NONE;
        }
        double first = middle.applyAsDouble(row.get(0));
        double step = (middle.applyAsDouble(row.get(row.size() - 1)) - first) / (row.size() - 1);
        return shift(
                "Distribute", row, item -> offset(inX, first + step * row.indexOf(item) - middle.applyAsDouble(item)));
    }

    /** The items that have a place of their own: not lines, and not the switches in bays. */
    static List<Item> placed(List<Item> items) {
        return items.stream()
                .filter(item -> item.shape() != null && !(item.asset() instanceof Line))
                .toList();
    }

    private Edit shift(String label, List<Item> items, Function<Item, Xy> wanted) {
        Map<Item, Xy> deltas = withFollowers(items, wanted.andThen(Shapes::snap));
        return new Edit(
                label,
                assets(deltas.keySet()),
                twins -> deltas.forEach((item, delta) -> {
                    if (!delta.equals(STILL)) {
                        Shapes.map(twins.of(Shapes.of(item).orElseThrow()), point -> point.step(delta, 1));
                    }
                    Route.of(sheet, item).forEach(route -> route.busbar().ifPresent(bar -> {
                        Xy slide = delta.step(deltas.getOrDefault(bar, STILL), -1);
                        if (!slide.equals(STILL)
                                && (item.asset() instanceof Line
                                        || route.fixedLanding().isPresent())) {
                            route.lead(twins)
                                    .setOffset(Landing.on(
                                                    bar,
                                                    route.wire().points().get(0).step(slide, 1))
                                            .offset());
                        }
                    }));
                }));
    }

    /** The keys are the items of the present scene, by identity. */
    private Map<Item, Xy> withFollowers(List<Item> items, Function<Item, Xy> delta) {
        Map<Item, Xy> deltas = new IdentityHashMap<>();
        items.stream().filter(item -> item.shape() != null).forEach(item -> deltas.put(item, delta.apply(item)));
        for (Item item : sheet.scene().items()) {
            List<Item> busbars = Route.of(sheet, item)
                    .flatMap(route -> route.busbar().stream())
                    .toList();
            if (busbars.stream().allMatch(deltas::containsKey)
                    && busbars.stream().map(deltas::get).distinct().count() == 1) {
                deltas.putIfAbsent(item, deltas.get(busbars.get(0)));
            }
        }
        return deltas;
    }

    /** @param place where each landing goes */
    private void respan(Twins twins, Item busbar, Xy a, Xy b, UnaryOperator<Xy> place) {
        var shape = (BusShape) twins.of(Shapes.of(busbar).orElseThrow());
        Shapes.span(shape, a, b);
        var start = new Xy(shape.getX(), shape.getY());
        Route.all(sheet)
                .filter(route ->
                        route.bus().filter(bus -> bus == busbar.asset()).isPresent())
                .forEach(route -> route.fixedLanding().ifPresent(at -> route.lead(twins)
                        .setOffset((int) start.distance(Box.of(a, b).nearest(place.apply(at))))));
    }

    private static List<Asset> assets(Set<Item> items) {
        return items.stream().map(Item::asset).toList();
    }

    private static double at(Box box, boolean inX, double share) {
        return inX ? box.left() + share * box.width() : box.top() + share * box.height();
    }

    private static Xy offset(boolean inX, double distance) {
        return inX ? new Xy(distance, 0) : new Xy(0, distance);
    }
}
