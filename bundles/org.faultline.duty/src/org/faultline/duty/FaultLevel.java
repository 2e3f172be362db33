package org.faultline.duty;

import java.util.function.ToDoubleFunction;
import org.faultline.model.Numbers;
import org.faultline.study.Doubt;
import org.faultline.study.Formula;
import org.faultline.study.Notes;
import org.faultline.study.Quantity;
import org.faultline.study.Table;
import org.faultline.study.Trace;
import org.faultline.study.currents.DeclaredCurrents;

/**
 * The currents of one fault that an asset may have to stand. What is not known is NaN.
 *
 * @param place the bus at which the fault lies or, for a switch, its side
 * @param state the ends of a switch's circuit that are open; empty in the given state
 * @param oneOf above 1 if it holds only where each of so many equal units has a switch of its own
 * @param earthKa the initial current to earth
 * @param thermalKa the thermal equivalent current for the asset's own fault duration; it writes its derivation
 */
record FaultLevel(
        String fault,
        String place,
        String state,
        int oneOf,
        double initialKa,
        double earthKa,
        double peakKa,
        double breakKa,
        double dcKa,
        double breakMs,
        ToDoubleFunction<Trace> thermalKa,
        Notes notes) {
    /** Reads a row of a table of buses or switches. */
    static FaultLevel read(
            DeclaredCurrents method, Table table, int row, String fault, double breakMs, double durationS, double hz) {
        boolean ofSwitch = table.id().equals(AssetFaultLevels.SWITCHES);
        ToDoubleFunction<Quantity> ka = quantity -> method.ka(table, row, quantity.word());
        double initialKa = ka.applyAsDouble(Quantity.INITIAL);
        ToDoubleFunction<Trace> thermalKa = trace -> {
            if (!method.gives(Quantity.THERMAL) && method.has("transient")) {
                double transientKa = method.ka(table, row, "transient");
                return CurveHeat.thermalKa(initialKa, transientKa, method.highestXr(table, row), hz, durationS, trace);
            }
            String source =
                    method.attribute("thermalSource", method.title()) + ", for " + Numbers.exact(durationS) + " s";
            return trace.given("I_th", ka.applyAsDouble(Quantity.THERMAL), "kA", source);
        };
        return new FaultLevel(
                fault,
                table.text(row, method.indexOf(table, ofSwitch ? "side" : "id", false)),
                ofSwitch && table.indexOf("state") >= 0 ? table.text(row, method.indexOf(table, "state", false)) : "",
                ofSwitch && table.indexOf("one_of") >= 0
                        ? (int) table.number(row, method.indexOf(table, "one_of", true))
                        : 1,
                initialKa,
                fault.equals("k2e") && !ofSwitch ? method.ka(table, row, "earth") : initialKa,
                ka.applyAsDouble(Quantity.PEAK),
                ka.applyAsDouble(Quantity.BREAKING),
                ka.applyAsDouble(Quantity.DC),
                ofSwitch && method.has("breakTimeColumn") ? method.breakMs(table, row) : breakMs,
                thermalKa,
                table.notes(row));
    }

    static FaultLevel unknown(String fault, Notes why) {
        double none = Double.NaN;
        return new FaultLevel(fault, "", "", 1, none, none, none, none, none, none, trace -> none, why);
    }

    /** Whether no current can flow, as against one that was not found. */
    boolean isAbsent() {
        return Double.isNaN(initialKa)
                && notes.doubts().stream().anyMatch(doubt -> doubt.direction() == Doubt.Direction.NO_CURRENT);
    }

    FaultLevel with(Notes more) {
        return new FaultLevel(
                fault,
                place,
                state,
                oneOf,
                initialKa,
                earthKa,
                peakKa,
                breakKa,
                dcKa,
                breakMs,
                thermalKa,
                notes.with(more));
    }

    /** The same currents as those of another fault, times a ratio. All of them go to earth. */
    FaultLevel as(String otherFault, String otherPlace, double ratio, Formula formula) {
        return new FaultLevel(
                otherFault,
                otherPlace,
                state,
                oneOf,
                ratio * initialKa,
                ratio * initialKa,
                ratio * peakKa,
                ratio * breakKa,
                ratio * dcKa,
                breakMs,
                trace -> {
                    double ka = thermalKa.applyAsDouble(trace);
                    return trace.step(formula, ratio * ka, ratio, ka);
                },
                notes);
    }

    /** Such as {@code " with A1 open"}, or nothing in the given state. */
    String inState() {
        return state.isEmpty() ? "" : " with " + state;
    }

    double dcPercent() {
        return 100 * dcKa / (Math.sqrt(2) * breakKa);
    }

    boolean involvesEarth() {
        return fault.equals("k1") || fault.equals("k2e");
    }
}
