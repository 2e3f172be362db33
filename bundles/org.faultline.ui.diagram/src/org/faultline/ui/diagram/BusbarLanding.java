package org.faultline.ui.diagram;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.faultline.diagram.Box;
import org.faultline.diagram.Diagrams;
import org.faultline.diagram.Scene;
import org.faultline.diagram.SceneItem;
import org.faultline.diagram.Xy;
import org.faultline.model.diagram.BusShape;
import org.faultline.model.network.Bus;

/** A point on the grid, on a busbar. */
record BusbarLanding(SceneItem busbar, Xy at) {
    /** On the nearest busbar, if one is within reach. */
    static Optional<BusbarLanding> near(Scene scene, Xy point, double reach) {
        ToDoubleFunction<SceneItem> distance =
                item -> item.body().nearest(point).distance(point);
        return scene.items().stream()
                .filter(item -> !item.bar().isEmpty() && distance.applyAsDouble(item) <= reach)
                .min(Comparator.comparingDouble(distance))
                .map(item -> on(item, point));
    }

    static BusbarLanding on(SceneItem busbar, Xy point) {
        return new BusbarLanding(
                busbar, Box.of(busbar.bar().get(0), busbar.bar().get(1)).nearest(ShapeEdits.snap(point)));
    }

    /** The direction in which a busbar runs. */
    static Xy along(SceneItem busbar) {
        return busbar.shape() instanceof BusShape shape && shape.isVertical() ? new Xy(0, 1) : new Xy(1, 0);
    }

    /** Opposite another landing, if it misses that by one step of the grid, which nobody means to do. */
    BusbarLanding inLineWith(BusbarLanding other) {
        BusbarLanding opposite = on(busbar, other.at());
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
