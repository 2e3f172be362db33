package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.LineFaults;
import org.faultline.earth.potential.Peak;
import org.faultline.earth.potential.Solution;
import org.faultline.earth.potential.Survey;
import org.faultline.study.Column;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The worst tower of each overhead line. */
public final class TowerTable {
    public static final TableType TYPE =
            new TableType("towers", "For each overhead line, the towers whose fault gives the highest potentials.");

    /** @param peaks those of the tower and of the two stations, or none */
    private record Row(End from, List<Peak> peaks, String note) {
        double number(int peak, ToDoubleFunction<Peak> value) {
            return peaks.isEmpty() ? Double.NaN : value.applyAsDouble(peaks.get(peak));
        }

        String at(int peak) {
            return peaks.isEmpty() ? "" : peaks.get(peak).spot().location().id();
        }
    }

    private TowerTable() {}

    public static Table of(Survey survey) {
        List<Row> rows = survey.lines().stream()
                .filter(from -> !from.corridor().isCable())
                .map(from -> scan(from, survey))
                .toList();
        var table = Table.of(TYPE, survey.title("worst towers"), rows)
                .text(Column.ID, row -> row.from().line().getId())
                .text(Column.NAME, row -> row.from().line().getName())
                .number(
                        Column.detail("towers", "Towers", ""),
                        row -> row.from().corridor().towerCount());
        Headings.reduction(table, row -> row.from().corridor().reduction());
        return Headings.chain(table, row -> Headings.chainOf(row.from()))
                .number(Headings.UE, row -> row.number(0, Peak::value))
                .text(Headings.AT, row -> row.at(0))
                .number(Headings.TOWER, row -> row.number(0, peak -> peak.spot().tower(row.from())))
                .number(
                        Headings.DISTANCE,
                        row -> row.number(0, peak -> peak.spot().distanceKm(row.from())))
                .number(Headings.UE_FROM, row -> row.number(1, Peak::value))
                .text(Column.of("from_at", "for a fault at", ""), row -> row.at(1))
                .number(Headings.UE_TO, row -> row.number(2, Peak::value))
                .text(Column.of("to_at", "for a fault at", ""), row -> row.at(2))
                .text(Column.NOTE, Row::note)
                .build();
    }

    private static Row scan(End from, Survey survey) {
        String why = from.corridor().towerCount() == 0
                ? "it has no towers between its ends, or no spanM"
                : survey.whyNone(from.line());
        if (!why.isEmpty()) {
            return new Row(from, List.of(), why);
        }
        LineFaults line = survey.along(from);
        Solution solution = survey.solution();
        List<Peak> peaks = new ArrayList<>();
        Set<String> notes = new LinkedHashSet<>(survey.notes(from, Double.POSITIVE_INFINITY));
        peaks.add(Peak.ofTowers(from, spot -> solution.spot(line.at(spot, Trace.NONE), spot, Trace.NONE)
                .kv()
                .abs()));
        for (Station station : survey.stationsOf(from)) {
            survey.peaks(from, station).forEach(peaks::add);
            notes.addAll(survey.notes(station));
        }
        peaks.forEach(peak ->
                notes.addAll(Headings.aboveVoltage(peak.value(), peak.spot().location())));
        return new Row(from, peaks, Headings.note(List.copyOf(notes)));
    }
}
