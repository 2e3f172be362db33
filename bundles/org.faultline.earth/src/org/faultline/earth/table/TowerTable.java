package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.List;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.End;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.LineFaults;
import org.faultline.earth.potential.Peak;
import org.faultline.earth.potential.Solution;
import org.faultline.earth.potential.Survey;
import org.faultline.study.Column;
import org.faultline.study.Notes;
import org.faultline.study.Table;
import org.faultline.study.TableType;
import org.faultline.study.Trace;

/** The worst tower of each overhead line. */
public final class TowerTable {
    public static final TableType TYPE =
            new TableType("towers", "For each overhead line, the towers whose fault gives the highest potentials.");

    private TowerTable() {}

    public static Table of(Survey survey) {
        List<LineMaxima> rows = survey.lines().stream()
                .filter(from -> !from.corridor().isCable())
                .map(from -> scan(from, survey))
                .toList();
        var table = LineMaxima.table(TYPE, survey.title("worst towers"), rows)
                .number(
                        Column.detail("towers", "Towers", ""),
                        row -> row.from().corridor().towerCount());
        Headings.reduction(table, row -> row.from().corridor().reduction());
        return Headings.chain(table, row -> row.from().corridor().chain())
                .number(Headings.UE, row -> row.value(0))
                .text(Headings.AT, row -> row.at(0))
                .number(Headings.TOWER, row -> row.tower(0))
                .number(Headings.DISTANCE, row -> row.distanceKm(0))
                .number(Headings.UE_FROM, row -> row.value(1))
                .text(Column.of("from_at", "for a fault at", ""), row -> row.at(1))
                .number(Headings.UE_TO, row -> row.value(2))
                .text(Column.of("to_at", "for a fault at", ""), row -> row.at(2))
                .notes(LineMaxima::notes)
                .build();
    }

    /** The peaks are those of the tower and of the two stations. */
    private static LineMaxima scan(End from, Survey survey) {
        Notes why = from.corridor().towerCount() == 0
                ? EarthDoubt.NO_ELECTRODE.saying("it has no towers between its ends, or no spanM")
                : survey.whyNone(from.line());
        if (!why.isEmpty()) {
            return new LineMaxima(from, "", List.of(), why);
        }
        LineFaults line = survey.along(from);
        Solution solution = survey.solution();
        List<Peak> peaks = new ArrayList<>();
        Notes notes = survey.notes(from, Double.POSITIVE_INFINITY);
        peaks.add(Peak.ofTowers(from, spot -> solution.spot(line.at(spot, Trace.NONE), spot, Trace.NONE)
                .kv()
                .abs()));
        for (Station station : survey.stationsOf(from)) {
            survey.peaks(from, station).forEach(peaks::add);
            notes = notes.with(survey.notes(station));
        }
        for (Peak peak : peaks) {
            notes = notes.with(Headings.aboveVoltage(peak.value(), peak.spot().location()));
        }
        return new LineMaxima(from, "", peaks, notes);
    }
}
