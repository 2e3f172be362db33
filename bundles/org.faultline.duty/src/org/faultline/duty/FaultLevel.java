package org.faultline.duty;

import java.util.function.ToDoubleFunction;
import org.faultline.model.Numbers;
import org.faultline.study.Doubt;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.Trace;

/**
 * The currents of one fault that an asset may have to stand. What is not known is NaN.
 *
 * @param place the bus at which the fault lies or, for a switch, its side
 * @param earthKa the initial current to earth
 * @param thermalKa the thermal equivalent current for the asset's own fault duration; it writes its derivation
 */
record FaultLevel(
        String fault,
        String place,
        double initialKa,
        double earthKa,
        double peakKa,
        double breakKa,
        double dcKa,
        double breakMs,
        ToDoubleFunction<Trace> thermalKa,
        Notes notes) {
    /** Reads a row of a table of buses or switches. */
    static FaultLevel read(Engine engine, Table table, int row, double durationS, double hz) {
        String fault = table.text(row, "fault");
        boolean ofSwitch = table.indexOf("side") >= 0;
        double initialKa = table.number(row, "ikss_ka");
        double earthKa = fault.equals("k2e") && !ofSwitch ? table.number(row, "ikss_e_ka") : initialKa;
        double breakKa = table.number(row, engine.breakColumn);
        return new FaultLevel(
                fault,
                table.text(row, ofSwitch ? "side" : "id"),
                initialKa,
                earthKa,
                table.number(row, engine.peakColumn),
                breakKa,
                table.number(row, engine.dcColumn),
                ofSwitch ? engine.breakMs(table, row) : Double.NaN,
                engine.hasThermalCurrent()
                        ? trace -> trace.given(
                                "I_th",
                                table.number(row, "ith_ka"),
                                "kA",
                                "IEC 60909-0, 14, for " + Numbers.exact(durationS) + " s")
                        : trace -> CurveHeat.thermalKa(
                                Math.max(initialKa, table.number(row, "ikt_ka")),
                                table.number(row, "ikt_ka"),
                                Math.max(table.number(row, "xr_make"), table.number(row, "xr_break")),
                                hz,
                                durationS,
                                trace),
                table.notes(row));
    }

    static FaultLevel unknown(String fault, String why) {
        double none = Double.NaN;
        return new FaultLevel(fault, "", none, none, none, none, none, none, trace -> none, Notes.of(why));
    }

    /** Whether no current can flow, as against one that was not found. */
    boolean isAbsent() {
        return Double.isNaN(initialKa)
                && notes.doubts().stream().anyMatch(doubt -> doubt.direction() == Doubt.Direction.NO_CURRENT);
    }

    String note() {
        return notes.text();
    }

    boolean involvesEarth() {
        return fault.equals("k1") || fault.equals("k2e");
    }
}
