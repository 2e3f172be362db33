package org.faultline.duty;

import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.faultline.engine.offset.PeakAndOffset;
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
 * @param exact the same with the exact offset, if the method gives that beside its own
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
        Notes notes,
        @Nullable FaultLevel exact) {
    private record Source(
            DeclaredCurrents method, Table table, int row, String fault, double breakMs, double durationS, double hz) {}

    /** Reads a row of a table of buses or switches. */
    static FaultLevel read(
            DeclaredCurrents method, Table table, int row, String fault, double breakMs, double durationS, double hz) {
        ToDoubleFunction<Quantity> own = quantity -> method.ka(table, row, quantity.word());
        ToDoubleFunction<Quantity> exact = quantity -> {
            int column = table.indexOf(PeakAndOffset.EXACT + method.column(quantity));
            return column < 0 ? Double.NaN : table.number(row, column);
        };
        var source = new Source(method, table, row, fault, breakMs, durationS, hz);
        if (Double.isNaN(exact.applyAsDouble(Quantity.PEAK)) && Double.isNaN(exact.applyAsDouble(Quantity.DC))) {
            return read(source, own, table.notes(row), null);
        }
        // The checks weigh the exact values themselves, so it is no doubt that the others lie below them.
        Notes notes = table.notes(row).keeping(doubt -> !PeakAndOffset.isBelowExact(doubt));
        return read(
                source,
                own,
                notes,
                read(
                        source,
                        quantity -> Double.isNaN(exact.applyAsDouble(quantity))
                                ? own.applyAsDouble(quantity)
                                : exact.applyAsDouble(quantity),
                        notes,
                        null));
    }

    private static FaultLevel read(
            Source source, ToDoubleFunction<Quantity> ka, Notes notes, @Nullable FaultLevel exact) {
        DeclaredCurrents method = source.method();
        Table table = source.table();
        int row = source.row();
        String fault = source.fault();
        double durationS = source.durationS();
        boolean ofSwitch = table.id().equals(AssetFaultLevels.SWITCHES);

        double initialKa = ka.applyAsDouble(Quantity.INITIAL);
        ToDoubleFunction<Trace> thermalKa = trace -> {
            if (!method.gives(Quantity.THERMAL) && method.has("transient")) {
                double transientKa = method.ka(table, row, "transient");
                double xr = method.highestXr(table, row);
                if (method.has("breakTimeColumn")) {
                    xr = CurveHeat.slowerXr(
                            xr,
                            ka.applyAsDouble(Quantity.DC) / (Math.sqrt(2) * initialKa),
                            source.hz() * method.breakMs(table, row) / 1000);
                }
                return CurveHeat.thermalKa(initialKa, transientKa, xr, source.hz(), durationS, trace);
            }
            String origin =
                    method.attribute("thermalSource", method.title()) + ", for " + Numbers.exact(durationS) + " s";
            return trace.given("I_th", ka.applyAsDouble(Quantity.THERMAL), "kA", origin);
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
                ofSwitch && method.has("breakTimeColumn") ? method.breakMs(table, row) : source.breakMs(),
                thermalKa,
                notes,
                exact);
    }

    static FaultLevel unknown(String fault, Notes why) {
        double none = Double.NaN;
        return new FaultLevel(fault, "", "", 1, none, none, none, none, none, none, trace -> none, why, null);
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
                notes.with(more),
                exact);
    }

    /** The same currents as those of another fault, times a ratio. All of them go to earth. */
    FaultLevel as(String otherFault, String otherPlace, double ratio, Formula formula) {
        FaultLevel known = exact;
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
                notes,
                known == null ? null : known.as(otherFault, otherPlace, ratio, formula));
    }

    /** With the exact offset, if that is known. */
    FaultLevel atExactOffset() {
        FaultLevel known = exact;
        return known == null ? this : known;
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
