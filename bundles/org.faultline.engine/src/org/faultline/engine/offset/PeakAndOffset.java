package org.faultline.engine.offset;

import java.util.List;
import java.util.Set;
import org.faultline.model.Numbers;
import org.faultline.study.Column;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;

/**
 * The peak and the DC component that a row gives, with the exact ones beside them. What was not calculated is NaN.
 *
 * @param notes say where the values given lie materially below the exact ones
 */
public record PeakAndOffset(double peakKa, double dcKa, double exactPeakKa, double exactDcKa, Notes notes) {
    /** Goes before the id of a column, for that of its exact value. */
    public static final String EXACT = "exact_";

    private static final Doubt.Kind PEAK_LOW = new Doubt.Kind(
            "peak-below-exact", Doubt.Direction.MAY_BE_LOW, Set.of(Quantity.PEAK), "the peak is low: {detail}");
    private static final Doubt.Kind DC_LOW = new Doubt.Kind(
            "dc-below-exact", Doubt.Direction.MAY_BE_LOW, Set.of(Quantity.DC), "the DC component is low: {detail}");

    /** A peak is materially low by this share of itself. A DC component must be low by this share of the AC crest, and by the next of itself. */
    private static final double MATERIAL = 0.01;

    private static final double MATERIAL_DC = 0.05;

    /**
     * A method's own values, NaN if they are not wanted.
     *
     * @param checksPeak false to spare the time that the exact peak takes
     * @param isOutOfScope whether its formulas do not hold here, so that the exact values stand in for them
     * @param isWhole whether this is the current into the fault
     */
    public record Own(
            double peakKa, double dcKa, double timeS, boolean checksPeak, boolean isOutOfScope, boolean isWhole) {}

    /** Values that are not held against exact ones. */
    public static PeakAndOffset unchecked(double peakKa, double dcKa) {
        return new PeakAndOffset(peakKa, dcKa, Double.NaN, Double.NaN, Notes.NONE);
    }

    /** Values that are exact as they are, as where nothing has an offset. */
    public static PeakAndOffset exact(double peakKa, double dcKa) {
        return new PeakAndOffset(peakKa, dcKa, peakKa, dcKa, Notes.NONE);
    }

    static PeakAndOffset of(Own own, double peakKa, double dcKa, double crestKa, boolean isExact, Notes notes) {
        if (isExact || own.isOutOfScope()) {
            boolean isTaken = !isExact && !(Double.isNaN(peakKa) && Double.isNaN(dcKa));
            return new PeakAndOffset(
                    Double.isNaN(peakKa) ? own.peakKa() : peakKa,
                    Double.isNaN(dcKa) ? own.dcKa() : dcKa,
                    peakKa,
                    dcKa,
                    notes.with(isTaken ? "the impedance is capacitive, so the exact offset is taken" : ""));
        }
        Notes all = notes;
        if (own.peakKa() < (1 - MATERIAL) * peakKa) {
            all = all.with(PEAK_LOW.about(List.of(), both(own.peakKa(), peakKa)));
        }
        if (isDcLow(own.dcKa(), dcKa, crestKa)) {
            all = all.with(DC_LOW.about(List.of(), both(own.dcKa(), dcKa)));
        }
        return new PeakAndOffset(own.peakKa(), own.dcKa(), peakKa, dcKa, all);
    }

    /** Whether a DC component lies materially below the exact one, in a current with this AC crest. */
    public static boolean isDcLow(double ownKa, double exactKa, double crestKa) {
        return exactKa - ownKa > Math.max(MATERIAL * crestKa, MATERIAL_DC * exactKa);
    }

    /** The doubt of a curve, by the instant at which its DC component is lowest against the exact one. */
    public static Doubt lowInCurve(double ownKa, double exactKa, double timeS) {
        return DC_LOW.about(
                List.of(), "at worst " + both(ownKa, exactKa) + ", at " + Numbers.rounded(1000 * timeS, 3) + " ms");
    }

    /** Whether a doubt says only that a value lies below the exact one. */
    public static boolean isBelowExact(Doubt doubt) {
        return doubt.kind().equals(PEAK_LOW) || doubt.kind().equals(DC_LOW);
    }

    /** The column for the exact value of another. */
    public static Column exactColumn(Column column) {
        return Column.detail(EXACT + column.id(), column.label() + ", exact", column.unit());
    }

    /** The same currents on the other side of a transformer. */
    public PeakAndOffset times(double ratio) {
        return new PeakAndOffset(ratio * peakKa, ratio * dcKa, ratio * exactPeakKa, ratio * exactDcKa, notes);
    }

    private static String both(double ownKa, double exactKa) {
        return Numbers.rounded(ownKa, 3) + " kA by the method, " + Numbers.rounded(exactKa, 3) + " kA exactly";
    }
}
