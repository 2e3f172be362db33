package org.faultline.report.pdf;

/**
 * How a text is set.
 *
 * @param size in points
 * @param colour as 0xRRGGBB
 */
record PdfTextStyle(double size, boolean isBold, int colour) {
    /** From one line to the next. */
    double leading() {
        return 1.28 * size;
    }

    PdfTextStyle in(int otherColour) {
        return new PdfTextStyle(size, isBold, otherColour);
    }

    PdfTextStyle bold(boolean wanted) {
        return new PdfTextStyle(size, wanted, colour);
    }
}
