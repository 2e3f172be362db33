package org.faultline.diagram;

/** Measures text in the font that will paint it. A scene asks once for each line, so a slow one should cache. */
@FunctionalInterface
public interface TextMeasure {
    /** Needs no font, and is a little generous for Arial and Liberation Sans. */
    TextMeasure ESTIMATE = (text, size, bold) ->
            text.codePoints().mapToDouble(TextMeasure::ems).sum() * size * (bold ? 1.08 : 1);

    /** The width of one line whose em is {@code size}, both in diagram units. */
    double width(String text, double size, boolean bold);

    private static double ems(int c) {
        if (" .,:;'!|/()[]-\"ijlftrI".indexOf(c) >= 0) {
            return 0.34;
        }
        if ("mwMW@%…—".indexOf(c) >= 0 || c >= 0x2E80) {
            return 1;
        }
        return Character.isUpperCase(c) ? 0.76 : 0.58;
    }
}
