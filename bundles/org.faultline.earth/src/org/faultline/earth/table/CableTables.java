package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.faultline.earth.layout.CableSheath;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.AskedPlace;
import org.faultline.earth.potential.EarthCase;
import org.faultline.earth.potential.EarthFault;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.earth.potential.LineFaults;
import org.faultline.earth.potential.LinePoint;
import org.faultline.earth.potential.ReturnSplit;
import org.faultline.earth.potential.WorstFault;
import org.faultline.engine.table.FaultTables;
import org.faultline.engine.table.LineColumns;
import org.faultline.model.network.Line;
import org.faultline.numerics.Complex;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The currents in sheaths and soil for faults along cables (IEC 60909-3, clause 8). */
public final class CableTables {
    public static final TableType MAXIMA =
            new TableType("cables", "For each cable, the highest sheath and earth currents of any fault along it.");
    public static final TableType CURVES =
            new TableType("sheaths", "The sheath and earth currents as the fault moves along each cable.", true);

    /** An end that brings less of the fault current than this does not count as feeding it. */
    private static final double NOTED_SHARE = 0.02;

    /** @param ends at the from end and the to end */
    private record Point(EarthCase asked, List<ReturnSplit> ends, Complex leakKa) {
        static Point of(EarthCase asked, EarthStudy study) {
            EarthFault fault = asked.fault();
            LinePoint spot = asked.spot();
            if (fault == null || spot == null) {
                Notes why = fault == null
                        ? asked.notes()
                        : EarthDoubt.NO_GEOMETRY.about(asked.location().asset());
                return new Point(
                        EarthCase.without(asked.location(), why),
                        List.of(ReturnSplit.NONE, ReturnSplit.NONE),
                        Complex.NAN);
            }
            IntFunction<ReturnSplit> end = port ->
                    ReturnSplit.of(fault, spot.end(port), asked.stations().get(port), study.solution());
            return new Point(
                    asked, List.of(end.apply(0), end.apply(1)), study.solution().leakKa(fault, spot));
        }

        double sheathKa(int port) {
            return ends.get(port).conductorKa().abs();
        }

        double soilKa(int port) {
            return ends.get(port).soilKa().abs();
        }

        /**
         * IEC 60909-3, 8.3, (51b) and (52b), for a fault at this end: the faulted sheath carries its end's sheath
         * current, and the part of the far end's that the other sheaths bring: two thirds, for one circuit.
         */
        double faultedSheathKa(int port, Line line) {
            double others = 1 - 1.0 / (3 * line.getParallel());
            return ends.get(port)
                    .conductorKa()
                    .plus(ends.get(1 - port).conductorKa().times(others))
                    .abs();
        }
    }

    private CableTables() {}

    /** A point on a cable gives that point alone. */
    public static Table curves(EarthStudy study) {
        Set<AskedPlace> places = new LinkedHashSet<>();
        for (AskedPlace place : study.places()) {
            study.linesAt(place).stream()
                    .filter(from -> from.corridor().isCable())
                    .forEach(from -> places.add(place.location().isOnLine() ? place : AskedPlace.whole(from.line())));
        }
        List<Point> rows = study.cases(List.copyOf(places))
                .map(asked -> Point.of(asked, study))
                .toList();
        return Table.of(CURVES, study.title("sheath and earth currents as the fault moves along"), rows)
                .text(Column.ID, row -> row.asked().location().id())
                .text(EarthColumns.LINE, row -> row.asked().location().asset().getId())
                .text(EarthColumns.JACKET, row -> row.asked().jacket())
                .number(
                        EarthColumns.DISTANCE,
                        row -> LineColumns.distanceKm(row.asked().location()))
                .number(EarthColumns.FAULT_KA, row -> row.asked().faultKa())
                .number(Column.of("is_from_ka", "IS at start", "kA"), row -> row.sheathKa(0))
                .number(Column.of("is_to_ka", "IS at end", "kA"), row -> row.sheathKa(1))
                .number(Column.of("ied_from_ka", "IEδ at start", "kA"), row -> row.soilKa(0))
                .number(Column.of("ied_to_ka", "IEδ at end", "kA"), row -> row.soilKa(1))
                .number(Column.of("ief_ka", "IEF", "kA"), row -> row.leakKa().abs())
                .notes(row -> row.asked().notes().with(doubts(row.asked(), study)))
                .curves(new Table.Curves(
                        EarthColumns.DISTANCE.id(),
                        List.of("is_from_ka", "is_to_ka", "ied_from_ka", "ied_to_ka"),
                        List.of(EarthColumns.LINE.id(), EarthColumns.JACKET.id())))
                .build();
    }

    public static Table maxima(EarthStudy study) {
        List<LineMaxima> rows = study.lines().stream()
                .filter(from -> from.corridor().isCable())
                .flatMap(from -> study.earthOhms(from).stream().map(ohm -> maximaRow(from, ohm, study)))
                .toList();
        var table = LineMaxima.table(MAXIMA, study.title("highest sheath and earth currents"), rows)
                .text(EarthColumns.JACKET, LineMaxima::jacket);
        return EarthColumns.reduction(table, row -> row.from().corridor().reduction())
                .number(Column.of("is_max_ka", "IS max", "kA"), row -> row.value(0))
                .number(Column.of("is_max_km", "for a fault at", "km"), row -> row.distanceKm(0))
                .number(Column.of("ied_max_ka", "IEδ max", "kA"), row -> row.value(1))
                .number(Column.of("ied_max_km", "for a fault at", "km"), row -> row.distanceKm(1))
                .number(Column.detail("ief_max_ka", "IEF max", "kA"), row -> row.value(2))
                .number(Column.of("is1_from_ka", "One sheath at start", "kA"), row -> row.value(3))
                .number(Column.of("is1_to_ka", "One sheath at end", "kA"), row -> row.value(4))
                .notes(LineMaxima::notes)
                .build();
    }

    /** Those of the currents in sheaths and soil alone. */
    static Notes doubts(EarthCase asked, EarthStudy study) {
        LinePoint spot = asked.spot();
        return spot == null ? Notes.NONE : study.ofSheathCurrents(spot.from(), spot.earthOhm());
    }

    /** Adds the currents of a fault on a cable to its derivation. */
    static void explain(EarthCase asked, LinePoint spot, EarthStudy study, Trace trace) {
        Point point = Point.of(asked, study);
        trace.section("Sheath and earth currents");
        for (int port = 0; port < 2; port++) {
            String at = " at " + spot.end(port).bus().getId();
            ReturnSplit split = point.ends().get(port);
            trace.given("3I(0)" + at, split.totalKa().negate(), "kA", "towards the fault");
            String sum = "(1 − r)·3I(0), with the current from the sheath's potential";
            trace.given("I_S" + at, split.conductorKa().negate(), "kA", sum);
            trace.given("I_Eδ" + at, split.soilKa().negate(), "kA", "3I(0) − I_S");
        }
        trace.given(
                "I_EF", point.leakKa(), "kA", "the sheath's potential over R_EF, in the solution of these currents");
        FaultTables.writeNotes(doubts(asked, study), trace);
    }

    /** The peaks are those of the sheath current, the earth current and I_EF, and then of one sheath at each end. */
    private static LineMaxima maximaRow(LineEnd from, double earthOhm, EarthStudy study) {
        CableSheath sheath = from.corridor().sheath();
        String jacket = new LinePoint(from, 0, earthOhm).jacket();
        Notes why = sheath == null ? EarthDoubt.NO_GEOMETRY.about(from.line()) : study.whyNone(from.line());
        if (sheath == null || !why.isEmpty()) {
            return new LineMaxima(from, jacket, List.of(), why);
        }
        LineFaults line = study.along(from);
        List<Station> stations = study.layout().stationsOf(from.line());
        Function<LinePoint, Point> at = spot ->
                Point.of(new EarthCase(spot.location(), line.at(spot, Trace.NONE), stations, Notes.NONE), study);
        Function<ToDoubleFunction<Point>, WorstFault> highest =
                ka -> WorstFault.ofRoute(from, earthOhm, spot -> ka.applyAsDouble(at.apply(spot)));
        List<WorstFault> peaks = new ArrayList<>(List.of(
                highest.apply(point -> point.sheathKa(0)).higher(highest.apply(point -> point.sheathKa(1))),
                highest.apply(point -> point.soilKa(0)).higher(highest.apply(point -> point.soilKa(1))),
                highest.apply(point -> point.leakKa().abs())));
        for (int port = 0; port < 2 && sheath.isSingleCore(); port++) {
            var end = new LinePoint(from, port, earthOhm);
            peaks.add(new WorstFault(end, at.apply(end).faultedSheathKa(port, from.line())));
        }
        Point middle = at.apply(new LinePoint(from, 0.5, earthOhm));
        boolean isFedTwice = middle.ends().stream()
                .allMatch(end ->
                        end.totalKa().abs() > NOTED_SHARE * middle.asked().faultKa());
        return new LineMaxima(
                from,
                jacket,
                peaks,
                study.notesAlong(from.line(), earthOhm)
                        .with(study.ofSheathCurrents(from, earthOhm))
                        .with(isFedTwice ? EarthDoubt.BOTH_ENDS.about(from.line()) : Notes.NONE));
    }
}
