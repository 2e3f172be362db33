package org.faultline.ui.diagram;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Item;
import org.faultline.diagram.Scene;
import org.faultline.diagram.Xy;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.network.Bus;

/** A point on the grid, on a busbar. */
record Landing(Item busbar, Xy at) {
    /** On the nearest busbar, if one is within reach. */
    static Optional<Landing> near(Scene scene, Xy point, double reach) {
        ToDoubleFunction<Item> distance = item -> item.body().nearest(point).distance(point);
        return scene.items().stream()
                .filter(item -> !item.bar().isEmpty() && distance.applyAsDouble(item) <= reach)
                .min(Comparator.comparingDouble(distance))
                .map(item -> on(item, point));
    }

    static Landing on(Item busbar, Xy point) {
        return new Landing(
                busbar, Box.of(busbar.bar().get(0), busbar.bar().get(1)).nearest(Shapes.snap(point)));
    }

    /** The direction in which a busbar runs. */
    static Xy along(Item busbar) {
        return busbar.shape() instanceof BusShape shape && shape.isVertical() ? new Xy(0, 1) : new Xy(1, 0);
    }

    /** Opposite another landing, if it misses that by one step of the grid, which nobody means to do. */
    Landing inLineWith(Landing other) {
        Landing opposite = on(busbar, other.at());
        return opposite.at().distance(at) <= Diagrams.GRID ? opposite : this;
    }

    Bus bus() {
        return (Bus) busbar.asset();
    }

    int offset() {
        return (int) busbar.bar().get(0).distance(at);
    }

    boolean isOnVertical() {
        return along(busbar).y() > 0;
    }
}
