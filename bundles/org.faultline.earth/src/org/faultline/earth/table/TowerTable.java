package org.faultline.earth.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.faultline.earth.layout.EarthDoubt;
import org.faultline.earth.layout.LineEnd;
import org.faultline.earth.layout.Station;
import org.faultline.earth.potential.EarthRise;
import org.faultline.earth.potential.EarthSolution;
import org.faultline.earth.potential.EarthStudy;
import org.faultline.earth.potential.LineFaults;
import org.faultline.earth.potential.LinePoint;
import org.faultline.earth.potential.WorstFault;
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

    public static Table of(EarthStudy study) {
        List<LineMaxima> rows = study.lines().stream()
                .filter(from -> !from.corridor().isCable())
                .map(from -> scan(from, study))
                .toList();
        var table = LineMaxima.table(TYPE, study.title("worst towers"), rows)
                .number(Column.detail("towers", "Towers", ""), row -> towerCount(row.from(), study));
        EarthColumns.reduction(table, row -> row.from().corridor().reduction());
        return EarthColumns.chain(table, row -> row.from().corridor().chain())
                .number(EarthColumns.UE, row -> row.value(0))
                .text(EarthColumns.AT, row -> row.at(0))
                .number(EarthColumns.TOWER, row -> row.tower(0))
                .number(EarthColumns.DISTANCE, row -> row.distanceKm(0))
                .number(EarthColumns.UE_FROM, row -> row.value(1))
                .text(Column.of("from_at", "for a fault at", ""), row -> row.at(1))
                .number(EarthColumns.UE_TO, row -> row.value(2))
                .text(Column.of("to_at", "for a fault at", ""), row -> row.at(2))
                .notes(LineMaxima::notes)
                .build();
    }

    private static int towerCount(LineEnd from, EarthStudy study) {
        List<LineEnd> sections = study.layout().sections(from.line());
        return sections.stream().allMatch(each -> each.corridor().hasTowers())
                ? sections.stream()
                                .mapToInt(each -> each.corridor().towerCount() + 1)
                                .sum()
                        - 1
                : 0;
    }

    private static WorstFault highest(List<LineEnd> sections, Function<LinePoint, EarthRise> rise) {
        return sections.stream()
                .flatMap(from ->
                        WorstFault.ofTowers(from, spot -> rise.apply(spot).kv().abs()).stream())
                .reduce(WorstFault::higher)
                .orElseThrow();
    }

    /** The peaks are those of the tower and of the two stations. */
    private static LineMaxima scan(LineEnd from, EarthStudy study) {
        Notes why = towerCount(from, study) == 0
                ? EarthDoubt.NO_ELECTRODE.saying("it has no towers between its ends, or no spanM")
                : study.whyNone(from.line());
        if (!why.isEmpty()) {
            return new LineMaxima(from, "", List.of(), why);
        }
        LineFaults line = study.along(from);
        EarthSolution solution = study.solution();
        List<WorstFault> peaks = new ArrayList<>();
        Notes notes = study.notesAlong(from.line(), Double.POSITIVE_INFINITY);
        List<LineEnd> sections = study.layout().sections(from.line());
        peaks.add(highest(sections, spot -> solution.spot(line.at(spot, Trace.NONE), spot, Trace.NONE)));
        for (Station station : study.layout().stationsOf(from.line())) {
            peaks.add(highest(sections, spot -> solution.station(line.at(spot, Trace.NONE), station, Trace.NONE)));
        }
        for (WorstFault peak : peaks) {
            notes = notes.with(
                    EarthColumns.aboveVoltage(peak.value(), peak.spot().location()));
        }
        return new LineMaxima(from, "", peaks, notes);
    }
}
