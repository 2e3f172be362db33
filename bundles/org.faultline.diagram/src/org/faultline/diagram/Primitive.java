package org.faultline.diagram;

import java.util.List;

/** One thing to paint on a white ground. Colours are 0xRRGGBB or {@link #NONE}; line ends and joins are round. */
public sealed interface Primitive {
    /** The colour of a stroke or fill that is not painted. */
    int NONE = -1;

    /** All that is painted, the stroke included. */
    Box bounds();

    /** A polyline or, if closed, a polygon. Arcs and curves come as short segments. */
    record Poly(List<Xy> points, boolean closed, int stroke, double width, boolean dashed, int fill)
            implements Primitive {
        /** Length of a dash. */
        public static final int DASH = 6;
        /** Length of the gap between dashes. */
        public static final int GAP = 4;

        @Override
        public Box bounds() {
            Box box = Box.of(points.get(0), points.get(0));
            for (Xy point : points) {
                box = box.union(Box.of(point, point));
            }
            return box.grown(width / 2);
        }
    }

    /** A whole circle. */
    record Circle(Xy centre, double radius, int stroke, double width, int fill) implements Primitive {
        @Override
        public Box bounds() {
            return Box.of(centre, centre).grown(radius + width / 2);
        }
    }

    /**
     * One upright line of sans-serif text, with no control characters.
     *
     * @param at where the anchor meets the baseline
     * @param size the font's em, in diagram units
     * @param width as measured when the scene was made
     */
    record Text(String text, Xy at, Anchor anchor, double size, boolean bold, int colour, double width)
            implements Primitive {
        /** Height of a line, in ems. */
        public static final double HEIGHT = 1.2;
        /** From the top of a line to its baseline, in ems. */
        public static final double ASCENT = 0.95;

        @Override
        public Box bounds() {
            return Box.sized(at.x() - anchor.share() * width, at.y() - ASCENT * size, width, HEIGHT * size);
        }
    }

    /** Which part of a text stays put if its font is not the one that was measured. */
    enum Anchor {
        START,
        MIDDLE,
        END;

        /** The share of the text's width that lies left of the anchor. */
        public double share() {
            return ordinal() / 2.0;
        }
    }
}
