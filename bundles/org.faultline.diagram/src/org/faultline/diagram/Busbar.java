package org.faultline.diagram;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.diagram.Router.End;
import org.faultline.model.diagram.BusShape;

/** The geometry of a bus's shape. */
record Busbar(Xy start, Xy along, int length) {
    /** Radius of the dot that tells a landing from a crossing. */
    static final double DOT = 3.5;

    private static final double HALF_THICKNESS = 2;
    private static final double JUNCTION_RADIUS = 4;

    static Busbar of(BusShape shape) {
        return new Busbar(
                new Xy(shape.getX(), shape.getY()),
                shape.isVertical() ? new Xy(0, 1) : new Xy(1, 0),
                Math.max(0, shape.getLength()));
    }

    Xy end() {
        return start.step(along, length);
    }

    Box body() {
        return Box.of(start, end()).grown(length == 0 ? JUNCTION_RADIUS : HALF_THICKNESS);
    }

    Primitive figure(int colour) {
        return length == 0
                ? new Primitive.Circle(start, JUNCTION_RADIUS, Primitive.NONE, 0, colour)
                : new Primitive.Poly(body().corners(), true, Primitive.NONE, 0, false, colour);
    }

    /** Where a lead lands: at its offset or, with none, as near as it can to where it is heading. */
    End landing(@Nullable Integer offset, Xy heading, double clearance) {
        Xy at = Box.of(start, end()).nearest(offset == null ? heading : start.step(along, offset));
        return new End(at, length == 0 ? Router.ANY : List.of(along.turned(1), along.turned(3)), clearance);
    }
}
