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
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.SceneItem.Role;
import org.faultline.diagram.Xy;
import org.faultline.model.diagram.AssetShape;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.diagram.ElementShape;
import org.faultline.model.network.Asset;
import org.faultline.model.network.Line;

/** The edits that move, turn, stretch and line up what is drawn. An element follows when all its busbars move alike. */
record MoveEdits(DiagramSheet sheet) {
    private static final Xy STILL = new Xy(0, 0);

    DiagramEdit move(List<SceneItem> items, Xy delta) {
        return shift("Move", items, item -> delta);
    }

    DiagramEdit moveLabel(SceneItem item, Xy delta) {
        Box label = item.note(Role.LABEL).orElseThrow().box().moved(delta.x(), delta.y());
        return ShapeEdits.of(item)
                .map(shape -> new DiagramEdit("Move Label", List.of(item.asset()), twins -> {
                    twins.of(shape).setLabelDx((int)
                            Math.round(label.left() - item.anchor().x()));
                    twins.of(shape).setLabelDy((int)
                            Math.round(label.top() - item.anchor().y()));
                }))
                .orElse(DiagramEdit.NONE);
    }

    /** Takes one end of a busbar to a point. Its leads land where they did, as far as it still reaches. */
    DiagramEdit resize(SceneItem busbar, Xy fixed, Xy to) {
        Xy end = BusbarLanding.along(busbar).y() > 0
                ? new Xy(fixed.x(), Diagrams.snap(to.y()))
                : new Xy(Diagrams.snap(to.x()), fixed.y());
        return new DiagramEdit(
                "Resize", List.of(busbar.asset()), twins -> respan(twins, busbar, fixed, end, point -> point));
    }

    /** Turns the items together, a quarter clockwise about their middle. */
    DiagramEdit rotate(List<SceneItem> items) {
        Xy centre = ShapeEdits.snap(items.stream()
                .map(item -> item.bar().isEmpty() ? Box.of(item.anchor(), item.anchor()) : item.body())
                .reduce(Box::union)
                .map(Box::centre)
                .orElse(STILL));
        UnaryOperator<Xy> turn = point -> centre.step(point.step(centre, -1).turned(1), 1);
        Set<SceneItem> turning = withFollowers(items, item -> STILL).keySet();
        return new DiagramEdit(
                "Rotate",
                assets(turning),
                twins -> turning.forEach(item -> {
                    AssetShape shape = twins.of(ShapeEdits.of(item).orElseThrow());
                    shape.setLabelDx(null);
                    shape.setLabelDy(null);
                    if (shape instanceof ElementShape symbol) {
                        ShapeEdits.map(symbol, turn);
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
    DiagramEdit align(List<SceneItem> items, boolean inX, double share) {
        List<SceneItem> placed = placed(items);
        double line = placed.stream()
                .map(SceneItem::body)
                .reduce(Box::union)
                .map(all -> at(all, inX, share))
                .orElse(0.0);
        return shift("Align", placed, item -> offset(inX, line - at(item.body(), inX, share)));
    }

    /** Spaces the middles evenly between the outermost two. */
    DiagramEdit distribute(List<SceneItem> items, boolean inX) {
        ToDoubleFunction<SceneItem> middle = item -> at(item.body(), inX, 0.5);
        List<SceneItem> row = placed(items).stream()
                .sorted(Comparator.comparingDouble(middle))
                .toList();
        if (row.size() < 3) {
            return DiagramEdit.NONE;
        }
        double first = middle.applyAsDouble(row.get(0));
        double step = (middle.applyAsDouble(row.get(row.size() - 1)) - first) / (row.size() - 1);
        return shift(
                "Distribute", row, item -> offset(inX, first + step * row.indexOf(item) - middle.applyAsDouble(item)));
    }

    /** The items that have a place of their own: not lines, and not the switches in bays. */
    static List<SceneItem> placed(List<SceneItem> items) {
        return items.stream()
                .filter(item -> item.shape() != null && !(item.asset() instanceof Line))
                .toList();
    }

    private DiagramEdit shift(String label, List<SceneItem> items, Function<SceneItem, Xy> wanted) {
        Map<SceneItem, Xy> deltas = withFollowers(items, wanted.andThen(ShapeEdits::snap));
        return new DiagramEdit(
                label,
                assets(deltas.keySet()),
                twins -> deltas.forEach((item, delta) -> {
                    if (!delta.equals(STILL)) {
                        ShapeEdits.map(twins.of(ShapeEdits.of(item).orElseThrow()), point -> point.step(delta, 1));
                    }
                    LeadRoute.of(sheet, item).forEach(route -> route.busbar().ifPresent(bar -> {
                        Xy slide = delta.step(deltas.getOrDefault(bar, STILL), -1);
                        if (!slide.equals(STILL)
                                && (item.asset() instanceof Line
                                        || route.fixedLanding().isPresent())) {
                            route.lead(twins)
                                    .setOffset(BusbarLanding.on(
                                                    bar,
                                                    route.wire().points().get(0).step(slide, 1))
                                            .offset());
                        }
                    }));
                }));
    }

    /** The keys are the items of the present scene, by identity. */
    private Map<SceneItem, Xy> withFollowers(List<SceneItem> items, Function<SceneItem, Xy> delta) {
        Map<SceneItem, Xy> deltas = new IdentityHashMap<>();
        items.stream().filter(item -> item.shape() != null).forEach(item -> deltas.put(item, delta.apply(item)));
        for (SceneItem item : sheet.scene().items()) {
            List<SceneItem> busbars = LeadRoute.of(sheet, item)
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
    private void respan(WorkingCopies twins, SceneItem busbar, Xy a, Xy b, UnaryOperator<Xy> place) {
        var shape = (BusShape) twins.of(ShapeEdits.of(busbar).orElseThrow());
        ShapeEdits.span(shape, a, b);
        var start = new Xy(shape.getX(), shape.getY());
        LeadRoute.all(sheet)
                .filter(route ->
                        route.bus().filter(bus -> bus == busbar.asset()).isPresent())
                .forEach(route -> route.fixedLanding().ifPresent(at -> route.lead(twins)
                        .setOffset((int) start.distance(Box.of(a, b).nearest(place.apply(at))))));
    }

    private static List<Asset> assets(Set<SceneItem> items) {
        return items.stream().map(SceneItem::asset).toList();
    }

    private static double at(Box box, boolean inX, double share) {
        return inX ? box.left() + share * box.width() : box.top() + share * box.height();
    }

    private static Xy offset(boolean inX, double distance) {
        return inX ? new Xy(distance, 0) : new Xy(0, distance);
    }
}
