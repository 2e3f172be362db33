package org.faultline.report.pdf;

/**
 * How a text is set.
 *
 * @param size in points
 * @param colour as 0xRRGGBB
 */
record Style(double size, boolean isBold, int colour) {
    /** From one line to the next. */
    double leading() {
        return 1.28 * size;
    }

    Style in(int otherColour) {
        return new Style(size, isBold, otherColour);
    }

    Style bold(boolean wanted) {
        return new Style(size, wanted, colour);
    }
}
