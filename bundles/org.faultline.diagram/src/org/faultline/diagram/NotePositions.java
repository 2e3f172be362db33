package org.faultline.diagram;

import java.util.ArrayList;
import java.util.List;

/** The places where a note of one size might go, in order of preference. */
final class NotePositions {
    private static final double GAP = 5;
    private static final double RANK = 3;
    private static final double RING = 10;
    private static final int NEAR_RINGS = 4;
    private static final int RINGS = 60;

    private final double width;
    private final double height;
    private final List<Box> boxes = new ArrayList<>();

    NotePositions(double width, double height) {
        this.width = width;
        this.height = height;
    }

    NotePositions right(Box of) {
        return add(of.right() + GAP, of.centre().y() - height / 2);
    }

    NotePositions left(Box of) {
        return add(of.left() - GAP - width, of.centre().y() - height / 2);
    }

    /** @param share 0 lines up the left edges, 1 the right ones */
    NotePositions above(Box of, double share) {
        return add(of.left() + share * (of.width() - width), of.top() - GAP + 1 - height);
    }

    NotePositions below(Box of, double share) {
        return add(of.left() + share * (of.width() - width), of.bottom() + GAP - 1);
    }

    /** On either side of a point on a wire. */
    NotePositions beside(Xy point, boolean vertical) {
        Box box = Box.of(point, point);
        return vertical ? right(box).left(box) : above(box, 0.5).below(box, 0.5);
    }

    /** Takes the cheapest place, looking in ever wider rings around a box if the preferred ones are not free. */
    Box take(Occupancy occupancy, Box around) {
        Box best = around;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < boxes.size() && least > RANK * Math.min(i, 10); i++) {
            double cost = occupancy.cost(boxes.get(i).grown(1)) + RANK * Math.min(i, 10);
            if (cost < least) {
                least = cost;
                best = boxes.get(i);
            }
        }
        for (int ring = 0;
                ring < RINGS && least > RANK * 10 + 2 * RING * ring && (ring < NEAR_RINGS || least >= Occupancy.SOLID);
                ring++) {
            for (Box box : ring(around.grown(GAP + RING * ring))) {
                double cost = occupancy.cost(box.grown(1)) + RANK * 10 + 2 * RING * ring;
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        occupancy.add(best, Occupancy.SOLID);
        return best;
    }

    private List<Box> ring(Box inner) {
        List<Box> ring = new ArrayList<>();
        int rows = (int) Math.min(24, Math.ceil((inner.height() + height) / RING));
        for (int i = 0; i <= rows; i++) {
            double top = inner.centre().y() - height / 2 + fromMiddle(i) * (inner.height() + height) / rows;
            ring.add(Box.sized(inner.right(), top, width, height));
            ring.add(Box.sized(inner.left() - width, top, width, height));
        }
        int columns = (int) Math.min(40, Math.ceil((inner.width() + width) / RING));
        for (int i = 0; i <= columns; i++) {
            double left = inner.centre().x() - width / 2 + fromMiddle(i) * (inner.width() + width) / columns;
            ring.add(Box.sized(left, inner.top() - height, width, height));
            ring.add(Box.sized(left, inner.bottom(), width, height));
        }
        return ring;
    }

    /** 0, −1, 1, −2, 2 and so on. */
    private static int fromMiddle(int i) {
        return i % 2 == 0 ? i / 2 : -(i + 1) / 2;
    }

    private NotePositions add(double left, double top) {
        boxes.add(Box.sized(left, top, width, height));
        return this;
    }
}
